// A pipeline that ends in `collect` gives the type of its chunks.
import { pipelinePromise, type Readable, Transform } from '@x/streams'
import { batch, collect, jsonLines, lines, map } from '@x/streams/stages'
import { expectTypeOf } from 'expect-type'

declare const bytes: Readable<Uint8Array>
declare const same: Transform<number, number>
declare const format: Transform<number, string>
declare const signal: AbortSignal

expectTypeOf(await pipelinePromise([1, 2], collect)).toEqualTypeOf<number[]>()
expectTypeOf(await pipelinePromise(bytes, lines(), collect, { signal })).toEqualTypeOf<string[]>()
expectTypeOf(await pipelinePromise(bytes, jsonLines<Date>(), collect)).toEqualTypeOf<Date[]>()

const sizes = await pipelinePromise(
  bytes,
  lines(),
  map((line) => line.length),
  batch(),
  collect
)
expectTypeOf(sizes).toEqualTypeOf<number[][]>()

const flags = await pipelinePromise(
  function* () {
    yield 1
  },
  async function* (source) {
    for await (const number of source) yield number > 0
  },
  collect
)
expectTypeOf(flags).toEqualTypeOf<boolean[]>()

// So does a list, of any length.
const long = [[1], same, same, same, same, same, same, same, same, same, same, format] as const
expectTypeOf(await pipelinePromise([[1], format, collect])).toEqualTypeOf<string[]>()
expectTypeOf(await pipelinePromise(...long, collect)).toEqualTypeOf<string[]>()
expectTypeOf(await pipelinePromise(...long, collect, { signal })).toEqualTypeOf<string[]>()

// @ts-expect-error
export const wrong: string[] = await pipelinePromise([1], same, collect)

// Chunks whose type nobody has named are the caller's to name.
export const named: Date[] = await pipelinePromise(bytes, jsonLines(), collect)

// Another function keeps its own result.
expectTypeOf(await pipelinePromise([1], same, async () => ['a'])).toEqualTypeOf<string[]>()

export const all = <T>(source: Readable<T>): Promise<T[]> =>
  pipelinePromise(source, new Transform<T, T>(), collect)
