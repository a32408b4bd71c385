import { Buffer } from 'node:buffer'
import type { Duplex, DuplexOptions, Readable, Writable } from '@x/streams'
import { checkOptional } from '../shared/arguments.js'
import type { BridgeOptions } from '../shared/bridge.js'
import { NodeBridge } from './node-bridge.js'
import { type NodeStream, sidesOfNode } from './traits.js'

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

/** A `Writable` over standard output or error, which it never closes. */
export function fromNode(stream: Writes & { fd: 1 | 2 }, options?: Options<Bytes>): Writable<Bytes>
/** A `Readable` over standard input. */
export function fromNode<T = Buffer>(
  stream: Reads & { fd: 0 },
  options?: Options<T>
): Readable<Stated<T>>
/** A `Duplex` over a Node one. The writes of one tick reach it as one `writev`. */
export function fromNode<In = Bytes, Out = Buffer>(
  stream: Reads & Writes,
  options?: Options<In, Out>
): Duplex<Stated<In>, Stated<Out>>
/** A `Readable` over a Node one, which is not read until this one is. */
export function fromNode<T = Buffer>(stream: Reads, options?: Options<T>): Readable<Stated<T>>
/** A `Writable` over a Node one. The writes of one tick reach it as one `writev`. */
export function fromNode<T = Bytes>(stream: Writes, options?: Options<T>): Writable<Stated<T>>
export function fromNode(value: unknown, given?: object | null): unknown {
  const sides = sidesOfNode(value)
  const node = value as NodeStream
  checkOptional(given, 'options', 'object')
  const { coalesce, ...options }: FromNodeOptions = given ?? {}
  checkOptional(coalesce, 'coalesce', 'boolean')
  if (!node._writableState?.objectMode && options.byteLength == null) {
    options.byteLengthWritable ??= weighBytes
  }
  return new NodeBridge(node, sides, options, coalesce ?? true).stream
}
