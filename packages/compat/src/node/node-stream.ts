import type { Duplex } from 'node:stream'
import { StreamError } from '@x/streams'
import { type AnyStream, carrierOf } from '@x/streams/internal'

/** A stream of Node or readable-stream, or an HTTP message. It may lack a side, and accessors. */
export type NodeStream = Duplex & AnyStream

/** Why a Node stream is gone: its own error, or else that it closed too soon. */
export function deathOf(node: NodeStream, reported?: Error | null): Error {
  return (
    node.errored ??
    carrierOf(node).errored ??
    reported ??
    StreamError.PREMATURE_CLOSE('The Node stream closed before it was done')
  )
}

/** Empties the buffer of a stream that has failed. */
export function takeBuffered(node: NodeStream): unknown[] {
  const { length = 0, objectMode } = node._readableState ?? {}
  const chunks: unknown[] = []
  // Counted, since a stream that has only emitted an error goes on refilling.
  for (let left = length; left > 0; ) {
    // Of bytes, this gives all that is there on Node 20, and the first chunk on Node 26.
    const chunk = node.read()
    if (chunk === null) break
    chunks.push(chunk)
    left -= objectMode ? 1 : chunk.length
  }
  return chunks
}
