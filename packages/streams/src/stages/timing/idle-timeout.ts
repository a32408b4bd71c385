import { type Callback, StreamError, type Transform } from '../../index.js'
import { Emits, OneByOne } from '../operators/one-by-one.js'
import { delay } from '../support/checks.js'
import type { StageOptions } from '../support/stage.js'
import { Timer } from '../support/timer.js'

class IdleTimeout<T> extends OneByOne<T, T> {
  private readonly timer: Timer

  constructor(ms: number, options: StageOptions | null | undefined) {
    super(() => true, Emits.Chunk, options)
    this.timer = new Timer(ms, () => {
      this.failAfterDelivery(StreamError.TIMED_OUT(`No chunk has come for ${ms} ms`))
    })
  }

  override _transformv(chunks: T[], done: Callback): void {
    this.timer.stop()
    super._transformv(chunks, done)
  }

  /** It is called after each push, as soon as the output has room. */
  override _read(done: Callback): void {
    if (this.held === null) this.timer.start()
    super._read(done)
  }

  override _flush(done: Callback): void {
    this.timer.stop()
    done()
  }

  override _predestroy(): void {
    this.timer.stop()
    super._predestroy()
  }
}

/**
 * Passes chunks on, and fails with `TIMED_OUT` when it has had room for `ms` milliseconds and none
 * has come. The time that it waits for its reader does not count.
 *
 * @example
 * ```ts
 * import { PassThrough, pipelinePromise } from '@x/streams'
 * import { collect, idleTimeout } from '@x/streams/stages'
 *
 * const silent = new PassThrough<string>()
 * await pipelinePromise(silent, idleTimeout(10), collect).catch((error) => console.log(error.code))
 * ```
 */
export function idleTimeout<T>(ms: number, options?: StageOptions | null): Transform<T, T> {
  return new IdleTimeout<T>(delay(ms, 'ms'), options)
}
