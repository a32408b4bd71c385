/** Who takes chunks from a read side. */

/** The pipes of a source. */
export interface Outlet {
  /** True while a destination is full. */
  readonly isBlocked: boolean
  readonly destinations: object[]
  send(chunk: unknown): void
  /** Takes several chunks out of the source's queue at once. False when they have to be sent. */
  carry(): boolean
  /** True when a source that has many chunks at hand should push them as one batch. */
  wantsBatches(): boolean
  /** Resolves when the chunks sent so far have been written, as far as that can be known. */
  flushed(): Promise<unknown>
}

/** A `for await` loop over batches. */
export interface BatchReader {
  /** True when it is through with what it was given, and asks for more. */
  readonly isAsking: boolean
}
