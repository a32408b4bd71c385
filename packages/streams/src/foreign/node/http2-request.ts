import { ForeignStatus } from '../kinds/standard.js'
import { type Http2Message, noticeCutBody } from './http2-stream.js'

interface Http2ServerRequest extends Http2Message {
  readableDidRead: boolean
  read(size: number): unknown
}

/**
 * A request of HTTP/2's compatibility API. When its stream closes, for whatever reason, it emits
 * `close`, then the chunks that it still holds, and then `end`.
 */
export class Http2RequestStatus extends ForeignStatus<Http2ServerRequest> {
  override claim(): void {
    const { stream: request } = this
    const { stream } = request
    super.claim()
    // A body that is unread at the answer is thrown away, unless it has been asked for.
    const gotNothing = !request.readableDidRead && !request._readableState?.length
    if (stream.closed && stream.readableDidRead && gotNothing) this.cut()
    else if (!this.isDying) request.read(0)
  }

  protected override attach(): void {
    const { stream } = this.stream
    super.attach()
    this.undo.push(noticeCutBody(stream, () => this.cut()))
    if (stream.destroyed) this.checkDelivery()
  }

  protected override onClose(): void {
    this.checkDelivery()
    super.onClose()
  }

  /** The stream stays open for the answer. The rest of the body is read and dropped. */
  protected override destroy(error?: Error): void {
    const { stream } = this.stream
    const discard = (): unknown => stream.resume?.()
    super.destroy(error)
    stream.removeAllListeners('data')
    this.stream.on('pause', discard)
    discard()
  }

  /** The stream may have been destroyed with all of the body come, but not all handed on. */
  private checkDelivery(): void {
    const { stream } = this.stream
    if (stream.destroyed && stream._readableState?.length) this.cut()
  }

  private cut(): void {
    this.isEndCut = true
    this.isEnded = false
    this.closeSoon()
  }
}
