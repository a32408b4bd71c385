const { queueMicrotask } = globalThis as Partial<typeof globalThis>

/** Runs `task` on `process.nextTick` in Node, and elsewhere on a microtask. */
export function queueTick(task: () => void): void {
  if (queueMicrotask) queueMicrotask(task)
  else Promise.resolve().then(task)
}
