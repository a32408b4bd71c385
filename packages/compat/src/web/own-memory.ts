/** That of all typed arrays, which copies and keeps the class. A `Buffer` has one that does not. */
const { slice } = Uint8Array.prototype

/**
 * The chunk, or a copy if it is a view of more memory than its own bytes. Code written for the Web
 * reads and transfers `chunk.buffer`, and a small `Buffer` shares that with unrelated ones.
 */
export function withOwnMemory(chunk: unknown): unknown {
  if (!ArrayBuffer.isView(chunk) || chunk.byteLength === chunk.buffer.byteLength) return chunk
  // Any but a `DataView`, of whichever realm.
  if ('length' in chunk) return slice.call(chunk)
  const { buffer, byteOffset, byteLength } = chunk
  return new DataView(buffer.slice(byteOffset, byteOffset + byteLength))
}
