/** What the stages that end a pipeline share. */
import { onAbort } from '../../engine/abort.js'
import { pipelinePromise, Readable, type Source, type StageContext } from '../../index.js'
import { StageInput } from '../../pipeline/function-stages.js'
import { CallBudget } from '../../schedule/calls.js'
import type { MaybePromise } from '../operators/operator.js'
import { checkSource, isReadableStream } from '../support/sources.js'
import { isThenable } from '../support/stage.js'

/** The last stage of `pipelinePromise`. It can also be called on a stream or an iterable. */
export type LastStage<In, Result> = (
  source: AsyncIterable<In> | Iterable<In>,
  context?: StageContext
) => Promise<Result>

type Reader<T, Result> = (batches: AsyncIterable<T[]>, signal?: AbortSignal) => Promise<Result>

/** Has `read` read `source` in batches. What is not a pipeline's input gets a pipeline of its own. */
export async function readBatches<T, Result>(
  source: unknown,
  signal: AbortSignal | undefined,
  read: Reader<T, Result>
): Promise<Result> {
  if (source instanceof StageInput) return read(source.batches(), signal)
  checkSource(source, 'source')
  // Given an array of streams, a pipeline would take them for its stages.
  const head: Source = isReadableStream(source) ? source : Readable.from(source)
  const last: LastStage<unknown, Result> = (input, own) => readBatches(input, own?.signal, read)
  return pipelinePromise(head, last, { signal })
}

/** Calls a function on chunk after chunk, each time with what it gave the last time. */
class Fold<T, Result> {
  isStopped = false
  private readonly budget = new CallBudget()

  constructor(
    private readonly fn: (soFar: Result, chunk: T) => MaybePromise<Result>,
    private readonly initial: Result
  ) {}

  async run(batches: AsyncIterable<T[]>): Promise<Result> {
    const { fn, budget } = this
    let soFar = this.initial
    for await (const batch of batches) {
      for (let index = 0; index < batch.length; index++) {
        if (budget.allowance() === 0) await new Promise<void>((go) => budget.nextTurn(go))
        if (this.isStopped === true) return soFar
        budget.spend(1)
        const value = fn(soFar, batch[index])
        soFar = (isThenable(value) ? await value : value) as Result
      }
    }
    return soFar
  }
}

/** A last stage that folds its chunks with `fn`. An abort does not wait for the call that runs. */
export function folding<T, Result>(
  fn: (soFar: Result, chunk: T) => MaybePromise<Result>,
  initial: Result
): LastStage<T, Result> {
  const read: Reader<T, Result> = (batches, signal) =>
    new Promise((resolve, reject) => {
      const fold = new Fold(fn, initial)
      const stop = (): void => {
        fold.isStopped = true
        reject(signal?.reason)
      }
      if (signal?.aborted) stop()
      const unsubscribe = signal && onAbort(signal, stop)
      fold.run(batches).then(resolve, reject).then(unsubscribe)
    })
  return async (source, context) => readBatches(source, context?.signal, read)
}
