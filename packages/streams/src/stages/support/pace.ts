import { currentTurn, isOverdue } from '../../schedule/turn.js'

/** The clock costs more than a quick call, so it is read once in up to this many. */
const MAX_STRIDE = 64
/** A stride grows while it takes less than this, and starts again at 1 when it takes four times it. */
const QUICK_MS = 0.25
/** Work of no more calls than this in one turn is a bystander's, and never waits. */
const FEW_CALLS = 10

/**
 * Tells a stage that calls a function in a loop when to let the event loop turn. The engine's own
 * stride will not do: it is fitted to all streams, and this function may be far slower than they.
 */
export class Pace {
  /** How many calls may be made before the next look at the clock. The caller counts it down. */
  left = 1
  private stride = 1
  private lastLook = 0
  private lastAsked = 0
  private turn = -1
  private callsInTurn = 0

  /** True when the `backlog` of calls has to `awaitTurn`. If not, some are `left`. */
  mustWait(backlog: number): boolean {
    return this.left <= 0 && this.look(backlog)
  }

  private look(backlog: number): boolean {
    const time = (globalThis.performance ?? Date).now()
    const elapsed = time - this.lastLook
    const { stride: calls } = this
    this.lastLook = time
    if (elapsed > 4 * QUICK_MS) this.stride = 1
    else if (elapsed < QUICK_MS) this.stride = Math.min(2 * this.stride, MAX_STRIDE)
    this.left = this.stride
    this.callsInTurn += calls
    // To ask reads the clock again. One that has stopped is the engine's to notice.
    if (elapsed > 0 && time - this.lastAsked < QUICK_MS) return false
    const isLate = isOverdue()
    this.lastAsked = time
    if (this.turn !== currentTurn()) this.callsInTurn = calls
    this.turn = currentTurn()
    return isLate && this.callsInTurn + backlog > FEW_CALLS
  }
}
