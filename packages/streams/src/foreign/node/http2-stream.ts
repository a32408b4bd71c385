import { addAbortSignal } from 'stream'
import { notify } from '../../engine/status.js'
import { soon } from '../../platform/portable.js'
import { intercept } from '../intercept.js'
import { ForeignStatus } from '../kinds/standard.js'
import type { AnyStream } from '../shape.js'

export interface Http2Stream extends AnyStream {
  /** It closed while its write side was open. */
  aborted: boolean
  closed: boolean
  rstCode?: number
  endAfterHeaders?: boolean
  headRequest?: boolean
  headersSent?: boolean
  sentHeaders?: Record<string, unknown>
  readableDidRead: boolean
  readableEnded: boolean
  state: { localClose?: number }
  respond?(): void
  removeAllListeners(event: string): unknown
}

/** A request or a response of the compatibility API. */
export interface Http2Message extends AnyStream {
  stream: Http2Stream
  statusCode?: number
}

export function isHttp2Stream(stream: object): stream is Http2Stream {
  return 'rstCode' in stream
}

export function isHttp2Message(message: AnyStream): message is Http2Message {
  return isHttp2Stream(Object((message as Http2Message).stream))
}

/**
 * Calls `onCut` if the body that comes in stops short. A reset ends it like a regular end, even
 * with no error code; but a regular end comes while the stream is open. Returns what undoes this.
 */
export function noticeCutBody(stream: Http2Stream, onCut: () => void): () => void {
  const hasEnded = (): boolean => stream._readableState?.ended === true
  const wasReset = stream.rstCode || (stream.aborted && stream.respond)
  if (stream.closed && !stream.endAfterHeaders && (wasReset || !hasEnded())) onCut()
  return intercept(stream, 'push', (proceed, chunk: unknown) => {
    if (chunk === null && stream.closed && !hasEnded()) onCut()
    return proceed()
  })
}

/**
 * Calls `onCut` if the peer resets the stream before the last byte has gone out. With no error code
 * and after `end()`, no event tells of that. Returns what undoes this.
 */
export function noticeCutOff(stream: Http2Stream, onCut: () => void): () => void {
  if (isCutOff(stream)) onCut()
  return intercept(stream, 'push', (proceed, chunk: unknown) => {
    if (chunk === null && stream.closed && (stream.aborted || stream.state.localClose === 0))
      onCut()
    return proceed()
  })
}

/** True when the stream was reset, and so has not sent all that was written to it. */
export function isCutOff(stream: Http2Stream): boolean {
  return stream.aborted || Boolean(stream.rstCode)
}

/** Resets a stream. A plain `destroy()` would tell the peer that all is well. */
export function reset(stream: Http2Stream, error?: Error): void {
  if (error) stream.destroy?.(error)
  else addAbortSignal(AbortSignal.abort(), stream)
}

/** A stream of HTTP/2's core API, on a client or on a server. */
export class Http2StreamStatus extends ForeignStatus<Http2Stream> {
  override isFinished = Boolean(this.stream.writableFinished) && !this.stream.aborted

  protected override attach(): void {
    super.attach()
    const onCut = (): void => {
      this.isEndCut = true
      this.isEnded = false
    }
    this.undo.push(noticeCutBody(this.stream, onCut))
    this.undo.push(noticeCutOff(this.stream, () => this.closeSoon()))
    if (this.stream.aborted) this.refuseInput()
    else this.listen('aborted', () => this.refuseInput())
  }

  /** A server may stop an upload after a full answer, which one more write would destroy. */
  private refuseInput(): void {
    this.isInputCut = true
    this.undo.push(intercept(this.stream, 'write', () => false))
    soon(() => notify(this, 'finish'))
  }

  /** Node ends the write side of a stream that is reset. */
  protected override onFinish(): void {
    if (!isCutOff(this.stream)) super.onFinish()
  }

  protected override noteFailure(error?: Error | null): void {
    if (!this.destroyedByUs) super.noteFailure(error)
  }

  protected override destroy(error?: Error): void {
    reset(this.stream, error)
  }
}
