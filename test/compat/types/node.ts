import type { ChildProcessWithoutNullStreams } from 'node:child_process'
import { createReadStream, createWriteStream } from 'node:fs'
import type { ClientRequest, IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type * as core from 'node:stream'
import type * as web from 'node:stream/web'
import { createGzip } from 'node:zlib'
import { fromNode, fromWeb, toNode, toWeb } from '@x/compat'
import { Duplex, pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import * as streamx from 'streamx'
import { is } from './same.js'

type Bytes = Uint8Array | string
declare function a<T>(): T

is<core.Readable>()(toNode(new Readable<string>()))
is<core.Writable>()(toNode(new Writable<number>(), { objectMode: true }))
is<core.Duplex>()(toNode(new Duplex<string, number>()))
is<core.Duplex>()(toNode(new Transform<string, number>()))

is<Duplex<Bytes, Buffer>>()(fromNode(a<Socket>(), { maxBatchSize: 8, coalesce: true }))
is<Duplex<Bytes, Buffer>>()(fromNode(createGzip()))
is<Readable<Buffer>>()(fromNode(createReadStream('in')))
is<Writable<Bytes>>()(fromNode(createWriteStream('out')))
is<Readable<Buffer>>()(fromNode(a<IncomingMessage>()))
is<Writable<Bytes>>()(fromNode(a<ServerResponse>()))
is<Writable<Bytes>>()(fromNode(a<ClientRequest>()))
is<Writable<Bytes>>()(fromNode(a<ChildProcessWithoutNullStreams>().stdin))
is<Readable<Buffer>>()(fromNode(a<ChildProcessWithoutNullStreams>().stdout))
is<Readable<Buffer>>()(fromNode(process.stdin))
is<Writable<Bytes>>()(fromNode(process.stdout))
is<Writable<Bytes>>()(fromNode(process.stderr))
is<Readable<Buffer>>()(fromNode(a<NodeJS.ReadableStream>()))
is<Writable<Bytes>>()(fromNode(a<NodeJS.WritableStream>()))
is<Readable<Date>>()(fromNode<Date>(a<core.Readable>()))
is<Writable<Date>>()(fromNode<Date>(a<core.Writable>()))
is<Duplex<Date, number>>()(fromNode<Date, number>(a<core.Transform>()))

is<core.Readable>()(toNode(new streamx.Readable()))
is<core.Writable>()(toNode(new streamx.Writable()))
is<core.Duplex>()(toNode(new streamx.Transform()))
is<Readable<unknown>>()(fromNode(new streamx.Readable()))
is<Writable<unknown>>()(fromNode(new streamx.Writable()))
is<Duplex<unknown, unknown>>()(fromNode(new streamx.Duplex()))
toWeb(new streamx.Readable()).pipeThrough(toWeb(new streamx.Transform()))

is<Readable<number>>()(fromWeb(a<web.ReadableStream<number>>()))
is<Writable<number>>()(fromWeb(a<web.WritableStream<number>>()))
is<Duplex<string, number>>()(fromWeb(a<web.TransformStream<string, number>>()))

pipelinePromise(fromNode(process.stdin), fromNode(createGzip()), fromNode(a<Socket>()))

// @ts-expect-error: a socket takes no numbers
pipelinePromise(Readable.from([1]), fromNode(a<Socket>()))
// @ts-expect-error: not a Node stream
fromNode(new ReadableStream())
// @ts-expect-error: not our stream
toNode(a<core.Readable>())
// @ts-expect-error: coalesce is a boolean
fromNode(a<Socket>(), { coalesce: 1 })
