import { type Callback, failAfterDelivery, Readable, Transform } from '../../index.js'
import { ofType } from './checks.js'
import { contextOf, HAND_ON, type Output, outputOf } from './door.js'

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

/**
 * The base of the stages that transform. It can keep a write, or its flush, waiting, and still
 * closes when destroyed. It delivers what came before a fault, its own or one before it.
 */
export class Stage<In, Out> extends Transform<In, Out> {
  protected readonly output: Output = outputOf(this)
  /** The callback that waits. */
  protected held: Callback | null = null

  /** True from a fault on: it takes no more input, and pushes no more. */
  protected get isFailing(): boolean {
    return this.output.life.fault !== null
  }

  protected release(error?: Error | null): void {
    const { held } = this
    this.held = null
    held?.(error)
  }

  /** Pushes what it holds beside its queues, since a stage before it has a fault. */
  protected handOn(): unknown {
    return undefined
  }

  /** Runs `method` in the async context in which the pipeline was started, whoever has woken it. */
  protected inPipeline<T, Result>(method: (this: this, value: T) => Result, value: T): Result {
    return contextOf(this).runInAsyncScope(method, this, value)
  }

  /** Fails the stage once what it has pushed is written downstream, or at once if nobody reads it. */
  protected failAfterDelivery(error: Error): void {
    if (this.output.hasReader) failAfterDelivery(this, error)
    else this.destroy(error)
  }

  /** @internal */
  [HAND_ON](): unknown {
    return this.destroying || this.isFailing ? undefined : this.handOn()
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
    if (this.held !== null) this.cutWhileRoom()
    done()
  }

  private cutWhileRoom(): void {
    while (this.cut()) if (Readable.isBackpressured(this)) return
    this.release()
  }
}
