import type { Transform } from '../../index.js'
import type { StageOptions } from '../support/stage.js'
import { Emits, OneByOne } from './one-by-one.js'
import type { MaybePromise } from './operator.js'

class Mapping<In, Out> extends OneByOne<In, Out> {}

/**
 * Emits what `fn` makes of each chunk, in order. A promise is awaited before the next call.
 * `null` and `undefined` emit nothing.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { collect, map } from '@x/streams/stages'
 *
 * const lengths = await pipelinePromise(['a', 'bcd'], map((word) => word.length), collect)
 * console.log(lengths) // [1, 3]
 * ```
 */
export function map<In, Out>(
  fn: (chunk: In) => MaybePromise<Out>,
  options?: StageOptions | null
): Transform<In, NonNullable<Out>> {
  return new Mapping<In, NonNullable<Out>>(fn, Emits.Value, options)
}
