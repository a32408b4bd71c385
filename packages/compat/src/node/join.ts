import { Buffer } from 'node:buffer'
import { isBytes } from '@x/streams/internal'

/** Node's `write` costs more than copying a chunk of this many bytes. */
const SMALL_CHUNK = 512
/** A batch with fewer chunks has little to gain. */
const FEWEST_CHUNKS = 16
/** A batch with more bytes is not worth holding twice. */
const MOST_BYTES = 1 << 20

/**
 * The same bytes in two chunks, if `batch` is many small ones; else `batch` itself. The last chunk
 * stays apart, so that the batch is a `writev` either way.
 */
export function joinSmallChunks(batch: unknown[]): unknown[] {
  if (batch.length < FEWEST_CHUNKS) return batch
  const last = batch.length - 1
  let size = 0
  for (let i = 0; i < last; i++) {
    const chunk = batch[i]
    // An empty one may have lost its memory, which `set` would throw for.
    if (!isBytes(chunk) || chunk.length === 0) return batch
    size += chunk.length
  }
  if (size > Math.min(last * SMALL_CHUNK, MOST_BYTES)) return batch

  const joined = Buffer.allocUnsafe(size)
  for (let i = 0, offset = 0; i < last; i++) {
    const chunk = batch[i] as Uint8Array
    joined.set(chunk, offset)
    offset += chunk.length
  }
  return [joined, batch[last]]
}
