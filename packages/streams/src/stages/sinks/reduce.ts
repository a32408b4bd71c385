import type { MaybePromise } from '../operators/operator.js'
import { mustBe, ofType } from '../support/checks.js'
import { callOnEach } from './calls.js'
import { type LastStage, readAsStage } from './last-stage.js'

/**
 * A last stage that calls `fn` on each chunk with what it gave the last time, or `initial`, and
 * resolves to what it gave last. A promise is awaited before the next call.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { reduce } from '@x/streams/stages'
 *
 * console.log(await pipelinePromise([1, 2, 3], reduce((sum, n) => sum + n, 0))) // 6
 * ```
 */
export function reduce<In, Result>(
  fn: (soFar: Result, chunk: In) => MaybePromise<Result>,
  initial: Result
): LastStage<In, Result> {
  ofType(fn, 'fn', 'function')
  // biome-ignore lint/complexity/noArguments: an `undefined` that is given is a value like any other
  if (arguments.length < 2) throw mustBe('initial', 'given', initial)
  return async (source, context) =>
    readAsStage<In, Result>(source, context?.signal, async (input, signal) => {
      let soFar = initial
      await callOnEach(input, signal, {
        concurrency: 1,
        call: (chunk) => fn(soFar, chunk),
        settle(value): void {
          soFar = value as Result
        }
      })
      return soFar
    })
}
