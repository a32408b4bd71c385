import { isBytes } from '../../base/bytes.js'
import { mustBe } from './checks.js'

interface BufferClass {
  from(text: string): Uint8Array
  allocUnsafe(size: number): Uint8Array
  isBuffer(value: unknown): boolean
}

/** Read off the global object, so that no bundler adds a polyfill. */
const { Buffer: NativeBuffer } = globalThis as { Buffer?: BufferClass }

export const NO_BYTES: Uint8Array = new Uint8Array(0)

/** A chunk as bytes, without a copy. `stage` is the name that the error gives. */
export function asBytes(chunk: unknown, stage: string): Uint8Array {
  if (isBytes(chunk)) return chunk
  if (ArrayBuffer.isView(chunk)) {
    return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
  }
  // By its name, as it may be of another realm.
  const memory = chunk as ArrayBuffer | null | undefined
  if (memory?.[Symbol.toStringTag] === 'ArrayBuffer') return new Uint8Array(memory)
  throw mustBe(`A chunk for ${stage}`, 'bytes or a string', chunk)
}

export function isBuffer(bytes: Uint8Array): boolean {
  return NativeBuffer?.isBuffer(bytes) === true
}

/** Room for `size` bytes, not cleared: a `Buffer` if `model` is one. */
export function allocateLike(model: Uint8Array, size: number): Uint8Array {
  return NativeBuffer?.isBuffer(model) ? NativeBuffer.allocUnsafe(size) : new Uint8Array(size)
}

export function concat(head: Uint8Array, tail: Uint8Array): Uint8Array {
  const joined = allocateLike(tail, head.length + tail.length)
  joined.set(head)
  joined.set(tail, head.length)
  return joined
}

export function utf8Bytes(text: string): Uint8Array {
  return NativeBuffer?.from(text) ?? new TextEncoder().encode(text)
}
