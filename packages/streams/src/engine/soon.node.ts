import { nextTurn, onlyOnce } from '../schedule/scheduler.js'
import { queueTick } from './tick.js'

/** From a microtask, a tick comes when the last of them has run, at no cost for each. */
export function soon(task: () => void): void {
  const once = onlyOnce(task)
  queueTick(once)
  // Fake timers may have taken the tick.
  nextTurn(once)
}
