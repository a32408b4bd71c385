import { isBytes } from '../../base/bytes.js'

declare const Buffer: {
  from(text: string, encoding: string): Uint8Array
  concat(chunks: Uint8Array[]): Uint8Array
}

const HIGH_SURROGATE = /[\ud800-\udbff]/

/** The most bytes that a chunk can add to a joined write; `Infinity` if it has to go alone. */
export function mostBytesOf(chunk: unknown): number {
  if (typeof chunk === 'string') return chunk.length * 3
  // An empty one may have lost its memory, which makes a copy throw. Any other is for the stream
  // to refuse.
  return (isBytes(chunk) && chunk.length) || Infinity
}

/** One chunk with the bytes that writing each of `chunks` would give. */
export function join(chunks: Array<string | Uint8Array>, encoding = 'utf8'): string | Uint8Array {
  // In base64 and hex, the parts of a text are not the text of the parts.
  if (/^utf-?8$/i.test(encoding) && chunks.every((chunk) => typeof chunk === 'string')) {
    const text = chunks.join('')
    // Nor if the two halves of a character lie in two chunks, where each is written as U+FFFD.
    const mayMerge = HIGH_SURROGATE.test(text) && chunks.some((part) => endsInHalfAPair(part))
    if (!mayMerge) return text
  }
  return Buffer.concat(
    chunks.map((chunk) => (typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk))
  )
}

function endsInHalfAPair(text: string): boolean {
  return HIGH_SURROGATE.test(text.slice(-1))
}
