import { noop } from '../../base/promises.js'
import { ofType } from '../support/checks.js'
import { folding, type LastStage } from './last-stage.js'

/**
 * A last stage that calls `fn` on each chunk. A promise is awaited before the next call, which
 * holds the source to that pace.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { forEach } from '@x/streams/stages'
 *
 * await pipelinePromise(['a', 'b'], forEach((letter) => console.log(letter))) // a, then b
 * ```
 */
export function forEach<In>(fn: (chunk: In) => unknown): LastStage<In, void> {
  ofType(fn, 'fn', 'function')
  const each = folding<In, unknown>((_, chunk) => fn(chunk), undefined)
  return async (source, context) => each(source, context).then(noop)
}
