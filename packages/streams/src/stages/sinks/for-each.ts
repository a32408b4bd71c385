import { noop } from '../../base/promises.js'
import { count, ofType } from '../support/checks.js'
import { callOnEach } from './calls.js'
import { type LastStage, readAsStage } from './last-stage.js'

/** The options of `forEach`. */
export interface ForEachOptions {
  /** The most calls that run at once: 1 by default. */
  concurrency?: number | null
}

/**
 * A last stage that calls `fn` on each chunk. A promise is awaited before the next call, or
 * with `concurrency`, once so many run. After a failure, it waits for the calls that run.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { forEach } from '@x/streams/stages'
 *
 * await pipelinePromise(['a', 'b'], forEach((letter) => console.log(letter))) // a, then b
 * ```
 */
export function forEach<In>(
  fn: (chunk: In) => unknown,
  options?: ForEachOptions | null
): LastStage<In, void> {
  ofType(fn, 'fn', 'function')
  const concurrency = count(
    ofType(options ?? {}, 'options', 'object').concurrency ?? 1,
    'concurrency'
  )
  const work = { concurrency, call: fn, settle: noop }
  return async (source, context) =>
    readAsStage<In, void>(source, context?.signal, (input, signal) =>
      callOnEach(input, signal, work)
    )
}
