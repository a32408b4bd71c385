import { ForeignStatus } from '../kinds/standard.js'
import { type Http2Message, isCutOff, noticeCutOff, reset } from './http2-stream.js'

/**
 * A response of HTTP/2's compatibility API. It emits `finish` and `close` when its stream closes,
 * for whatever reason, and never an error.
 */
export class Http2ResponseStatus extends ForeignStatus<Http2Message> {
  override isFinished = this.isWhole()

  override get isDying(): boolean {
    return super.isDying || Boolean(this.stream.stream.destroyed)
  }

  protected override attach(): void {
    const { stream } = this.stream
    super.attach()
    // The stream may stay open long after the response has gone out, for the request's body.
    this.listen('finish', () => this.onFinish(), stream)
    this.undo.push(noticeCutOff(stream, () => this.closeSoon()))
    if (stream.destroyed) this.closeSoon()
  }

  protected override onFinish(): void {
    if (!this.isFinished && this.isWhole()) super.onFinish()
  }

  protected override closesOnDestroy(): boolean {
    return false
  }

  protected override destroy(error?: Error): void {
    if (error) super.destroy(error)
    else reset(this.stream.stream)
  }

  private isWhole(): boolean {
    const { stream, writableEnded } = this.stream
    return Boolean(writableEnded && stream.writableFinished) && !isCutOff(stream)
  }
}
