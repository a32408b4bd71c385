/** The ways to run something later. None leans on a function that fake timers replace. */
import { queueTick } from '../engine/tick.js'

type Task = () => void

const SETTLED = Promise.resolve()
const { setImmediate, setTimeout, MessageChannel, navigator } = globalThis as typeof globalThis & {
  navigator?: { userAgent?: string }
  setImmediate?: (task: Task) => { _onImmediate?: Task } | undefined
}

/** Runs `task` on a microtask. */
export function later(task: Task): void {
  SETTLED.then(task)
}

/** For a task that is scheduled in two ways, of which the first to come counts. */
export function onlyOnce(task: Task): Task {
  let isOwed = true
  return (): void => {
    if (!isOwed) return
    isOwed = false
    task()
  }
}

/** Runs `task` after timers and I/O have had their turn. */
export function nextTurn(task: Task): void {
  const once = onlyOnce(task)
  // Any but Node's own may be a fake that never fires.
  if (setImmediate?.(once)?._onImmediate === once) return
  // workerd delivers messages without end before it fires a timer.
  if (MessageChannel && navigator?.userAgent !== 'Cloudflare-Workers') {
    // Browsers hold nested timers back by 4 ms, but not messages.
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = (): void => {
      port1.close()
      once()
    }
    port2.postMessage(0)
  } else {
    setTimeout(once)
  }
}

/** Throws `error` where no hook or promise can catch it. */
export function throwLater(error: unknown): void {
  queueTick(() => {
    throw error
  })
}

/** Runs a user's code whose throw is not the stream's failure. */
export function guarded<T>(task: (value: T) => void, value: T): void {
  try {
    task(value)
  } catch (thrown) {
    throwLater(thrown)
  }
}
