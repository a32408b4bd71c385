/** How `explain` sees through a fan-out, whose chunks travel by no pipe. */

/** It is global, since the streams may be of a second copy of this library. */
export const JUNCTION = Symbol.for('@x/streams.junction')

/** What a fan-out, and each of the streams that it feeds, has under `JUNCTION`. */
export interface Junction {
  /** What to call the stream, if its class does not say enough. */
  label?: string
  /** The fan-out that feeds this stream. */
  trunk?: object
  /** The streams that this one feeds. */
  branches?: Iterable<object>
  /** The branches that it waits for just now. */
  awaited?: object[]
  /** How far this stream is behind its trunk, and how far it may be. */
  backlog?: { buffered: number; highWaterMark: number }
}
