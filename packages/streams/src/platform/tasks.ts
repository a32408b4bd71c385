/** The ways to run something later that all platforms share. None leans on what fake timers replace. */

export type Task = () => void

interface Immediate {
  _onImmediate?: Task
  unref?(): void
}

const SETTLED = Promise.resolve()
const { setImmediate, setTimeout, MessageChannel, navigator } = globalThis as typeof globalThis & {
  navigator?: { userAgent?: string }
  setImmediate?: (task: Task) => Immediate | undefined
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

/** Runs `task` after timers and I/O have had their turn. Returns Node's immediate, if it is one. */
export function nextTurn(task: Task): Immediate | undefined {
  const once = onlyOnce(task)
  const immediate = setImmediate?.(once)
  // Any but Node's own may be a fake that never fires.
  if (immediate?._onImmediate === once) return immediate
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
