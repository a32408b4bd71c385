import { CallBudget, now } from '../support/door.js'

/** A turn of the event loop that takes longer than this may have had work left over. */
const CALM_MS = 2
const CALM_TURNS = 3
/** The thread may stay busy for good, with other work. */
const MOST_TURNS = 48

/**
 * The time to catch up after a burst. A reader that waits for nothing but the thread is through
 * once that has nothing to do, which shows in some quick turns of the event loop in a row.
 */
export class Grace {
  private readonly budget = new CallBudget()
  private turnsLeft = 0
  private calmTurns = 0
  private lastTurnAt = 0
  private isWaiting = false

  constructor(private readonly onOver: () => void) {}

  start(): void {
    this.turnsLeft = MOST_TURNS
    this.calmTurns = 0
    if (!this.isWaiting) this.awaitTurn()
  }

  stop(): void {
    this.turnsLeft = 0
  }

  private awaitTurn(): void {
    this.isWaiting = true
    this.lastTurnAt = now()
    this.budget.nextTurn(() => this.countTurn())
  }

  private countTurn(): void {
    this.isWaiting = false
    if (this.turnsLeft === 0) return
    this.calmTurns = now() - this.lastTurnAt < CALM_MS ? this.calmTurns + 1 : 0
    if (--this.turnsLeft > 0 && this.calmTurns < CALM_TURNS) this.awaitTurn()
    else this.onOver()
  }
}
