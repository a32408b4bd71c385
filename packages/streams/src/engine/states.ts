/** Where a stream is in its life. */
export const enum Phase {
  Unused = -2,
  Opening,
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
  Requested,
  /** As soon as the queue is empty. */
  WhenEmpty
}

/** What a write hook has to do with the read side. */
export const enum Output {
  None,
  /** The hook is `_transform`: its result is pushed. */
  Pushed,
  /** An overriding `_write` passes chunks on to the transform's own. */
  Indirect
}

/** Where the hook of one side is. */
export const enum Flight {
  None,
  /** It has been called, and has not returned. */
  InCall,
  /** It has returned, and has yet to complete. The read side counts on from here. */
  Pending
}

/**
 * What the loop of a stream is doing. `Ready` and `Running` also vouch that nothing has changed, so
 * the hot loops test their many conditions once, and from then on only this.
 */
export const enum Loop {
  /** Waiting for the event loop's next turn. */
  Yielded = -1,
  Resting,
  /** Resting, and as fit for a hand-off as it was after the last one. */
  Ready,
  Running,
  /** Running, and something has changed that calls for another pass. */
  Again
}
