import type { Task } from '../platform/tasks.js'
import { type Asker, awaitTurn, CALLS, isOverdrawn } from './budget.js'

/** The clock costs more than a quick call, so it is read once in up to this many. */
const MAX_STRIDE = 64

/** The budget as a stage sees it, which calls a function in a loop. */
export class CallBudget implements Asker {
  asks = 0
  turn = -1
  private left = 0

  /** How many calls may be made before this is asked again. At 0, the stage takes the `nextTurn`. */
  allowance(): number {
    if (this.left <= 0 && !isOverdrawn(this, CALLS)) {
      // A share of those so far, so that slow calls overrun the turn by no more than that.
      this.left = Math.min(2 + (this.asks >> 2), MAX_STRIDE)
    }
    return Math.max(this.left, 0)
  }

  spend(calls: number): void {
    this.asks += calls
    this.left -= calls
  }

  nextTurn(resume: Task): void {
    awaitTurn(resume)
  }
}
