/** The public methods that a fast path has to tell from an override, by identity. */
import type { Host } from './host.js'
import type { WriteCallback } from './receipts.js'

export function push(this: Host, chunk: unknown): boolean {
  return this._readableState.push(chunk)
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
