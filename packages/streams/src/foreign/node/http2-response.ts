import { lifecycleOf } from '../../engine/lifecycle.js'
import { soon } from '../../platform/portable.js'
import { intercept } from '../intercept.js'
import { ForeignStatus } from '../kinds/standard.js'
import type { AnyStream } from '../shape.js'
import {
  type Http2Stream,
  isCutOff,
  isHttp2Message,
  isHttp2Stream,
  noticeCutOff,
  reset
} from './http2-stream.js'

const STATUSES_WITHOUT_BODY = [204, 205, 304]

/** True for an HTTP/2 answer that cannot have a body. That may change until its headers are sent. */
export function isBodiless(answer: AnyStream): boolean {
  if (isHttp2Stream(answer)) return answer.headRequest === true
  if (!isHttp2Message(answer) || answer._readableState) return false
  const { headRequest, sentHeaders } = answer.stream
  const status = sentHeaders?.[':status'] ?? answer.statusCode
  return Boolean(headRequest) || STATUSES_WITHOUT_BODY.includes(Number(status))
}

/**
 * A response of HTTP/2's compatibility API, or an answer to HEAD in the core API. A response emits
 * `finish` and `close` when its stream closes, for whatever reason, and never an error.
 *
 * The stream of an answer without a body ends with the headers, and a write would fail. As in
 * HTTP/1, the body is dropped instead, and `end()` finishes it.
 */
export class Http2ResponseStatus extends ForeignStatus<AnyStream & { flushHeaders?(): void }> {
  private readonly carrier = (
    isHttp2Message(this.stream) ? this.stream.stream : this.stream
  ) as Http2Stream
  override isFinished = this.isOver()
    ? this.carrier !== this.stream && Boolean(this.stream.writableEnded)
    : this.isWhole()
  protected override isGone = false

  override get isDying(): boolean {
    return this.destroyedByUs || (!this.isOver() && Boolean(this.carrier.destroyed))
  }

  protected override attach(): void {
    const { stream, carrier } = this
    const { length } = stream.write
    super.attach()
    this.undo.push(intercept(stream, 'write', (proceed, ...args) => this.write(proceed, args)))
    // A bridge tells by this whether `write` takes a callback.
    Object.defineProperty(stream.write, 'length', { value: length })
    this.undo.push(intercept(stream, 'end', (proceed) => this.end(proceed)))
    // The stream may stay open long after the response has gone out, for the request's body.
    this.listen('finish', () => this.onFinish(), carrier)
    this.listen('close', () => this.onClose(), carrier)
    this.undo.push(noticeCutOff(carrier, () => this.isOver() || this.closeSoon()))
    // Node's `pipe` stops at a destination that has finished or closed, and its source would wait.
    this.listen('unpipe', (source: AnyStream) => {
      if (this.isOver() && !this.isDying && !lifecycleOf(source)) source.resume?.()
    })
    if (carrier.destroyed && !this.isOver()) this.closeSoon()
  }

  protected override onFinish(): void {
    if (!this.isFinished && !this.isOver() && this.isWhole()) super.onFinish()
  }

  protected override onClose(): void {
    if (!this.isOver()) this.closeSoon()
  }

  protected override closesOnDestroy(): boolean {
    return false
  }

  protected override destroy(error?: Error): void {
    if (this.isOver()) return
    if (error) super.destroy(error)
    else reset(this.carrier)
  }

  /** True when the headers were all of it. What becomes of its stream no longer matters. */
  private isOver(): boolean {
    return Boolean(this.carrier.headersSent) && isBodiless(this.stream)
  }

  private isWhole(): boolean {
    const { carrier, stream } = this
    const hasGoneOut = stream.writableEnded && carrier.headersSent && carrier.writableFinished
    return Boolean(hasGoneOut) && !isCutOff(carrier)
  }

  private write(proceed: () => unknown, args: unknown[]): unknown {
    if (!isBodiless(this.stream)) return proceed()
    // As any write does, it settles the status, which could otherwise come to allow a body.
    if (!this.carrier.headRequest) this.stream.flushHeaders?.()
    const callback = args.at(-1)
    if (args.length > 1 && typeof callback === 'function') soon(() => callback())
    return true
  }

  private end(proceed: () => unknown): unknown {
    const { carrier } = this
    const result = proceed()
    if (carrier.headRequest && !carrier.headersSent && !carrier.closed) carrier.respond?.()
    if (this.isOver()) soon(() => super.onFinish())
    return result
  }
}
