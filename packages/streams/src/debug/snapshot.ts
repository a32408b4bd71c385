/** What `explain` knows of one stream, in the same words for ours and for foreign ones. */

/** Where a stream is in its life. */
export type StageState = 'unused' | 'opening' | 'open' | 'destroying' | 'closed'

/** Who takes the output of a stream. */
export type Reader =
  | 'none'
  | 'paused'
  /** A pipe or a listener takes chunks as they come, or a loop waits for the next. */
  | 'ready'
  /** A destination has to drain first. */
  | 'blocked'
  /** A caller of `read()` has not asked for the next chunk. */
  | 'away'
  /** An iterator has not, and holds back the pipes and listeners beside it too. */
  | 'iterator'

export interface SideSnapshot {
  buffered: number
  highWaterMark: number
  progress: 'active' | 'ending' | 'done'
  hasChunks: boolean
  /** The side pushes back on whoever fills it. */
  isFull: boolean
  /** The hook that has not called back. */
  hook: string | null
  /** That hook has returned a promise, which completes it. */
  hasPromised?: boolean
}

export interface WriteSnapshot extends SideSnapshot {
  isCorked: boolean
}

export interface ReadSnapshot extends SideSnapshot {
  reader: Reader
  /** More has been asked for, and nothing has been pushed since. */
  awaitsPush: boolean
  /** It makes its chunks in a `_read` of its own. */
  hasReadHook: boolean
}

export interface Snapshot {
  name: string
  kind: 'ours' | 'foreign' | 'function'
  state: StageState
  error: Error | null
  /** Its output is made from its input, so a full output holds the input up. */
  isTransform: boolean
  /** It has work in hand that waits for nothing but its turn. */
  isMoving: boolean
  /** `_open` or `_destroy`, if it has not called back. */
  hook: string | null
  write: WriteSnapshot | null
  read: ReadSnapshot | null
}

/** A source and its destination. */
export type Pipe = [from: object, to: object]

/** The name of the class of `stream`, or of the nearest one that has a name. */
export function className(stream: object): string {
  let type = stream.constructor
  while (type && !type.name) type = Object.getPrototypeOf(type)
  return type?.name ?? 'Object'
}
