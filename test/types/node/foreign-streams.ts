// Classic streams, from before `destroy`, are declared like this by JSONStream.
import type { ChildProcessWithoutNullStreams } from 'node:child_process'
import { createReadStream } from 'node:fs'
import { pipelinePromise, Writable } from '@x/streams'

declare function classic(): NodeJS.ReadWriteStream

await pipelinePromise([{ id: 1 }], classic(), process.stdout)
await pipelinePromise(createReadStream('in'), classic(), new Writable())
// @ts-expect-error
await pipelinePromise([{ id: 1 }], process.stdout, process.stdout)

// A pair may be made of Node's streams.
declare const child: ChildProcessWithoutNullStreams
await pipelinePromise(['text'], { writable: child.stdin, readable: child.stdout }, process.stdout)
