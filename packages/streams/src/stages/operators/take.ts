import type { Callback, Transform } from '../../index.js'
import { countOrInfinity } from '../support/checks.js'
import { stopInput } from '../support/door.js'
import type { StageOptions } from '../support/stage.js'
import { Emits, OneByOne } from './one-by-one.js'

/** Passes chunks on until none is `left`, and then ends its output. */
export class Take<T> extends OneByOne<T, T> {
  constructor(
    protected left: number,
    options: StageOptions | null | undefined
  ) {
    super(() => true, Emits.Chunk, options)
    this.once('end', () => this.writable && stopInput(this as never))
  }

  override _open(done: Callback): void {
    if (this.left === 0) this.push(null)
    done()
  }

  override _transformv(chunks: T[], done: Callback): void {
    const wanted = chunks.length > this.left ? chunks.slice(0, this.left) : chunks
    this.left -= wanted.length
    super._transformv(wanted, done)
  }

  protected override finishBatch(): void {
    if (this.left === 0) this.push(null)
    super.finishBatch()
  }
}

/**
 * Passes on the first `n` chunks and ends, without waiting for another. That stops its source,
 * and is no failure.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { collect, take } from '@x/streams/stages'
 *
 * function* naturals(): Generator<number> {
 *   for (let n = 1; ; n++) yield n
 * }
 * console.log(await pipelinePromise(naturals(), take(3), collect)) // [1, 2, 3]
 * ```
 */
export function take<T>(n: number, options?: StageOptions | null): Transform<T, T> {
  return new Take<T>(countOrInfinity(n, 'n', 0), options)
}
