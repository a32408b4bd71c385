import { nextTurn } from './scheduler.js'
import { queueTick } from './tick.js'

/** From a microtask, a tick comes when the last of them has run, at no cost for each. */
export function soon(task: () => void): void {
  let isOwed = true
  const once = (): void => {
    if (!isOwed) return
    isOwed = false
    task()
  }
  queueTick(once)
  // Fake timers may have taken the tick.
  nextTurn(once)
}
