import { PassThrough, pipeline, pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import { expectTypeOf } from 'expect-type'

interface Row {
  id: number
}
declare const rows: Row[]
declare const signal: AbortSignal
declare const numbers: Readable<number>
declare const same: Transform<number, number>
declare const format: Transform<number, string>
declare const words: Writable<string>
declare function insert(batch: string[]): Promise<void>

await pipelinePromise(
  Readable.from(rows),
  new Transform<Row, string>({ transform: async (row) => JSON.stringify(row) }),
  new Writable<string>({ maxBatchSize: 500, writev: (batch) => insert(batch) }),
  { signal }
)

// `pipeline` returns its last stage, whatever follows it.
type Words = typeof words
expectTypeOf(pipeline(['a'], words)).toEqualTypeOf<Words>()
expectTypeOf(pipeline(numbers, format)).toEqualTypeOf(format)
expectTypeOf(pipeline(numbers, format, words, { end: false })).toEqualTypeOf<Words>()
expectTypeOf(pipeline([numbers, format, words])).toEqualTypeOf<Words>()
expectTypeOf(pipeline(numbers, same, same, same, same, format, words)).toEqualTypeOf<Words>()
const long = [numbers, same, same, same, same, same, same, same, format, words] as const
expectTypeOf(pipeline(...long)).toEqualTypeOf<Words>()
expectTypeOf(pipeline(...long, { signal })).toEqualTypeOf<Words>()
expectTypeOf(pipeline(long, { signal })).toEqualTypeOf<Words>()

// Its callback learns its type in every form.
type Failure = Error | null
pipeline(['a'], words, (error) => expectTypeOf(error).toEqualTypeOf<Failure>())
pipeline(numbers, format, words, (error) => expectTypeOf(error).toEqualTypeOf<Failure>())
pipeline(numbers, format, words, { signal }, (e) => expectTypeOf(e).toEqualTypeOf<Failure>())
pipeline([numbers, format, words], (error) => expectTypeOf(error).toEqualTypeOf<Failure>())
pipeline(long, { signal }, (error) => expectTypeOf(error).toEqualTypeOf<Failure>())
pipeline(...long, (error) => expectTypeOf(error).toEqualTypeOf<Failure>())
pipeline(...long, { signal }, (error) => expectTypeOf(error).toEqualTypeOf<Failure>())

// Without a function at the end, the promise has no result.
expectTypeOf(pipelinePromise(numbers, format, words)).toEqualTypeOf<Promise<void>>()
expectTypeOf(pipelinePromise([numbers, format, words])).toEqualTypeOf<Promise<void>>()
expectTypeOf(pipelinePromise(...long)).toEqualTypeOf<Promise<void>>()
expectTypeOf(pipelinePromise(...long, { signal })).toEqualTypeOf<Promise<void>>()

// Inline functions learn the type of their input.
const total = await pipelinePromise(
  rows,
  async function* (source, context) {
    expectTypeOf(context.signal).toEqualTypeOf<AbortSignal>()
    for await (const row of source) yield row.id
  },
  format,
  async function* (source) {
    expectTypeOf(source).toEqualTypeOf<AsyncIterable<string>>()
    for await (const word of source) yield [word]
  },
  async (source) => {
    expectTypeOf(source).toEqualTypeOf<AsyncIterable<string[]>>()
    return 1n
  },
  { signal }
)
expectTypeOf(total).toEqualTypeOf<bigint>()

const eighth = await pipelinePromise(numbers, same, same, same, same, same, format, async (all) => {
  expectTypeOf(all).toEqualTypeOf<AsyncIterable<string>>()
  return true
})
expectTypeOf(eighth).toEqualTypeOf<boolean>()

pipeline(
  numbers,
  async function* (source) {
    for await (const number of source) yield number.toFixed()
  },
  words,
  (error) => expectTypeOf(error).toEqualTypeOf<Failure>()
)

// Functions with declared types fit in a list of any length.
declare function spell(source: AsyncIterable<number>): AsyncGenerator<string>
declare function count(source: AsyncIterable<string>): Promise<number>
const head = [numbers, same, same, same, same, same, same, same, same] as const
expectTypeOf(pipelinePromise(...head, spell, count)).toEqualTypeOf<Promise<number>>()
expectTypeOf(pipelinePromise([numbers, spell, count], { signal })).toEqualTypeOf<Promise<number>>()

// So do inline streams and generic stages.
declare function pairs<T>(): Transform<T, [T, T]>
declare function convert<In, Out>(change: (chunk: In) => Out): Transform<In, Out>
await pipelinePromise(
  numbers,
  new PassThrough(),
  new Transform({ transform: async (number) => number.toFixed() }),
  new Writable({ write: async (word) => expectTypeOf(word).toEqualTypeOf<string>() })
)
await pipelinePromise(
  rows,
  convert((row) => row.id),
  pairs(),
  async (source) => expectTypeOf(source).toEqualTypeOf<AsyncIterable<[number, number]>>()
)
pipeline(
  rows,
  convert((row) => row.id),
  new Writable({ write: async (id) => expectTypeOf(id).toEqualTypeOf<number>() })
)

// A stage may take more than it is given.
await pipelinePromise(numbers, new Transform<number | string, 'a'>(), words)
await pipelinePromise(numbers, new Writable<unknown>())
await pipelinePromise('one chunk', words)

// A list that is made at run time cannot be checked.
declare const middle: Transform<number, number>[]
declare const stages: Array<Readable<number> | Writable<number>>
await pipelinePromise(stages)
await pipelinePromise(...stages)
await pipelinePromise(numbers, ...middle, format, words, { signal })
pipeline([numbers, ...middle, format, words], (e) => expectTypeOf(e).toEqualTypeOf<Failure>())
expectTypeOf(pipeline(numbers, ...middle, format, words, () => {})).toEqualTypeOf<Words>()
