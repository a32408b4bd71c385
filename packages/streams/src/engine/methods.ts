/** The public methods that a fast path has to tell from an override, by identity. */

import { running } from '../schedule/loop.js'
import type { Host } from './hooks/host.js'
import type { Lifecycle } from './lifecycle.js'
import type { ReadSide } from './read/read-side.js'
import type { WriteCallback } from './write/receipts.js'

export function push(this: Host, chunk: unknown): boolean {
  // Most pushes come from the stream's own hook, and to ask a subclass for a field is slow.
  const life = running?.life as Lifecycle | undefined
  return (life?.stream === this ? (life.readSide as ReadSide) : this._readableState).push(chunk)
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
