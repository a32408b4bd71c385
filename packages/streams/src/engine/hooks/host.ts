import type { ReadSide } from '../read/read-side.js'
import type { WriteSide } from '../write/write-side.js'

/** Completes a hook. Only the hooks of a transform have a result. */
export type Done = (error?: Error | null, result?: unknown) => void
export type Hook = (this: Host, done: Done) => unknown
export type ChunkHook = (this: Host, chunk: unknown, done: Done, doneAgain?: Done) => unknown

/**
 * A stream as the engine sees it. Users subclass streams, so each property read here is a slow,
 * megamorphic one; and they replace hooks and methods at any time, so none may be cached.
 */
export interface Host {
  _readableState: ReadSide
  _writableState: WriteSide
  _events?: { drain?: unknown }
  _open: Hook
  _read: Hook
  _write: ChunkHook
  _writev: ChunkHook
  _final: Hook
  _transform: ChunkHook
  _transformv: ChunkHook
  _flush: Hook
  _predestroy(): unknown
  _destroy: Hook
  writable?: boolean
  push(chunk: unknown): boolean
  setEncoding(encoding: string): unknown
  write(chunk: unknown): boolean
  destroy(error?: Error | null): unknown
  emit(event: string, value?: unknown): boolean
  on(event: string, listener: () => void): unknown
  listenerCount(event: string): number
  once(event: string, listener: () => void): unknown
  removeListener(event: string, listener: () => void): unknown
}
