import { intercept } from '../intercept.js'
import { has } from '../shape.js'
import { ForeignStatus } from './standard.js'

/**
 * An emitter with `pipe` or `write` and no state to read: `through`, JSONStream, minipass. Most have
 * no `finish`: they are done when `end()` was called and they have ended, or closed for writing.
 */
export class ClassicStatus extends ForeignStatus {
  private isEnding = false

  protected override attach(): void {
    const { stream } = this
    super.attach()
    // `through` shows that it was destroyed only by these.
    if (this.isDying || (stream.writable === false && stream.readable === false)) this.closeSoon()
    const notice = (proceed: () => unknown): unknown => {
      this.isEnding = true
      const result = proceed()
      if (this.isEnded) this.onFinish()
      return result
    }
    if (has(stream, 'end')) this.undo.push(intercept(stream, 'end', notice))
  }

  /** Its `end` has to be believed. */
  protected override guard(): void {}

  protected override onEnd(): void {
    super.onEnd()
    if (this.isEnding) this.onFinish()
  }

  protected override onFinish(): void {
    if (!this.isFinished) super.onFinish()
  }

  protected override onClose(): void {
    if (this.isEnding && this.stream.writable === false && !this.isDying) this.onFinish()
    super.onClose()
  }

  protected override closesOnDestroy(): boolean {
    return false
  }
}
