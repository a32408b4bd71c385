/** How Node's streams, its HTTP messages and the generations of readable-stream differ. */
import type { Duplex } from 'node:stream'
import { wrongKind } from '../shared/arguments.js'
import type { Sides } from '../shared/bridge.js'

interface NodeState {
  length: number
  objectMode: boolean
  /** False on the side that a duplex was made without. */
  readable?: boolean
  writable?: boolean
  autoDestroy?: boolean
  emitClose?: boolean
  closeEmitted?: boolean
  ended?: boolean
  endEmitted?: boolean
  ending?: boolean
  /** All is written, and `_final` has called back. */
  prefinished?: boolean
  finished?: boolean
}

/** Any of those streams. It may lack a side, and old ones lack the newer accessors. */
export interface NodeStream extends Duplex {
  _readableState?: NodeState
  _writableState?: NodeState
  /** On sockets. */
  connecting?: boolean
  fd?: unknown
  /** The rest is on HTTP messages. */
  socket?: NodeStream | null
  req?: NodeStream
  setHeader?: unknown
  headers?: Record<string, unknown>
  aborted?: unknown
  _dumped?: boolean
  _closed?: boolean
}

/** True for an HTTP client's request or a server's response, which have no stream state. */
export function isOutgoingMessage(node: NodeStream): boolean {
  return !node._writableState && typeof node.setHeader === 'function'
}

/** True for a TCP, TLS or IPC socket, which carries bytes and knows nothing of chunks. */
export function isSocket(node: NodeStream): boolean {
  return node.connecting !== undefined
}

/** True for the standard output and error streams, which are never ended or destroyed. */
export function isStandardOutput(node: unknown): boolean {
  return node === process.stdout || node === process.stderr
}

/** Finds the sides of a Node stream, and throws for any other value. */
export function sidesOfNode(value: unknown): Sides {
  const node = Object(value) as NodeStream
  const { _readableState: read, _writableState: write } = node
  const isStream = typeof node.on === 'function' && (read || write || isOutgoingMessage(node))
  if (!isStream) throw wrongKind('The stream', 'a Node stream', value)

  // On a terminal these are sockets with both sides.
  if (isStandardOutput(node)) return { readable: false, writable: true }
  if (node.fd === 0 && value === process.stdin) return { readable: true, writable: false }
  const writable = write ? write.writable !== false : !read
  return { readable: Boolean(read) && (read?.readable !== false || !writable), writable }
}

/** True when `destroy()` leads to `close`. */
export function emitsClose(node: NodeStream): boolean {
  const state = node._writableState ?? node._readableState
  // A socket emits it by itself, although its state says that it does not.
  return !state || state.emitClose === true || isSocket(node)
}

/** True when the stream closes once its sides are done. An HTTP message waits for the other one. */
export function closesItself(node: NodeStream): boolean {
  return emitsClose(node) && (node._writableState ?? node._readableState)?.autoDestroy === true
}

/** True when no `close` is to come. Where the stream does not say, a destroyed one counts. */
export function hasClosed(node: NodeStream): boolean {
  const state = node._writableState ?? node._readableState
  return Boolean(state?.closeEmitted ?? node._closed ?? node.destroyed)
}

/** True for a destroyed readable-stream 2 or 3, which may yet end and finish as if all were well. */
export function isDeadLegacy(node: NodeStream): boolean {
  return node.destroyed && node.errored === undefined && !isOutgoingMessage(node)
}

/** True when Node has thrown an HTTP body away, as it does with an unread one after the reply. */
export function lostItsBody({ _dumped, headers }: NodeStream): boolean {
  if (!_dumped || !headers) return false
  return 'transfer-encoding' in headers || Number(headers['content-length']) > 0
}

/** The stream that carries the writes: its own, or for an HTTP/1 message its socket. */
export function carrierOf(node: NodeStream): NodeStream {
  return node._closed === undefined ? node : (node.socket ?? connectionAwaitedBy(node) ?? node)
}

/** The connection of a response that waits behind another one. It hears nothing of it so far. */
export function connectionAwaitedBy(node: NodeStream): NodeStream | null {
  return (isOutgoingMessage(node) && !node.socket && node.req?.socket) || null
}
