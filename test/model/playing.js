import { Clock } from './clock.js'

/** One playing of a program on the virtual clock. A subclass has `start`, and lists its `streams`. */
export class Playing {
  clock = new Clock(this)
  /** The interesting things that happened, for the statistics. */
  notes = new Set()
  violations = []

  constructor(program) {
    this.program = program
  }

  async play() {
    this.clock.crowding = this.program.crowding ?? 0
    this.clock.turnMs = this.program.turnMs ?? 0
    this.clock.after(0, () => this.start())
    await this.clock.play()
    return this
  }

  note(what) {
    this.notes.add(what)
  }

  violate(rule) {
    this.violations.push(rule)
  }

  idle() {
    return false
  }

  /** A stream that spins is destroyed, or it would disturb the programs that follow. */
  restless() {
    this.violate('the program comes to rest')
    for (const stream of this.streams) stream.destroy()
  }

  uncaught(error) {
    this.violate(`uncaught: ${error?.stack ?? error}`)
  }

  libraryTimerFired() {
    this.violate('the library sets no timer')
  }
}
