import { createReadStream, createWriteStream } from 'node:fs'
import type { Socket } from 'node:net'
import { createInterface } from 'node:readline'
import type * as core from 'node:stream'
import { fromNode, toNode } from '@x/compat'
import { type Duplex, pipelinePromise, Readable, Transform } from '@x/streams'
import { expectTypeOf } from 'expect-type'

declare const socket: Socket

expectTypeOf(fromNode(socket)).toEqualTypeOf<Duplex<Uint8Array | string, Buffer>>()
expectTypeOf(fromNode(createReadStream('in'))).toEqualTypeOf<Readable<Buffer>>()
expectTypeOf(toNode(new Transform())).toEqualTypeOf<core.Duplex>()
createInterface({ input: toNode(Readable.from(['text'])) })

await pipelinePromise(fromNode(createReadStream('in')), fromNode(createWriteStream('out')))
// @ts-expect-error
await pipelinePromise([1, 2], fromNode(socket))
