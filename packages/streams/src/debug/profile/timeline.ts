/**
 * Shares time out among stages. A moment belongs to the stage whose code is on the stack. If there
 * is none, it belongs to the stage that is next to get something done: that is what the pipeline
 * has waited for, or what has computed behind a promise. So a stage whose result only waits for a
 * busy thread, as that of zlib often does, is not taken for slow.
 */
import { soon } from '../../platform/portable.js'
import { now } from '../../schedule/budget.js'
import type { Meter } from './meter.js'

/** The event loop takes less than this to come round to a callback that is ready. */
const REAL_WAIT_MS = 0.5
/** How far apart the looks at the queues are, for each stage. */
const SAMPLE_MS = 0.02

export type Method = (this: unknown, a?: unknown, b?: unknown, c?: unknown) => unknown

/** For how long the thread has had nothing to do. Only Node tells that from computing. */
function idleMs(time: number): number {
  const { nodeTiming } = Object(globalThis.performance) as { nodeTiming?: { idleTime: number } }
  return nodeTiming?.idleTime ?? time
}

export class Timeline {
  readonly meters = new Set<Meter>()
  /** When the clock was last read. */
  private time = now()
  private sampledAt = this.time
  private depth = 0
  /** The time so far in which the code of some stage was on the stack. */
  private runningMs = 0
  /** The rest of the time, up to where it was last given to a stage. */
  private claimedMs = this.time
  /** Microtasks have run out since the clock was last read, so the thread has been free. */
  private hasPaused = true
  private idleAtPause = idleMs(this.time)
  /** The function stage that has last taken input since then. */
  private reader: Meter | null = null
  /** Last functions that have input in hand. Nothing shows when they work on it, so all waits count. */
  private readonly away = new Set<Meter>()

  /** Calls `method`, and counts its time for `meter`, but for that of other stages inside it. */
  run(meter: Meter, method: Method, self: unknown, a?: unknown, b?: unknown, c?: unknown): unknown {
    if (meter.isTimingDue() || this.hasPaused === true) {
      return this.runTimed(meter, method.bind(self, a, b, c))
    }
    const { depth } = this
    this.depth = depth + 1
    const result = method.call(self, a, b, c)
    this.depth = depth
    this.runningMs += meter.lastCallMs
    meter.workMs += meter.lastCallMs
    return result
  }

  /** A stage takes input. */
  start(meter: Meter): void {
    meter.startAfresh(this.time)
  }

  /** A stage has got something done. What it has waited for may have run beside other stages. */
  claim(meter: Meter): void {
    if (this.depth > 0) return
    const { hasPaused } = this
    const gap = this.takeGap()
    const most = meter.uncountedMs(this.time)
    const hasOutlastedOthers = hasPaused && idleMs(this.time) - this.idleAtPause >= REAL_WAIT_MS
    this.give(meter, hasOutlastedOthers ? most : Math.min(gap, most))
  }

  /** A function asks for input. `null` stands for a loop that is no stage. */
  ask(meter: Meter | null): void {
    if (this.depth === 0) this.giveGap(meter)
    if (meter !== null) this.away.delete(meter)
    this.reader = null
  }

  /** It gets some. */
  answer(meter: Meter | null): void {
    if (this.depth === 0) this.giveGap(meter)
    this.reader = meter
    if (meter?.isSink) this.away.add(meter)
    meter?.startAfresh(this.time)
  }

  close(meter: Meter): void {
    if (meter.isSink) this.giveGap(meter)
    meter.closedAt = this.catchUp()
    this.meters.delete(meter)
    this.away.delete(meter)
  }

  /** What `meter` would get if it were done at `time`. */
  owedTo(meter: Meter, time: number): number {
    return Math.max(0, Math.min(time - this.runningMs - this.claimedMs, meter.uncountedMs(time)))
  }

  /** Brings the times of being held back up to now, and returns that. */
  catchUp(): number {
    const time = now()
    this.sampleAt(time)
    return time
  }

  private runTimed(meter: Meter, call: () => unknown): unknown {
    const { depth } = this
    const start = this.look()
    this.sample()
    this.depth = depth + 1
    try {
      return call()
    } finally {
      this.depth = depth
      const ms = Math.max(0, this.look() - start)
      this.runningMs += ms
      meter.noteTimedCall(ms)
      this.sample()
    }
  }

  /** Reads the clock, and returns the time so far in which no stage's code was on the stack. */
  private look(): number {
    const before = this.time
    this.time = now()
    if (this.hasPaused === true) {
      this.hasPaused = false
      soon(this.pause)
      for (const meter of this.away) this.give(meter, this.time - before)
    }
    return this.time - this.runningMs
  }

  private takeGap(): number {
    const { claimedMs } = this
    this.claimedMs = this.look()
    return Math.max(0, this.claimedMs - claimedMs)
  }

  private giveGap(meter: Meter | null): void {
    const gap = this.takeGap()
    if (meter !== null) this.give(meter, Math.min(gap, meter.uncountedMs(this.time)))
  }

  private give(meter: Meter, ms: number): void {
    meter.workMs += ms
    meter.startAfresh(this.time)
    this.sample()
  }

  /** A function that computes and then waits shows nothing in between. */
  private readonly pause = (): void => {
    if (this.reader === null) this.look()
    else this.giveGap(this.reader)
    this.reader = null
    // A call that was not timed may have thrown.
    this.depth = 0
    this.idleAtPause = idleMs(this.time)
    this.hasPaused = true
  }

  private sample(): void {
    if (this.time - this.sampledAt >= SAMPLE_MS * this.meters.size) this.sampleAt(this.time)
  }

  private sampleAt(time: number): void {
    const ms = time - this.sampledAt
    this.sampledAt = time
    for (const meter of this.meters) meter.sample(time, ms)
  }
}
