/** When the work of one side is done. Only this file assigns the state of a loop. */
import { FIFO } from './fifo.js'
import { ChunkQueue } from './queue.js'
import { later, throwLater } from './scheduler.js'
import { awaitTurn, countCloses, currentTurn, isLookDue, isOverdue } from './turn.js'

const enum State {
  Idle,
  /** A microtask will run it. */
  Scheduled,
  /** A later turn of the event loop will. */
  Waiting,
  Running,
  /** Running, and woken meanwhile: it takes another pass. */
  Again
}

/** Loops nest when a drain lets a source go on. Deeper than this, they take a microtask. */
const MAX_DEPTH = 48
/** A side that has taken so many steps in one turn, or has so many queued, is no bystander. */
const FEW_STEPS = 10
/** A side that has its end never waits with so many chunks left: a default queue of objects. */
const LAST_CHUNKS = 16
/** So many closes in one turn are a run of short pipelines. */
const MANY_CLOSES = 8

let running: Loop | null = null
let depth = 0
/** While true, a loop that chunks flow into needs no microtask: see `flowOn`. */
let isFlowingOn = false
const downstream = new FIFO<Loop>()
/** For each stream, the waiting loops that its hooks or listeners have fed. */
const fedBy = new WeakMap<object, Set<Loop>>()

/**
 * Calls `complete` from a promise's handler, and then runs the loops that its chunk flows into.
 * The promise has already taken the microtask that they would wait for.
 */
export function flowOn<T>(complete: (result: T) => void, result: T): void {
  const isOutermost = running === null
  isFlowingOn ||= isOutermost
  try {
    complete(result)
  } finally {
    if (isOutermost) {
      while (downstream.length !== 0) (downstream.shift() as Loop).start()
      isFlowingOn = false
    }
  }
}

/** Lets the waiting loops that `owner` has fed work off what they hold, before it moves on. */
export function letFedCatchUp(owner: object): void {
  const fed = fedBy.get(owner)
  if (fed === undefined) return
  fedBy.delete(owner)
  for (const loop of fed) loop.catchUp()
}

/**
 * Public methods and callbacks only change state, and `wake` the loop or let it `proceed`. Its
 * passes call the hooks and emit the events. It is its side's queue too, which saves an object.
 */
export abstract class Loop extends ChunkQueue {
  /** Shared by the two loops of a duplex. */
  abstract readonly life: object
  private state = State.Idle
  /** The stream whose hook or listener has woken it. */
  private feeder: object | null = null
  private turn = 0
  /** Its steps in that turn, as far as they met a look at the clock. Below 0, they are free. */
  private steps = 0

  /** Does what is due. */
  protected abstract pass(): void

  /** True while more chunks may come. */
  protected abstract isInFullFlow(): boolean

  /** True when another pass is about to come. */
  get isDue(): boolean {
    return this.state === State.Scheduled || this.state === State.Again
  }

  get isIdle(): boolean {
    return this.state === State.Idle
  }

  get isWaiting(): boolean {
    return this.state === State.Waiting
  }

  /** Asks for a pass, but not inside the caller. */
  wake(isPiped?: boolean): void {
    if (this.state >= State.Running) this.state = State.Again
    else this.rouse(isPiped)
  }

  /** Like `wake`, after an end or a `destroy`: a loop that waits looks whether it still has to. */
  hurry(): void {
    isFlowingOn = false
    if (this.state === State.Waiting) this.state = State.Idle
    this.wake(true)
  }

  /** What the loop was held up by is over: goes on at once, unless the side is winding down. */
  proceed(): void {
    if (this.state === State.Idle && this.isInFullFlow() && depth < MAX_DEPTH) this.run()
    else this.wake(true)
  }

  /** Its microtask has come. As in streamx, that earns a pass even if it has had one since. */
  start(): void {
    if (this.state <= State.Scheduled) this.run()
  }

  /** Has a loop that waits work off its queue now. */
  catchUp(): void {
    if (this.state !== State.Waiting) return
    this.turn = currentTurn()
    this.steps = -1 - this.length
    this.run()
  }

  /** Counts a step. True when the loop now waits for a turn, and the step must not be taken. */
  mustWait(): boolean {
    return isLookDue() && this.waitIfHogging()
  }

  /** Like `mustWait`, before the stream opens. */
  mustWaitToOpen(): boolean {
    return isLookDue() && isOverdue() && countCloses(0) >= MANY_CLOSES && this.wait(0)
  }

  /** Like `mustWait`, for a hook that works through a batch. `resume` runs in a later turn. */
  mustBreakOff(resume: () => void): boolean {
    if (!isLookDue() || !this.isHogging()) return false
    this.resumeLater(FEW_STEPS, resume)
    return true
  }

  /** True when the side has taken many steps in this turn. */
  protected get isBusy(): boolean {
    return this.steps > FEW_STEPS && this.turn === currentTurn()
  }

  /** Counts a step, and reads the clock. True when the turn is overdue. */
  private countStep(): boolean {
    const isLate = isOverdue()
    this.steps = this.turn === currentTurn() ? this.steps + 1 : 1
    this.turn = currentTurn()
    return isLate
  }

  /** Ends this run, and starts another behind the microtasks that are queued. */
  protected standBack(): void {
    isFlowingOn = false
    this.schedule()
  }

  /** Takes passes until none is asked for. Inside the loop, only asks for one. */
  run(): void {
    if (this.state >= State.Running) {
      this.state = State.Again
      return
    }
    const outer = running
    running = this
    depth++
    try {
      do {
        this.state = State.Running
        this.pass()
      } while ((this.state as State) === State.Again)
      if (this.state === State.Running) {
        this.state = State.Idle
        this.feeder = null
      }
    } catch (thrown) {
      // A listener threw. Whoever is on the stack may be a promise that would swallow it.
      throwLater(thrown)
      this.standBack()
    }
    depth--
    running = outer
  }

  private rouse(isPiped?: boolean): void {
    if (isPiped !== true && running !== null && running.life !== this.life) {
      isFlowingOn = false
      this.feeder = running.life
      if (this.state === State.Waiting) this.tellFeeder()
    }
    if (this.state === State.Idle) this.schedule()
  }

  private schedule(): void {
    this.state = State.Scheduled
    if (isFlowingOn === true) downstream.push(this)
    else later(this.start.bind(this))
  }

  /** Counts a step. True when this side is what holds the event loop. */
  private isHogging(): boolean {
    return this.countStep() && this.steps > 0 && (this.isBusy || this.length >= FEW_STEPS)
  }

  private waitIfHogging(): boolean {
    const isNearEnd = !this.isInFullFlow() && this.length <= LAST_CHUNKS
    return this.isHogging() && !isNearEnd && this.wait(FEW_STEPS)
  }

  private wait(stepsToResumeWith: number): true {
    if (this.state === State.Waiting) return true
    this.state = State.Waiting
    this.tellFeeder()
    this.resumeLater(stepsToResumeWith, () => this.state === State.Waiting && this.run())
    return true
  }

  private resumeLater(steps: number, resume: () => void): void {
    awaitTurn(() => {
      this.turn = currentTurn()
      this.steps = steps
      resume()
    })
  }

  private tellFeeder(): void {
    const { feeder } = this
    if (feeder !== null) fedBy.set(feeder, (fedBy.get(feeder) ?? new Set()).add(this))
  }
}
