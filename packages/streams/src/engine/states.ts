// The hot paths test several of these at once with `|`, so the state of steady flow is 0 in each.

/** Where a stream is in its life. */
export const enum Phase {
  Unused = -3,
  Opening,
  /** It only delivers what it holds, and then fails. */
  Failing,
  Open,
  /** Waiting for the hooks in flight. */
  Destroying,
  /** `_destroy` has been called. */
  Closing,
  Closed
}

/** How near one side is to its end. */
export const enum Progress {
  Active,
  /** `push(null)` or `end()` has been called. */
  Ending,
  /** `_final` has been called. */
  Finalizing,
  /** `end` or `finish` has been emitted. */
  Done
}

/** When `_read` is called. */
export const enum Demand {
  /** Ahead of the reader, up to the mark. */
  Ahead,
  /** Only for a reader who waits. */
  OnRequest,
  /** The same, and `read()` has come up empty. */
  Requested
}

/** What a write hook has to do with the read side. */
export const enum Output {
  None,
  /** An overriding `_write` passes chunks on to the transform's own. */
  Indirect,
  /** The hook is `_transform`: its result is pushed. */
  Chunk,
  /** The hook is `_transformv`: its results are. */
  Batch
}

/** Where the hook of one side is. */
export const enum Flight {
  None,
  /** It has been called, and has not returned. */
  InCall,
  /** It has returned, and has yet to complete. The read side counts on from here. */
  Pending
}
