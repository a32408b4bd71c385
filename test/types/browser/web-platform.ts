import { pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import { expectTypeOf } from 'expect-type'

declare const body: ReadableStream<Uint8Array>
declare const list: HTMLElement

expectTypeOf(Readable.from(body)).toEqualTypeOf<Readable<Uint8Array>>()

await pipelinePromise(
  body,
  new Transform<Uint8Array, string>({ transform: async (bytes) => `${bytes.length}` }),
  new Writable<string>({ writev: async (lines) => list.append(...lines) }),
  { signal: AbortSignal.timeout(1000) }
)

// @ts-expect-error
Buffer.from('Node has not come in with the types')
