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
}
