import { createReadStream, createWriteStream } from 'node:fs'
import type { Socket } from 'node:net'
import type { Readable as NodeReadable } from 'node:stream'
import { pipeline as nodePipeline } from 'node:stream/promises'
import { fromNode, fromWeb, toNode, toWeb, type WebPair } from '@x/compat'
import { type Duplex, pipelinePromise, Readable, StreamError, Writable } from '@x/streams'
import { explain } from '@x/streams/debug'
import { batch, collect, lines } from '@x/streams/stages'

declare const socket: Socket

export const count: number = await pipelinePromise(
  createReadStream('app.log'),
  lines(),
  async function* (source, { signal }) {
    for await (const line of source) if (!signal.aborted) yield line.length
  },
  async (sizes) => (await collect(sizes)).length
)
await pipelinePromise(['a'], batch(), new Writable({ write: async (words) => words[0].trim() }))
await nodePipeline(Readable.from(['a']), createWriteStream('out'))

export const connection: Duplex<Uint8Array | string, Buffer> = fromNode(socket)
export const rows: NodeReadable = toNode(Readable.from([{ id: 1 }]), { objectMode: true })
export const pair: WebPair<Uint8Array | string, string> = toWeb(lines())
export const back: Readable<number> = fromWeb(toWeb(Readable.from([1])))
export const reason: string | undefined = explain(back).culprit?.reason
export const isAbort = (error: unknown): boolean => StreamError.isAborted(error)
