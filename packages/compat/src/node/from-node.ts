import { Buffer } from 'node:buffer'
import {
  type Duplex,
  type DuplexOptions,
  isStreamx,
  type Readable,
  Stream,
  StreamError,
  type Writable
} from '@x/streams'
import { sidesOf } from '@x/streams/internal'
import { checkOptional, wrongKind } from '../shared/arguments.js'
import type { BridgeOptions } from '../shared/bridge.js'
import type { Taking, Yielding } from '../shared/own-stream.js'
import { NodeBridge } from './node-bridge.js'
import type { NodeStream } from './node-stream.js'
import { toNode } from './to-node.js'

/** The options of `fromNode`. */
export interface FromNodeOptions<In = unknown, Out = In>
  extends BridgeOptions<In, Out>,
    Pick<DuplexOptions<In, Out>, 'maxBatchSize' | 'maxBatchBytes'> {
  /** `false` sends each write alone. By default the writes of one tick go as one `writev`. */
  coalesce?: boolean | null
}

type Bytes = Uint8Array | string
/** `T` as it is given or defaulted, never as the context would have it. */
type Stated<T> = [T][T extends unknown ? 0 : never]
/** The little that tells the sides apart: the full interfaces rule out some streams' own types. */
type Reads = { read(): unknown; wrap(stream: never): unknown }
type Writes = { write(chunk: never): boolean; end(): unknown }
type Options<In, Out = In> = FromNodeOptions<NoInfer<In>, NoInfer<Out>> | null

/** Weighs a string by its bytes, so that short ones fill a batch as buffers would. */
function weighBytes(chunk: unknown): number {
  if (chunk instanceof Uint8Array) return chunk.length || 1
  if (typeof chunk === 'string') return Buffer.byteLength(chunk) || 1
  return (chunk as ArrayBufferView | null | undefined)?.byteLength || 1
}

/** Gives a stream of streamx, or of a second copy of this library, the face of a Node one. */
function asNodeStream(value: unknown): NodeStream {
  if (!isStreamx(value)) return value as NodeStream
  if (!(value instanceof Stream)) return toNode(value as Duplex, { objectMode: true }) as NodeStream
  throw StreamError.BAD_ARGUMENT('The stream is one of @x/streams already, and needs no bridge')
}

/** A `Writable` over standard output or error, which it never closes. */
export function fromNode(stream: Writes & { fd: 1 | 2 }, options?: Options<Bytes>): Writable<Bytes>
/** A `Readable` over standard input. */
export function fromNode<T = Buffer>(
  stream: Reads & { fd: 0 },
  options?: Options<T>
): Readable<Stated<T>>
/**
 * A `Duplex` over a Node one. The writes of one tick reach it as one `writev`.
 *
 * @example
 * ```ts
 * import { PassThrough } from 'node:stream'
 * import { fromNode } from '@x/compat'
 *
 * const echo = fromNode(new PassThrough())
 * echo.end('hello')
 * for await (const chunk of echo) console.log(chunk.toString()) // 'hello'
 * ```
 */
export function fromNode<In = Bytes, Out = Buffer>(
  stream: Reads & Writes,
  options?: Options<In, Out>
): Duplex<Stated<In>, Stated<Out>>
/** A `Readable` over a Node one, which is not read until this one is. */
export function fromNode<T = Buffer>(stream: Reads, options?: Options<T>): Readable<Stated<T>>
/**
 * A `Writable` over a Node one. The writes of one tick reach it as one `writev`.
 *
 * @example
 * ```ts
 * import { createWriteStream } from 'node:fs'
 * import { fromNode } from '@x/compat'
 * import { drained } from '@x/streams'
 *
 * const log = fromNode(createWriteStream('events.log'))
 * for (let n = 0; n < 100; n++) log.write(`event ${n}\n`) // one system call for all
 * console.log(await drained(log)) // true
 * log.end()
 * ```
 */
export function fromNode<T = Bytes>(stream: Writes, options?: Options<T>): Writable<Stated<T>>
/** A `Duplex` over one of streamx, or of a second copy of this library. */
export function fromNode<In, Out>(
  stream: Taking<In> & Yielding<Out>,
  options?: Options<In, Out>
): Duplex<In, Out>
/** A `Readable` over one of streamx, or of a second copy of this library. */
export function fromNode<T>(stream: Yielding<T>, options?: Options<T>): Readable<T>
/** A `Writable` over one of streamx, or of a second copy of this library. */
export function fromNode<T>(stream: Taking<T>, options?: Options<T>): Writable<T>
export function fromNode(value: unknown, given?: object | null): unknown {
  checkOptional(given, 'options', 'object')
  const { coalesce, ...options }: FromNodeOptions = given ?? {}
  checkOptional(coalesce, 'coalesce', 'boolean')
  const node = asNodeStream(value)
  const sides = sidesOf(node)
  if (!sides) throw wrongKind('The stream', 'a Node stream', value)
  if (!node._writableState?.objectMode && options.byteLength == null) {
    options.byteLengthWritable ??= weighBytes
  }
  return new NodeBridge(node, sides, options, coalesce ?? true).stream
}
