import { pipelinePromise } from '@x/streams'
import { parallel } from '@x/streams/parallel'
import { recorder } from '../support/streams.js'

export const GIVEN_STAGES = new URL('./given-stages.js', import.meta.url)

/** `parallel` over the stages that `make` returns. It travels as text, and so sees no variables. */
export const onThreads = (make, { data, ...options } = {}) =>
  parallel(GIVEN_STAGES, { threads: 2, ...options, data: { source: String(make), data } })

/** The chunks that come out of a pipeline, and its error. */
export async function outcomeOf(...stages) {
  const sink = recorder()
  const error = await pipelinePromise([...stages, sink]).catch((thrown) => thrown)
  return { chunks: sink.chunks, error }
}

export const numbers = (count) => Array.from({ length: count }, (_, index) => index)

/** Gives the workers that start while `work` runs. */
export async function workersOf(work) {
  const workers = []
  const note = (worker) => workers.push(worker)
  process.on('worker', note)
  try {
    await work()
  } finally {
    process.off('worker', note)
  }
  return workers
}
