import { pipeline, pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import { expectTypeOf } from 'expect-type'
import * as readableStream from 'readable-stream'
import split2 from 'split2'
import * as streamx from 'streamx'

const words = new Writable<string>()

Readable.from(['a']).pipe(new readableStream.PassThrough()).pipe(words)
await pipelinePromise(new readableStream.Readable(), split2(), words)
await pipelinePromise(['a'], new readableStream.Transform(), new readableStream.Writable())

Readable.from(['a']).pipe(new streamx.PassThrough()).pipe(words)
await pipelinePromise(['a'], new streamx.Transform(), new streamx.Writable())
await pipelinePromise(new streamx.Readable(), new Transform<unknown, string>(), words)
expectTypeOf(pipeline(['a'], new streamx.Writable())).toEqualTypeOf<streamx.Writable>()

// streamx says that its chunks are unknown, so a stage that wants strings does not fit.
// @ts-expect-error
await pipelinePromise(new streamx.Readable(), words)
