import type { Transform } from '../../index.js'
import { countOrInfinity } from '../support/checks.js'
import type { StageOptions } from '../support/stage.js'
import { Emits, OneByOne } from './one-by-one.js'

class Drop<T> extends OneByOne<T, T> {}

/**
 * Leaves out the first `n` chunks, and passes on the rest.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { collect, drop, lines } from '@x/streams/stages'
 *
 * const rows = await pipelinePromise(['name\nAda\nAlan\n'], lines(), drop(1), collect)
 * console.log(rows) // ['Ada', 'Alan']
 * ```
 */
export function drop<T>(n: number, options?: StageOptions | null): Transform<T, T> {
  let left = countOrInfinity(n, 'n', 0)
  return new Drop<T>(() => left-- <= 0, Emits.Chunk, options)
}
