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
type Options<In, Out = In> = FromNodeOptions<NoInfer<In>, NoInfer<Out>> | null

/** Weighs a string by its bytes, so that short ones fill a batch as buffers would. */
function weighBytes(chunk: unknown): number {
  if (typeof chunk === 'string') return Buffer.byteLength(chunk) || 1
  return (chunk as Uint8Array | null | undefined)?.byteLength || 1
}

/** A `Writable` over standard output or error, which it never closes. */
export function fromNode(
  stream: NodeJS.WritableStream & { fd: 1 | 2 },
  options?: Options<Bytes>
): Writable<Bytes>
/** A `Readable` over standard input. */
export function fromNode<T = Buffer>(
  stream: NodeJS.ReadableStream & { fd: 0 },
  options?: Options<T>
): Readable<NoInfer<T>>
/** A `Duplex` over a Node one. The writes of one tick reach it as one `writev`. */
export function fromNode<In = Bytes, Out = Buffer>(
  stream: NodeJS.ReadWriteStream,
  options?: Options<In, Out>
): Duplex<NoInfer<In>, NoInfer<Out>>
/** A `Readable` over a Node one, which is not read until this one is. */
export function fromNode<T = Buffer>(
  stream: NodeJS.ReadableStream,
  options?: Options<T>
): Readable<NoInfer<T>>
/** A `Writable` over a Node one. The writes of one tick reach it as one `writev`. */
export function fromNode<T = Bytes>(
  stream: NodeJS.WritableStream,
  options?: Options<T>
): Writable<NoInfer<T>>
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
