import { later } from '../schedule/scheduler.js'

/** Enough for a few items of an async generator. */
const MICROTASKS = 16

/** Runs `task` when the promises that settle at once have had their chance, and before any I/O. */
export function soon(task: () => void, left = MICROTASKS): void {
  later(left > 0 ? (): void => soon(task, left - 1) : task)
}
