/** When the work of one side is done. Only this file assigns the state of a loop. */
import { FIFO, throwLater } from '../platform/portable.js'
import { later } from '../platform/tasks.js'
import { ChunkQueue } from '../queue/queue.js'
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
/** A loop that catches up has so many steps for each chunk: enough for a few streams behind it. */
const STEPS_TO_CATCH_UP = 12

let running: Loop | null = null
let depth = 0
/** While true, a loop that chunks flow into needs no microtask: see `flowOn`. */
let isFlowingOn = false
/** While above 0, no loop waits, for a turn or for a microtask: see `letFedCatchUp`. */
let freeSteps = 0
/** The loops that run without a microtask. There is mostly one, which needs no queue. */
let nextDownstream: Loop | null = null
const moreDownstream = new FIFO<Loop>()
/** For each stream, the waiting loops that its hooks or listeners have fed. */
const fedBy = new WeakMap<object, Set<Loop>>()

function runDownstream(): void {
  for (let loop = nextDownstream; loop !== null; loop = nextDownstream) {
    nextDownstream = moreDownstream.length === 0 ? null : (moreDownstream.shift() as Loop)
    loop.start()
  }
}

/** The loop whose pass is on the stack. */
export function runningLoop(): Loop | null {
  return running
}

/**
 * Lets the waiting loops that `owner` has fed work off what they hold, before it moves on. Those
 * that their chunks flow into run too: had none waited, they would have had their microtasks.
 */
export function letFedCatchUp(owner: object): void {
  const fed = fedBy.get(owner)
  if (fed === undefined) return
  fedBy.delete(owner)
  const outerSteps = freeSteps
  for (const loop of fed) {
    if (!loop.isWaiting) continue
    // Another queue's worth may be held up before it.
    freeSteps += STEPS_TO_CATCH_UP * (loop.length + LAST_CHUNKS)
    loop.wake(true)
  }
  if (freeSteps > outerSteps) runDownstream()
  freeSteps = outerSteps
}

/**
 * Public methods and callbacks only change state, and `wake` the loop or let it `proceed`. Its
 * passes call the hooks and emit the events. It is its side's queue too, which saves an object.
 */
export abstract class Loop extends ChunkQueue {
  /** Shared by the two loops of a duplex. */
  abstract readonly life: { isLate: boolean }
  private state = State.Idle
  /** The stream whose hook or listener has woken it. */
  private feeder: object | null = null
  /** The same, of the first loop that its chunks have come through. */
  private firstFeeder: object | null = null
  private turn = 0
  /** Its steps in that turn, as far as they met a look at the clock. */
  private steps = 0

  // biome-ignore lint/complexity/noUselessConstructor: the one that is generated spreads its arguments
  constructor() {
    super()
  }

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
  hurry(isFed?: boolean): void {
    isFlowingOn = false
    if (this.state === State.Waiting) this.state = State.Idle
    this.wake(!isFed)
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

  /**
   * Calls `complete` from a promise's handler, and then runs this loop and those that its chunk
   * flows into. The promise has already taken the microtask that they would wait for.
   */
  flowOn<T>(complete: (result: T) => void, result: T): void {
    if (running !== null || this.state !== State.Idle) {
      complete(result)
      return
    }
    this.state = State.Again
    isFlowingOn = true
    try {
      complete(result)
    } catch (thrown) {
      throwLater(thrown)
    }
    this.state = State.Idle
    if (isFlowingOn === true) this.run()
    else this.schedule()
    runDownstream()
    isFlowingOn = false
  }

  /**
   * To be asked before a step if `isLookDue`, which V8 only inlines at the caller. True when the
   * loop now waits for a turn, and the step must not be taken.
   */
  mustWait(): boolean {
    const isNearEnd = !this.isInFullFlow() && this.length <= LAST_CHUNKS
    return this.isHogging() && !isNearEnd && this.wait(FEW_STEPS)
  }

  /** Like `mustWait`, before the stream opens. */
  mustWaitToOpen(): boolean {
    return (
      freeSteps === 0 && isLookDue() && isOverdue() && countCloses(0) >= MANY_CLOSES && this.wait(0)
    )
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
    if (outer?.life.isLate === true) this.life.isLate = true
    running = this
    depth++
    try {
      do {
        this.state = State.Running
        this.pass()
      } while ((this.state as State) === State.Again)
      if (this.state === State.Running) {
        this.state = State.Idle
        if (this.length === 0) this.feeder = this.firstFeeder = null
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
    const waker = running
    if (waker !== null) {
      if (waker.life.isLate === true) this.life.isLate = true
      if (isPiped !== true && waker.life !== this.life) {
        isFlowingOn = false
        this.feeder = waker.life
      }
      this.firstFeeder ??= waker.firstFeeder ?? this.feeder
      if (this.state === State.Waiting) this.tellFeeders()
    }
    if (this.state === State.Idle || (freeSteps > 0 && this.isWaiting)) this.schedule()
  }

  private schedule(): void {
    this.state = State.Scheduled
    if (isFlowingOn === false && freeSteps === 0) later(this.start.bind(this))
    else if (nextDownstream === null) nextDownstream = this
    else moreDownstream.push(this)
  }

  /** Counts a step. True when this side is what holds the event loop. */
  private isHogging(): boolean {
    if (!this.countStep()) return false
    if (freeSteps === 0) return this.isBusy || this.length >= FEW_STEPS
    freeSteps--
    return false
  }

  private wait(stepsToResumeWith: number): true {
    if (this.state === State.Waiting) return true
    this.state = State.Waiting
    this.life.isLate = true
    this.tellFeeders()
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

  private tellFeeders(): void {
    for (const feeder of [this.feeder, this.firstFeeder]) {
      if (feeder !== null) fedBy.set(feeder, (fedBy.get(feeder) ?? new Set()).add(this))
    }
  }
}
