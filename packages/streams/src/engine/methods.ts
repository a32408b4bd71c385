/** The public methods that a fast path has to tell from an override, by identity. */
import type { Host } from './host.js'
import type { ReadSide } from './read-side.js'
import type { WriteCallback } from './receipts.js'

export function push(this: Host, chunk: unknown): boolean {
  return this._readableState.push(chunk)
}

/** Calls the stream's `push`, or goes straight to its side if that is not overridden. */
export function pushInto(side: ReadSide, chunk: unknown): void {
  if (side.stream.push === push) side.push(chunk)
  else side.stream.push(chunk)
}

export function write(
  this: Host,
  chunk: unknown,
  encoding?: unknown,
  callback?: WriteCallback
): boolean {
  const side = this._writableState
  if (encoding === undefined && callback === undefined) return side.write(chunk)
  return typeof encoding === 'function'
    ? side.writeWith(chunk, null, encoding as WriteCallback)
    : side.writeWith(chunk, encoding, callback)
}
