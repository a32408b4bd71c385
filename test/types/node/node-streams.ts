import { EventEmitter, once } from 'node:events'
import { createReadStream, createWriteStream } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import * as core from 'node:stream'
import * as promises from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { pipeline, pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import { expectTypeOf } from 'expect-type'

declare const socket: Socket
declare const request: IncomingMessage
declare const response: ServerResponse
declare const rows: Readable<{ id: number }>
declare const store: Writable<{ id: number }>
declare const parse: Transform<Buffer, { id: number }>
const file = createReadStream('in')

// Node's streams pipe into ours.
file.pipe(new Writable())
file.pipe(new Writable<Uint8Array>())
file.pipe(new Writable<Buffer>())
file.pipe(new Writable<string>())
file.pipe(parse).pipe(store)
process.stdin.pipe(new Transform<Buffer, string>()).pipe(process.stdout)
file.unpipe(parse)

// Ours pipe into Node's.
Readable.from(['text']).pipe(process.stdout)
new Readable().pipe(process.stdout)
new Readable<Uint8Array>().pipe(process.stderr)
new Readable<string | Buffer>().pipe(socket, { cork: true })
new Readable<Buffer>().pipe(response)
new Readable<Buffer>().pipe(createGzip()).pipe(createWriteStream('out'))
rows.pipe(new core.Writable({ objectMode: true }))
// @ts-expect-error
rows.pipe(process.stdout)
// @ts-expect-error
rows.pipe(file)

// Node's streams as stages of our pipelines.
await pipelinePromise(file, createGzip(), createWriteStream('out'))
await pipelinePromise(file, parse, store)
await pipelinePromise(request, new Transform<Buffer, string>(), response)
await pipelinePromise(['text'], process.stdout, { end: false })
await pipelinePromise(socket, socket)
await pipelinePromise([file, createGzip(), parse, store])
await pipelinePromise(
  createReadStream('in', 'utf8'),
  new Transform<string, Uint8Array>(),
  createGzip(),
  new Writable<Buffer>()
)
expectTypeOf(pipeline(file, createGzip(), socket, () => {})).toEqualTypeOf<Socket>()
// @ts-expect-error
await pipelinePromise(file, parse, process.stdout)
// @ts-expect-error
await pipelinePromise(file, parse, file)

// Ours in Node's functions, whatever their chunks.
core.finished(rows, (error) => expectTypeOf(error?.code).toEqualTypeOf<string | undefined>())
core.finished(store, { readable: false }, () => {})()
await promises.finished(rows)
await promises.finished(parse, { writable: false })
core.pipeline(file, parse, store, (error) => error?.code)
core.pipeline(rows, store, () => {}).on('finish', () => {})
await promises.pipeline(file, parse, store)
await promises.pipeline(file, createGzip(), parse, store, { signal: AbortSignal.abort() })
await promises.pipeline(Readable.from(['text']), process.stdout)
await once(rows, 'close')
core.Readable.from(rows)
export const emitter: NodeJS.EventEmitter = rows
export const sink: NodeJS.WritableStream = new Writable<Uint8Array | string>()

// Node's functions stay as strict as they were, and infer as they did.
// @ts-expect-error
core.finished(new EventEmitter(), () => {})
// @ts-expect-error
await promises.pipeline(file, 5)
const size = await promises.pipeline(
  rows,
  async function* (source) {
    for await (const row of source) yield row.id
  },
  async (source) => {
    for await (const id of source) return id
    return 0
  }
)
expectTypeOf(size).toEqualTypeOf<number>()
