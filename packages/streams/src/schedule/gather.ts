/** Letting chunks that are only promises apart travel as one batch. None waits for a timer or I/O. */
import { soon } from '../platform/portable.js'
import type { Task } from '../platform/tasks.js'

/** How many microtasks without a write end the wait of a `_writev`. */
const PATIENCE = 12

/**
 * For whoever makes chunks: it keeps them until the promises that settle at once have done so.
 * Returns the function that asks for `handOver` then.
 */
export function gatherUntilPause(handOver: Task): Task {
  let isOwed = false
  const onPause = (): void => {
    isOwed = false
    handOver()
  }
  return (): void => {
    if (isOwed === true) return
    isOwed = true
    soon(onPause)
  }
}

/**
 * For a `_writev`, whose writers are unknown. It counts microtasks: a tick could come after one
 * that destroys the stream.
 */
export class WriteGathering {
  private length = 0
  private patience = 0

  /** True when a queue of `length` chunks waits another microtask for more. */
  goesOn(length: number): boolean {
    if (length !== this.length) this.patience = PATIENCE
    this.length = length
    return this.patience-- > 0
  }

  /** The `length` chunks that are queued have gathered for long enough. */
  settle(length: number): void {
    this.length = length
    this.patience = 0
  }
}
