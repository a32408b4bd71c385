import type { Transform } from '../../index.js'
import type { StageOptions } from '../support/stage.js'
import { Emits, OneByOne } from './one-by-one.js'

class Filter<T> extends OneByOne<T, T> {}

/**
 * Passes on the chunks for which `fn` gives a truthy value, or a promise of one. A type guard
 * narrows the type of the chunks.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { collect, filter } from '@x/streams/stages'
 *
 * const even = await pipelinePromise([1, 2, 3, 4], filter((n) => n % 2 === 0), collect)
 * console.log(even) // [2, 4]
 * ```
 */
export function filter<In, Out extends In>(
  fn: (chunk: In) => chunk is Out,
  options?: StageOptions | null
): Transform<In, Out>
/** In a pipeline the chunks keep their type, also if `fn` would take more, as `Boolean` does. */
export function filter<T>(
  fn: (chunk: NoInfer<T>) => unknown,
  options?: StageOptions | null
): Transform<T, T>
export function filter<T>(fn: (chunk: T) => unknown, options?: StageOptions | null): Transform<T, T>
export function filter<T>(
  fn: (chunk: T) => unknown,
  options?: StageOptions | null
): Transform<T, T> {
  return new Filter<T>(fn, Emits.Chunk, options)
}
