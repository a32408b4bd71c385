import { notify } from '../../engine/status.js'
import { intercept } from '../intercept.js'
import type { ForeignStatus } from '../kinds/standard.js'
import type { AnyStream } from '../shape.js'

type Kind = new (stream: AnyStream) => ForeignStatus

/** True when a call of `end()` right now can only mean that the transform wants no more input. */
function isEndingItself({ _readableState: read, _writableState: write }: AnyStream): boolean {
  const isInItsHook = write?.writing && write.sync
  return Boolean(isInItsHook || read?.ending || read?.ended)
}

/**
 * Makes the kind for transforms out of that of their library. A transform may stop early by calling
 * its own `end()`. One more write would then destroy it, with the output that it still holds.
 */
export function transformOf(Base: Kind): Kind {
  return class TransformStatus extends Base {
    private hasDroppedInput = false

    protected override attach(): void {
      super.attach()
      const notice = (proceed: () => unknown): unknown => {
        if (!this.hasStoppedItself && !this.isFinished && isEndingItself(this.stream)) this.stop()
        return proceed()
      }
      this.undo.push(intercept(this.stream, 'end', notice))
    }

    protected override onEnd(): void {
      super.onEnd()
      if (this.hasDroppedInput) this.fail()
    }

    protected override onFinish(): void {
      if (!this.hasDroppedInput) super.onFinish()
    }

    private stop(): void {
      this.hasStoppedItself = true
      this.undo.push(intercept(this.stream, 'write', () => this.dropInput()))
      // As far as its input goes, it is done.
      notify(this, 'finish')
    }

    /** Holds the writer back until the output has been read, and the stream closes. */
    private dropInput(): boolean {
      this.hasDroppedInput = true
      this.isFinished = false
      if (this.isEnded) this.fail()
      return false
    }
  }
}
