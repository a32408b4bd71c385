/** The jobs as whoever cares for speed writes them on classic streams: each chunk is an array. */
import { createReadStream } from 'node:fs'
import { lineSplitter, withOutput } from './files.js'
import type { JobKit } from './kit.js'
import * as steps from './steps.js'

/** What the jobs need of a library. Its chunks are objects, so an array stays one chunk. */
export interface ArrayStreams {
  from(arrays: unknown[][]): object
  step<In>(convert: (chunk: In) => unknown[]): object
  /** A sink that waits for what `use` returns, if that is a promise. */
  sink<In>(use: (items: In[]) => Promise<void> | undefined): object
  pipeline(stages: object[]): Promise<unknown>
}

/** About as many as the lines of one read. */
const ROWS_PER_ARRAY = 1024

function slices<T>(items: T[]): T[][] {
  return Array.from({ length: Math.ceil(items.length / ROWS_PER_ARRAY) }, (_, index) =>
    items.slice(index * ROWS_PER_ARRAY, (index + 1) * ROWS_PER_ARRAY)
  )
}

export function arrayKit({ from, step, sink, pipeline }: ArrayStreams): JobKit {
  const linesOf = (path: string): object[] => [createReadStream(path), step(lineSplitter())]

  const toFile = (output: string, ...stages: object[]): Promise<void> =>
    withOutput(output, (write) => pipeline([...stages, sink<string>(write)]))

  async function toSum(add: typeof steps.addTotal, ...stages: object[]): Promise<number> {
    let sum = 0
    const addAll = (values: number[]): undefined => {
      sum = values.reduce(add, sum)
    }
    await pipeline([...stages, sink(addAll)])
    return sum
  }

  return {
    convert(log, output): Promise<void> {
      const toRecord = steps.numbering()
      const convert = step((lines: string[]) => lines.map(toRecord))
      return toFile(output, ...linesOf(log), convert)
    },

    grep: (log) =>
      toSum(
        steps.addLength,
        ...linesOf(log),
        step((lines: string[]) => lines.filter(steps.isError)),
        step((lines: string[]) => lines.map(steps.lengthOf))
      ),

    ndjson: (path, output) =>
      toFile(
        output,
        ...linesOf(path),
        step((lines: string[]) => lines.map(steps.parseOrder)),
        step((orders: steps.Order[]) => orders.filter(steps.isAbroad)),
        step((orders: steps.Order[]) => orders.map(steps.formatOrder))
      ),

    rows: (all) =>
      toSum(
        steps.addTotal,
        from(slices(all)),
        step((orders: steps.Order[]) => orders.map(steps.totalOf)),
        step((totals: number[]) => totals.filter(steps.isLarge)),
        step((totals: number[]) => totals.map(steps.withShipping))
      )
  }
}
