import { wrongKind } from '../shared/arguments.js'
import { sidesOf, type Yielding } from '../shared/own-stream.js'
import { toWeb } from './to-web.js'

/** A `Uint8Array` whose memory is not shared, as the DOM's declarations ask of a body. */
type Bytes = ReturnType<Uint8Array['slice']>

/** An interface, so that the compiler names it when it is given a stream of objects. */
interface StreamOfTextOrBytes extends Yielding<string | Uint8Array> {}

function bytesOf(chunk: unknown, encoder: TextEncoder): Bytes | null {
  if (typeof chunk === 'string') return encoder.encode(chunk) as Bytes
  if (!ArrayBuffer.isView(chunk)) return null
  return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength) as Bytes
}

/** The Web stream of what `stream` yields, whether or not it has a write side too. */
function outputOf(stream: Yielding<unknown>): ReadableStream<unknown> {
  const { readable, writable } = sidesOf(stream)
  if (!readable) throw wrongKind('The stream of a body', 'readable', stream)
  return writable
    ? toWeb(writable as Yielding<unknown> & typeof writable).readable
    : toWeb(readable)
}

/**
 * The output of `stream` as the body of a `Response` or a request: bytes as they are, and text as
 * UTF-8. Any other chunk fails both with `BAD_ARGUMENT`. Cancelling it destroys `stream`.
 *
 * @example
 * ```ts
 * import { toBody } from '@x/compat/web'
 * import { pipeline } from '@x/streams'
 * import { map } from '@x/streams/stages'
 *
 * const rows = [{ id: 1 }, { id: 2 }]
 * const text = pipeline(rows, map((row) => `${row.id};`))
 * console.log(await new Response(toBody(text)).text()) // '1;2;'
 * ```
 */
export function toBody(stream: StreamOfTextOrBytes): ReadableStream<Bytes> {
  const reader = outputOf(stream).getReader()
  const encoder = new TextEncoder()
  let isCancelled = false

  async function pull(body: ReadableStreamDefaultController<Bytes>): Promise<void> {
    const { done, value } = await reader.read()
    if (isCancelled) return
    if (done) return body.close()
    const bytes = bytesOf(value, encoder)
    if (bytes) return body.enqueue(bytes)
    const error = wrongKind('A chunk of a body', 'text or bytes, as from JSON.stringify', value)
    await reader.cancel(error)
    throw error
  }

  function cancel(reason: unknown): Promise<void> {
    isCancelled = true
    return reader.cancel(reason)
  }

  // The stream reads ahead already.
  return new ReadableStream<Bytes>({ pull, cancel }, { highWaterMark: 0 })
}
