/** Questions about a Node stream, whatever its kind. */
import { isStream } from '../../engine/predicates.js'
import { type AnyStream, has } from '../shape.js'
import { connectionOf, isOutgoingMessage } from './http-outgoing.js'
import { isBodiless } from './http2-response.js'
import { isHttp2Message, isHttp2Stream } from './http2-stream.js'
import { isSocket } from './socket.js'
import { isStdio } from './stdio.js'

declare const process: { stdin: unknown }

/** The sides of a stream that has state, or of an HTTP message; `null` for any other value. */
export function sidesOf(value: unknown): { readable: boolean; writable: boolean } | null {
  if (!has(value, 'on')) return null
  const stream = value as AnyStream & { fd?: unknown }
  if (!isStream(stream)) {
    return has(stream, 'setHeader') ? { readable: false, writable: true } : null
  }
  // On a terminal these are sockets with both sides.
  if (isStdio(stream)) return { readable: false, writable: true }
  if (stream.fd === 0 && stream === process.stdin) return { readable: true, writable: false }
  const { _readableState: read, _writableState: write } = stream
  const writable = Boolean(write) && write?.writable !== false
  return { readable: Boolean(read) && (read?.readable !== false || !writable), writable }
}

/** The stream that carries the writes: the stream itself, or what lies under an HTTP message. */
export function carrierOf(stream: AnyStream): AnyStream {
  if (isOutgoingMessage(stream)) return connectionOf(stream) ?? stream
  return isHttp2Message(stream) ? stream.stream : stream
}

/** False once writes go nowhere. Sockets and zlib report success for one that was cut off. */
export function isAlive(stream: AnyStream): boolean {
  const carrier = carrierOf(stream)
  return isBodiless(stream) || !(stream.destroyed || carrier.destroyed || carrier.errored)
}

/** True for a file, a socket, an HTTP message or standard output, which know nothing of chunks. */
export function takesBytes(stream: AnyStream): boolean {
  const isFile = 'autoClose' in stream && 'bytesWritten' in stream
  const isHttp = isOutgoingMessage(stream) || isHttp2Stream(stream) || isHttp2Message(stream)
  const isBytes = isFile || isHttp || isSocket(stream) || isStdio(stream)
  return isBytes && !stream._writableState?.objectMode
}
