import type { Transform } from '../../index.js'
import type { StageOptions } from '../support/stage.js'
import { Emits, OneByOne } from './one-by-one.js'

class Tap<T> extends OneByOne<T, T> {}

/**
 * Calls `fn` on each chunk, and passes the chunk on. A promise is awaited first.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { collect, tap } from '@x/streams/stages'
 *
 * let letters = 0
 * const words = await pipelinePromise(['a', 'bcd'], tap((word) => (letters += word.length)), collect)
 * console.log(words, letters) // ['a', 'bcd'] 4
 * ```
 */
export function tap<T>(
  fn: (chunk: NoInfer<T>) => unknown,
  options?: StageOptions | null
): Transform<T, T>
export function tap<T>(fn: (chunk: T) => unknown, options?: StageOptions | null): Transform<T, T>
export function tap<T>(fn: (chunk: T) => unknown, options?: StageOptions | null): Transform<T, T> {
  return new Tap<T>(fn, Emits.EveryChunk, options)
}
