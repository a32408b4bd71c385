/** Telling by its shape what a value can do as a stream. */

/** One side's state, in Node and in readable-stream. */
export interface ForeignState {
  length?: number
  objectMode?: boolean
  /** False on the side that a duplex was made without. */
  readable?: boolean
  writable?: boolean
  autoDestroy?: boolean
  emitClose?: boolean
  closeEmitted?: boolean
  /** `push(null)` or `end()` was called. In streamx, the side is done. */
  ended?: boolean
  /** `end()` was called. In streamx, that or `push(null)`. */
  ending?: boolean
  endEmitted?: boolean
  /** `_write` has yet to call back; and has yet to return. */
  writing?: boolean
  sync?: boolean
  /** All is written, and `_final` has called back. */
  prefinished?: boolean
  finished?: boolean
  needDrain?: boolean
  corked?: number
  defaultEncoding?: string
  /** Where streamx pipes to. */
  pipeTo?: object | null
}

/** A stream of any library. Any of its properties may be missing. */
export interface AnyStream {
  _readableState?: ForeignState | null
  _writableState?: ForeignState | null
  destroyed?: boolean
  destroying?: boolean
  errored?: Error | null
  /** minipass has no state to read, and tells this way. */
  emittedEnd?: boolean
  readable?: boolean
  readableFlowing?: boolean | null
  writable?: boolean
  writableEnded?: boolean
  writableFinished?: boolean
  writableNeedDrain?: boolean
  on(event: string, listener: (value: never) => void): unknown
  removeListener(event: string, listener: (value: never) => void): unknown
  prependListener?(event: string, listener: (value: never) => void): unknown
  listenerCount?(event: string): number
  emit(event: string, value?: unknown): unknown
  pipe(destination: AnyStream, options?: object): unknown
  unpipe?(destination: AnyStream): unknown
  pause?(): unknown
  resume?(): unknown
  write(chunk: unknown, callback?: (error?: Error | null) => void): unknown
  end(): unknown
  cork?(): void
  uncork?(): void
  destroy?(error?: Error): unknown
  /** What the oldest streams have in place of `destroy`. */
  close?(): unknown
}

/** True for anything that has a method of this name. */
export function has(value: unknown, method: string | symbol): boolean {
  return typeof (value as Record<string | symbol, unknown> | undefined)?.[method] === 'function'
}

/** True for anything that has events and `method`. */
export function canStream(value: unknown, method: 'pipe' | 'write'): value is AnyStream {
  return has(value, 'on') && has(value, method)
}

/** True for a readable stream of any library, but not for a Web stream. */
export function isReadable(value: unknown): value is AnyStream {
  // Node's writable streams have a `pipe` that only fails.
  return canStream(value, 'pipe') && !(value._writableState && !value._readableState)
}
