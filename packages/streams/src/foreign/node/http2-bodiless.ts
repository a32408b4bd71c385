import { lifecycleOf } from '../../engine/lifecycle.js'
import { soon } from '../../platform/portable.js'
import { intercept } from '../intercept.js'
import { ForeignStatus } from '../kinds/standard.js'
import type { AnyStream } from '../shape.js'
import { type Http2Stream, isHttp2Message, isHttp2Stream, reset } from './http2-stream.js'

const STATUSES_WITHOUT_BODY = [204, 205, 304]

/** True for an HTTP/2 answer that cannot have a body, in either API. */
export function isBodiless(answer: AnyStream): boolean {
  if (isHttp2Stream(answer)) return answer.headRequest === true
  if (!isHttp2Message(answer) || answer._readableState) return false
  return (
    Boolean(answer.stream.headRequest) || STATUSES_WITHOUT_BODY.includes(answer.statusCode ?? 0)
  )
}

/**
 * An HTTP/2 answer to HEAD, or with a status that allows no body. Its stream ends with the headers,
 * and a write would fail. As in HTTP/1, the body is dropped instead, and `end()` finishes it.
 */
export class BodilessStatus extends ForeignStatus {
  private readonly carrier = (
    isHttp2Message(this.stream) ? this.stream.stream : this.stream
  ) as Http2Stream
  override isFinished = this.carrier !== this.stream && Boolean(this.stream.writableEnded)
  protected override isGone = false

  override get isDying(): boolean {
    return this.destroyedByUs
  }

  protected override attach(): void {
    const { stream, carrier } = this
    super.attach()
    this.undo.push(intercept(stream, 'write', dropChunk))
    this.undo.push(intercept(stream, 'end', (proceed) => this.end(proceed)))
    this.listen('close', () => this.onClose(), carrier)
    // Node's `pipe` stops at a destination that has finished or closed, and its source would wait.
    this.listen('unpipe', (source: AnyStream) => {
      if (carrier.writableFinished && !this.isDying && !lifecycleOf(source)) source.resume?.()
    })
    if (carrier.closed && !carrier.headersSent) this.closeSoon()
  }

  protected override onFinish(): void {}

  protected override onClose(): void {
    if (!this.carrier.headersSent) this.close()
  }

  protected override closesOnDestroy(): boolean {
    return false
  }

  protected override destroy(error?: Error): void {
    if (!this.carrier.headersSent) reset(this.carrier, error)
  }

  private end(proceed: () => unknown): unknown {
    const { carrier } = this
    const result = proceed()
    if (!carrier.headersSent && !carrier.closed) carrier.respond?.()
    if (carrier.headersSent) soon(() => super.onFinish())
    return result
  }
}

function dropChunk(_proceed: unknown, ...args: unknown[]): boolean {
  const callback = args.at(-1)
  if (args.length > 1 && typeof callback === 'function') soon(() => callback())
  return true
}
