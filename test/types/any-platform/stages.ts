import { fromWeb, toWeb } from '@x/compat/web'
import { type Duplex, pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import { explain } from '@x/streams/debug'
import { batch, collect, compose, lines, mapConcurrent, merge } from '@x/streams/stages'
import { expectTypeOf } from 'expect-type'

declare const bytes: Readable<Uint8Array>
declare const numbers: Readable<number>

await pipelinePromise(
  bytes,
  lines(),
  mapConcurrent(async (line) => line.length, { concurrency: 2 }),
  batch({ batchSize: 10 }),
  new Writable({ write: async (sizes) => expectTypeOf(sizes).toEqualTypeOf<number[]>() })
)
// @ts-expect-error
await pipelinePromise(numbers, lines(), new Writable())
// @ts-expect-error
await pipelinePromise(bytes, lines(), batch(), new Writable<string>())

expectTypeOf(collect(merge(numbers, ['a']))).toEqualTypeOf<Promise<Array<number | string>>>()
const measure = compose(lines(), new Transform<string, number>())
expectTypeOf(measure).toEqualTypeOf<Duplex<Uint8Array | string, number>>()
// @ts-expect-error
compose(lines(), new Transform<number, number>())

expectTypeOf(fromWeb(toWeb(Readable.from([1])))).toEqualTypeOf<Readable<number>>()
expectTypeOf(explain(numbers).culprit?.reason).toEqualTypeOf<string | undefined>()
