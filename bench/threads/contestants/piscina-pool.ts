import { availableParallelism } from 'node:os'
import { Piscina } from 'piscina'
import { OrderedOutput } from './bare.js'
import { job, output } from './whole-process.js'

const threads = availableParallelism()

export const pool = new Piscina({
  filename: new URL('./piscina-tasks.js', import.meta.url).href,
  workerData: job,
  minThreads: threads,
  maxThreads: threads,
  // So that no thread waits for the main one between two batches.
  concurrentTasksPerWorker: 2
})

export const file = new OrderedOutput(output, 4 * threads)
