import type { Host } from './host.js'
import type { WriteCallback } from './receipts.js'

/** The public `write`. It lives here because a pipe has to tell it from an override. */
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
