/** What the runtime needs of its platform. In Node, Bun and Deno, `node.ts` takes this file's place. */
import { later, nextTurn, type Task } from './tasks.js'

export { hearAbort } from './abort.js'
export { LazyEmitter, prepareListeners } from './emitter.js'
export { FIFO } from './linked-queue.js'

/** An async context, as `AsyncLocalStorage` sees it. */
export interface Context {
  runInAsyncScope<T, Result>(task: (value: T) => Result, self: unknown, value: T): Result
}

const ONLY_CONTEXT: Context = { runInAsyncScope: (task, self, value) => task.call(self, value) }

/** The async context of this call. Only Node has more than one. */
export function currentContext(): Context {
  return ONLY_CONTEXT
}

/** Enough for a few items of an async generator. */
const MICROTASKS = 16

/** Runs `task` when the promises that settle at once have had their chance, and before any I/O. */
export function soon(task: Task, left = MICROTASKS): void {
  later(left > 0 ? (): void => soon(task, left - 1) : task)
}

const { queueMicrotask = later } = globalThis as Partial<typeof globalThis>

/** Throws `error` where no hook or promise can catch it. */
export function throwLater(error: unknown): void {
  queueMicrotask(() => {
    throw error
  })
}

/** Runs `task` once timers and I/O have had their turn, for whoever does not wait for that. */
export const whenTurnEnds: (task: Task) => void = nextTurn

/** True when the platform's own pipeline would take a close without `finish` for a failure. */
export function isFinishAwaited(_stream: { listenerCount?(event: string): number }): boolean {
  return false
}
