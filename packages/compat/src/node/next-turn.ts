// Taken at load, so that fake timers installed later cannot keep a stream from closing.
const { setImmediate } = globalThis

/** Runs `task` when Node's ticks, and the promises that they settle, are over. */
export function nextTurn(task: () => void): void {
  setImmediate(task)
}
