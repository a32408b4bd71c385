import type { ReadSide } from '../../engine/read/read-side.js'
import { type Callback, Readable, Transform } from '../../index.js'
import { ofType } from './checks.js'

/** The stream options that a stage takes besides its own. */
export interface StageOptions {
  /** Destroys the stage with `ABORTED` when it aborts. */
  signal?: AbortSignal | null
  /** The weight at which the stage's queues push back: 16384 by default. */
  highWaterMark?: number | null
}

/** The stream options among those of a stage. */
export function streamOptions(options: StageOptions | null | undefined): StageOptions {
  const { signal, highWaterMark } = ofType(options ?? {}, 'options', 'object')
  return { signal, highWaterMark }
}

/** What a user's function threw, as a value that `destroy` cannot mistake for no error. */
export function asError(thrown: unknown): Error {
  return (thrown as Error) || new Error(`A function of the stage failed with ${thrown}`)
}

/** True for a promise of any kind. To rule out what is no object first saves a slow look-up. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  if (typeof value !== 'object' || value === null) return false
  return typeof (value as PromiseLike<unknown>).then === 'function'
}

/** A transform that can keep a write, or its flush, waiting, and still closes when destroyed. */
export class Stage<In, Out> extends Transform<In, Out> {
  /** The callback that waits. */
  protected held: Callback | null = null
  /** It only waits to fail. `explain` reads this, so as not to blame the callback that is held. */
  protected isFailing = false

  protected release(error?: Error | null): void {
    const { held } = this
    this.held = null
    held?.(error)
  }

  /**
   * Fails the stage once what it has pushed is written downstream, or at once if nobody reads it.
   * It takes no more input for as long as it keeps its callback `held`.
   */
  protected failAfterDelivery(error: Error): void {
    const side = this._readableState as ReadSide
    this.isFailing = true
    if (side.hasReader) side.failAfterDelivery(error)
    else this.destroy(error)
  }

  /** Earns one more `_read`, as a push does. */
  protected askForRead(): void {
    ;(this._readableState as ReadSide).askForRead()
  }

  override _predestroy(): void {
    this.release(this._writableState.error)
  }
}

/** A stage that cuts each chunk into many, no faster than they are read, however large it is. */
export abstract class CuttingStage<In, Out> extends Stage<In, Out> {
  /** Takes the next chunk of input. */
  protected abstract load(chunk: In): void

  /** Pushes the next part of the loaded chunk. Returns false when nothing is left of it. */
  protected abstract cut(): boolean

  override _transform(chunk: In, done: Callback): void {
    this.held = done
    try {
      this.load(chunk)
    } catch (thrown) {
      this.failAfterDelivery(asError(thrown))
      return
    }
    this.cutWhileRoom()
  }

  override _read(done: Callback): void {
    if (this.held !== null && !this.isFailing) this.cutWhileRoom()
    done()
  }

  private cutWhileRoom(): void {
    while (this.cut()) if (Readable.isBackpressured(this)) return
    this.release()
  }
}
