/** The requests for more of one side that makes its own chunks: calls of `_read`, or `drain` events. */
export class Requests {
  /** The virtual time of each. */
  times = []
  /** The numbers of those that have come first in a turn that the library had asked for. */
  waited = new Set()
  lastTask = 0

  /** Those whose numbers are in `slowOnes` take a turn, as they would in a slow hook. */
  constructor(run, slowOnes) {
    this.run = run
    this.slowOnes = slowOnes
  }

  get count() {
    return this.times.length
  }

  add() {
    const { isLibraryTurn, tasksRun, now } = this.run.clock
    if (isLibraryTurn && tasksRun !== this.lastTask) this.waited.add(this.count)
    this.lastTask = tasksRun
    this.times.push(now)
  }

  /** Runs `answer` for the next request: at once, or in the next turn if that is a slow one. */
  pace(answer) {
    if (this.slowOnes.delete(this.count)) this.run.inNextTurn(answer)
    else answer()
  }
}
