import { getStreamError } from '../../engine/predicates.js'
import { ForeignStatus, hasReader } from './standard.js'

/** A stream of streamx, or of another copy of this library. Its events mean what they say. */
export class StreamxStatus extends ForeignStatus {
  override isEnded = Boolean(this.stream._readableState?.ended)
  override isFinished = Boolean(this.stream._writableState?.ended)
  override failure = getStreamError(this.stream)
  protected override isGone = Boolean(this.stream.destroyed)

  protected override guard(): void {}

  protected override destroysItself(): boolean {
    return true
  }

  protected override isReadToItsEnd(): boolean {
    return hasReader(this.stream)
  }
}
