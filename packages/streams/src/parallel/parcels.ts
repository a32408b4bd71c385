/** Chunks on their way from one thread to another. */
import { Buffer } from 'node:buffer'
import { StreamError } from '../index.js'

export interface Parcel {
  chunks: unknown[]
  /** The positions of the chunks that were a `Buffer`, which a clone is not. */
  buffers: number[]
  /** Memory of our own, which moves and is not copied. */
  moved: ArrayBufferLike[]
}

/** The chunks that can be cloned, up to the first that cannot, and the error for that one. */
export interface Salvage {
  parcel: Parcel
  error: Error
}

export function asBuffer(bytes: ArrayBufferView): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
}

/** The memory of `bytes` must be theirs alone. It is gone once the parcel is sent. */
export function packOwnBytes(bytes: Uint8Array): Parcel {
  return { chunks: [bytes], buffers: [0], moved: [bytes.buffer] }
}

/** It keeps the array. */
export function pack(chunks: unknown[]): Parcel {
  const buffers: number[] = []
  for (let index = 0; index < chunks.length; index++) {
    const chunk = chunks[index]
    if (!(chunk instanceof Uint8Array)) continue
    if (Buffer.isBuffer(chunk)) buffers.push(index)
    // The clone of a view brings all of its memory along.
    if (chunk.byteLength < chunk.buffer.byteLength) chunks[index] = new Uint8Array(chunk)
  }
  return { chunks, buffers, moved: [] }
}

export function unpack({ chunks, buffers }: Parcel): unknown[] {
  for (const index of buffers) chunks[index] = asBuffer(chunks[index] as Uint8Array)
  return chunks
}

export function canClone(value: unknown): boolean {
  try {
    structuredClone(value)
    return true
  } catch {
    return false
  }
}

/** `subject` is what the message calls the value, and `cause` what cloning it threw. */
export function notCloneable(subject: string, cause: unknown): Error {
  const message = `${subject} cannot be cloned for another thread: ${(cause as Error)?.message}`
  return new StreamError(message, 'BAD_ARGUMENT', { cause })
}

/** What is left of a parcel that could not be sent because of `cause`. */
export function salvage({ chunks, buffers }: Parcel, subject: string, cause: unknown): Salvage {
  const firstBad = chunks.findIndex((chunk) => !canClone(chunk))
  const count = Math.max(firstBad, 0)
  return {
    parcel: {
      chunks: chunks.slice(0, count),
      buffers: buffers.filter((index) => index < count),
      moved: []
    },
    error: notCloneable(subject, cause)
  }
}
