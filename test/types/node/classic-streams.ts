// Streams from before `destroy`, declared as JSONStream's are.
import { createReadStream } from 'node:fs'
import { pipelinePromise, Writable } from '@x/streams'

declare function classic(): NodeJS.ReadWriteStream

await pipelinePromise([{ id: 1 }], classic(), process.stdout)
await pipelinePromise(createReadStream('in'), classic(), new Writable())
// @ts-expect-error
await pipelinePromise([{ id: 1 }], process.stdout, process.stdout)
