import { fromWeb, toWeb, type WebPair } from '@x/compat/web'
import { Duplex, Readable, Transform, Writable } from '@x/streams'
import { is } from './same.js'

is<ReadableStream<number>>()(toWeb(new Readable<number>()))
is<WritableStream<number>>()(toWeb(new Writable<number>()))
is<WebPair<string, number>>()(toWeb(new Duplex<string, number>()))
is<ReadableStream<number>>()(
  new ReadableStream<string>().pipeThrough(toWeb(new Transform<string, number>()))
)

is<Readable<number>>()(fromWeb(new ReadableStream<number>()))
is<Writable<number>>()(fromWeb(new WritableStream<number>()))
is<Duplex<string, number>>()(fromWeb(new TransformStream<string, number>(), { highWaterMark: 1 }))

declare const body: NonNullable<Response['body']>
fromWeb(body).pipe(fromWeb(new DecompressionStream('gzip')))
new Response(toWeb(new Readable<Uint8Array>()))

// @ts-expect-error: the chunk types do not fit
fromWeb(new ReadableStream<number>()).pipe(fromWeb(new WritableStream<string>()))
// @ts-expect-error: not a Web stream
fromWeb(new Readable())
// @ts-expect-error: not our stream
toWeb(new ReadableStream())
