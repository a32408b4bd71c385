// Web streams, pairs and generator functions as stages.
import { pipeline, pipelinePromise, type Readable, Writable } from '@x/streams'
import { collect, lines } from '@x/streams/stages'
import { expectTypeOf } from 'expect-type'

declare const bytes: ReadableStream<Uint8Array>
declare const ourBytes: Readable<Uint8Array>
declare const counts: ReadableStream<number>
declare const spell: TransformStream<number, string>
declare const webWords: WritableStream<string>
declare const words: Writable<string>
declare const socket: { readable: ReadableStream<string>; writable: WritableStream<number> }
type Words = Promise<string[]>

expectTypeOf(pipelinePromise(counts, (all) => collect(all))).toEqualTypeOf<Promise<number[]>>()
expectTypeOf(pipelinePromise(counts, spell, (all) => collect(all))).toEqualTypeOf<Words>()
expectTypeOf(pipelinePromise([1], socket, (all) => collect(all))).toEqualTypeOf<Words>()
expectTypeOf(pipelinePromise(socket, (all) => collect(all))).toEqualTypeOf<Words>()
expectTypeOf(
  pipelinePromise(bytes, new TextDecoderStream(), (all) => collect(all))
).toEqualTypeOf<Words>()
await pipelinePromise(ourBytes, new DecompressionStream('gzip'), lines(), webWords)
await pipelinePromise(['a'], new TextEncoderStream(), new CompressionStream('gzip'))
await pipelinePromise(counts, socket, { end: false })
await pipelinePromise([counts, spell, webWords])
pipeline(counts, spell, webWords, (error) => expectTypeOf(error).toEqualTypeOf<Error | null>())
pipeline(
  counts,
  async function* (source) {
    for await (const count of source) yield count.toFixed()
  },
  webWords,
  () => {}
)
await pipelinePromise(
  counts,
  spell,
  new Writable({ write: (word) => expectTypeOf(word).toEqualTypeOf<string>() })
)
// @ts-expect-error
await pipelinePromise(counts, words)
// @ts-expect-error
await pipelinePromise(counts, webWords)
// @ts-expect-error
await pipelinePromise(['a'], spell, words)
// @ts-expect-error
await pipelinePromise(counts, spell, socket)
// @ts-expect-error
await pipelinePromise([counts, spell, socket])
// @ts-expect-error
await pipelinePromise(webWords, words)
// @ts-expect-error
await pipelinePromise(counts, counts)

// A generator function may come first.
async function* pages({ signal }: { signal: AbortSignal }) {
  if (!signal.aborted) yield 'page'
}
expectTypeOf(pipelinePromise(pages, (all) => collect(all))).toEqualTypeOf<Words>()
await pipelinePromise([pages, words])
await pipelinePromise(function* () {
  yield 'a'
}, words)
await pipelinePromise(
  async function* ({ signal }) {
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>()
    yield 1
  },
  spell,
  async (source) => expectTypeOf(source).toEqualTypeOf<AsyncIterable<string>>()
)
// The compiler cannot know the chunks of an inline generator in time, but that is no error.
await pipelinePromise(
  async function* ({ signal }) {
    yield { signal }
  },
  new Writable({ write: (row) => row.signal })
)
// @ts-expect-error
await pipelinePromise(pages, spell, words)
// @ts-expect-error
await pipelinePromise(() => 5, words)
