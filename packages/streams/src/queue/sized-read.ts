/** Cutting a piece of a given size out of queued bytes or text, for `read(size)`. */
import { isBytes } from '../base/bytes.js'
import { nativeBuffer } from '../base/text/encodings.js'
import { type ChunkQueue, peek } from './queue.js'

type Sized = string | Uint8Array

/** True for bytes and text. */
export function isSized(chunk: unknown): chunk is Sized {
  return typeof chunk === 'string' || isBytes(chunk)
}

function isOfKind(chunk: unknown, first: Sized): chunk is Sized {
  return isSized(chunk) && typeof chunk === typeof first
}

/** How much the queue lacks of `size`. Nothing, if a chunk of another kind ends the piece. */
export function shortfall(queue: ChunkQueue, size: number): number {
  const first = peek(queue, 0) as Sized
  for (let index = 0; index < queue.length && size > 0; index++) {
    const chunk = peek(queue, index)
    size = isOfKind(chunk, first) ? size - chunk.length : 0
  }
  return Math.max(size, 0)
}

/** Takes up to `size` from the front of the queue. `putBack` gets the rest of a chunk that is cut. */
export function takePiece(queue: ChunkQueue, size: number, putBack: (rest: Sized) => void): Sized {
  const first = peek(queue, 0) as Sized
  const parts: Sized[] = []
  let length = 0
  while (length < size && queue.length > 0 && isOfKind(peek(queue, 0), first)) {
    let part = queue.takeFirst() as Sized
    const wanted = size - length
    if (part.length > wanted) {
      putBack(typeof part === 'string' ? part.slice(wanted) : part.subarray(wanted))
      part = typeof part === 'string' ? part.slice(0, wanted) : part.subarray(0, wanted)
    }
    length += part.length
    parts.push(part)
  }
  if (parts.length === 1) return parts[0]
  if (typeof first === 'string') return parts.join('')
  const piece = nativeBuffer()?.allocUnsafe(length) ?? new Uint8Array(length)
  length = 0
  for (const part of parts) {
    piece.set(part as Uint8Array, length)
    length += part.length
  }
  return piece
}
