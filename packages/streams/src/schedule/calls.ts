import type { Task } from '../platform/tasks.js'
import { type Asker, awaitTurn, CALLS, isOverdrawn } from './budget.js'

/** The clock costs more than a quick call, so it is read once in up to this many. */
const MAX_STRIDE = 64

/** The budget as a stage sees it, which calls a function in a loop. */
export class CallBudget implements Asker {
  asks = 0
  turn = -1
  private left = 0
  private most = 0

  /** How many calls may be made before this is asked again. At 0, the stage takes the `nextTurn`. */
  allowance(): number {
    if (this.left > 0) return this.left
    // A share of the most calls that have fitted into a turn, so that slow ones overrun it by no more.
    const isOver = isOverdrawn(this, CALLS)
    this.most = isOver ? 0 : Math.max(this.most, this.asks)
    this.left = isOver ? 0 : Math.min(2 + (this.most >> 2), MAX_STRIDE)
    return this.left
  }

  spend(calls: number): void {
    this.asks += calls
    this.left -= calls
  }

  nextTurn(resume: Task): void {
    awaitTurn(resume)
  }
}
