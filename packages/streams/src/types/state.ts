/** What packages built on streamx read from `_readableState` and `_writableState`. */
export interface SideState {
  /** The weight at which the side pushes back. */
  highWaterMark: number
  /** Applied to each chunk on its way into the queue. */
  map: ((chunk: never) => unknown) | null
  /** The weight of the queued chunks. */
  readonly buffered: number
  /** The queued chunks: only their number is public. */
  readonly queue: { readonly length: number }
  /** The hook of this side has been called, and has not completed. */
  readonly busy: boolean
  /** `push(null)` or `end()` has been called, and `ended` is still false. */
  readonly ending: boolean
  /** `end` or `finish` has been emitted. */
  readonly ended: boolean
  /** Why the stream was destroyed; `STREAM_DESTROYED` after a plain `destroy()`. */
  readonly error: Error | null
}
