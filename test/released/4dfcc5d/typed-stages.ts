import { createReadStream } from 'node:fs'
import {
  type IteratorOptions,
  pipeline,
  pipelinePromise,
  Readable,
  type Source,
  signalOf,
  Transform,
  Writable
} from '@x/streams'
import { collect, filter, forEach, jsonLines, type LastStage, map, reduce } from '@x/streams/stages'

interface Row {
  id: number
}
declare const words: Readable<string>
declare const options: IteratorOptions

const sum: LastStage<number, number> = reduce((soFar: number, n: number) => soFar + n, 0)
export const total: number = await pipelinePromise(
  createReadStream('rows.jsonl'),
  jsonLines<Row>(),
  filter((row) => row.id > 0),
  map(async (row) => row.id),
  sum
)
export const direct: number = await sum([1, 2])
export const rows: Row[] = await pipelinePromise(['{"id":1}'], jsonLines(), collect)
export const id: number = (await pipelinePromise(['{"id":1}'], jsonLines(), collect))[0].id
export const named: Promise<number> = pipelinePromise<string[], number>(['a'], async () => 1)
export const empty: Promise<Set<string>> = pipelinePromise(words, async () => new Set())

await pipelinePromise(
  async function* ({ signal }) {
    if (!signal.aborted) yield 'a'
  },
  new TransformStream<string, number>(),
  forEach((n) => n.toFixed())
)
pipeline(
  words,
  new Transform({ transform: (word) => word.length }),
  new Writable({ write: (size) => size.toFixed() })
)
export const signal: AbortSignal = signalOf(words)

export const batches: AsyncIterable<string[]> = words.iterator({ batches: true })
export const singles: AsyncIterable<string> = words.iterator({ batches: false })
export const either: AsyncIterable<string | string[]> = words.iterator(options)
// @ts-expect-error: they may be batches
export const unsure: AsyncIterable<string> = words.iterator(options)

export class Batched<T> extends Readable<T> {
  override iterator(options: IteratorOptions & { batches: true }): AsyncIterableIterator<T[]>
  override iterator(
    options?: IteratorOptions & { batches?: false | null }
  ): AsyncIterableIterator<T>
  override iterator(options?: IteratorOptions): AsyncIterableIterator<T | T[]>
  override iterator(options?: IteratorOptions): AsyncIterableIterator<T | T[]> {
    return super.iterator(options)
  }
}

export function generic<T, S extends Source, Make extends () => AsyncIterable<string>>(
  [make, pair, source, maker]: [() => AsyncIterable<T>, TransformStream<string, T>, S, Make],
  sink: Writable<T>
): Promise<void>[] {
  return [
    pipelinePromise(make, sink),
    pipelinePromise(pair, new WritableStream<T>()),
    pipelinePromise(source, new Writable<unknown>()),
    pipelinePromise(maker, new Writable<string>())
  ]
}
