/** When the work of one side is done. Only this file assigns the state of a loop. */
import { FIFO, throwLater } from '../platform/portable.js'
import { later } from '../platform/tasks.js'
import { ChunkQueue } from '../queue/queue.js'
import { type Asker, awaitTurn, isLookDue, isOverdrawn, MANY, type Share } from './budget.js'

const enum State {
  Idle,
  /** A microtask will run it. */
  Scheduled,
  Running,
  /** Running, and woken meanwhile: it takes another pass. */
  Again
}

/** Loops nest when a drain lets a source go on. Deeper than this, they take a microtask. */
const MAX_DEPTH = 48
/**
 * After so many refills with no request between them, a side is taken to feed itself. One that is
 * seen to come from the side itself, or round a ring, counts for so much that `MANY` are enough.
 */
export const MAX_REFILLS = 4096

/** The loop whose pass is on the stack. No function hands it out: V8 would not inline one more. */
export let running: Loop | null = null
let depth = 0
/** While true, a loop that chunks flow into needs no microtask: see `flowOn`. */
let isFlowingOn = false
/** The loops that run without a microtask. There is mostly one, which needs no queue. */
let nextDownstream: Loop | null = null
const moreDownstream = new FIFO<Loop>()

/** Has what follows count as the work of `loop`. Returns the loop to go back to. */
export function enter(loop: Loop | null): Loop | null {
  const outer = running
  running = loop
  return outer
}

/**
 * Public methods and callbacks only change state, and `wake` the loop or let it `proceed`. Its
 * passes call the hooks and emit the events. It is its side's queue too, which saves an object.
 */
export abstract class Loop extends ChunkQueue implements Asker {
  /** Shared by the two loops of a duplex. */
  abstract readonly life: object
  private state = State.Idle
  /** Below 0 while it waits for a later turn. Whatever clears the count ends that wait. */
  asks = 0
  turn = -1
  /** Above that of every loop that feeds it. Only in a ring does it grow and grow. */
  private rank = 0
  /** What the chunks that have just come count for among `refills`. */
  protected refill = 0
  protected refills = 0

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

  /** It asks for no more in this turn. What is queued still moves. */
  get isWaiting(): boolean {
    return this.asks < 0
  }

  /** Asks for a pass, but not inside the caller. It may run within the flow that woke it. */
  wake(): void {
    if (this.state >= State.Running) this.state = State.Again
    else if (this.state === State.Idle) this.schedule()
  }

  /** Like `wake`, for a user's call. From another stream, it takes the microtask that streamx would. */
  wakeByHand(): void {
    if (isFlowingOn === true && running?.life !== this.life) isFlowingOn = false
    this.wake()
  }

  /** `wakeByHand` for a chunk that has come. Mostly there is nothing to note, and no call is made. */
  protected wakeForChunk(): void {
    const feeder = running
    const isRoutine =
      this.refill !== 0 || (feeder !== null && feeder.rank < this.rank && this.asks === 0)
    if (!isRoutine) this.noteFeed(feeder)
    if (this.state === State.Idle) this.wakeByHand()
    else if (this.state === State.Running) this.state = State.Again
  }

  /** Like `wake`, for what is no flow of chunks: a start, an end, a `destroy`. */
  wakeOnMicrotask(): void {
    isFlowingOn = false
    this.wake()
  }

  /** What the loop was held up by is over: goes on at once, unless the side is winding down. */
  proceed(): void {
    if (this.state === State.Idle && this.isInFullFlow() && depth < MAX_DEPTH) this.run()
    else this.wake()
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
    running = this
    try {
      complete(result)
    } catch (thrown) {
      throwLater(thrown)
    }
    running = null
    this.state = State.Idle
    if (isFlowingOn === true) this.run()
    else this.schedule()
    for (let loop = nextDownstream; loop !== null; loop = nextDownstream) {
      nextDownstream = moreDownstream.length === 0 ? null : (moreDownstream.shift() as Loop)
      loop.run()
    }
    isFlowingOn = false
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
      if (this.state === State.Running) this.state = State.Idle
    } catch (thrown) {
      // A listener threw. Whoever is on the stack may be a promise that would swallow it.
      throwLater(thrown)
      this.standBack()
    }
    depth--
    running = outer
  }

  /** Ends this run, and starts another behind the microtasks that are queued. */
  protected standBack(): void {
    isFlowingOn = false
    this.schedule()
  }

  /** To be asked before a request for more. True when it has to wait for a later turn. */
  mustWait(): boolean {
    return this.asks < 0 || (isLookDue(this) && this.look())
  }

  /** To be asked before a chunk is taken, if `refill` is set. True when the side feeds itself. */
  protected mustHold(): boolean {
    if (this.refills < MAX_REFILLS) {
      this.refills += this.refill
      this.refill = 0
      return false
    }
    // A writer from outside that goes on while the side holds its queue was not fed by it.
    const level = MAX_REFILLS + this.length
    if (!this.isWaiting) this.refills = level
    else if (this.refill === 1 && level > this.refills + MANY) this.asks = this.refills = 0
    return this.isInFullFlow() && this.mustWait()
  }

  /** A chunk has come from the work of `feeder`, or of no stream. */
  protected noteFeed(feeder: Loop | null): void {
    if (feeder === null) {
      this.refill = 1
    } else if (feeder.rank < this.rank) {
      // If that goes on without end, it is for the streams before this one to wait.
      this.asks = 0
    } else {
      if (feeder !== this) this.rank = feeder.rank + 1
      this.refill = MAX_REFILLS / MANY
    }
  }

  /** It may go on again. Whoever has let it was asking for nothing new. */
  protected noteRelease(): void {
    if (running !== null && running !== this) running.asks = 0
  }

  protected wait(): true {
    this.asks = -1
    awaitTurn(() => {
      this.asks = this.refills = 0
      this.run()
    })
    return true
  }

  protected look(share?: Share): boolean {
    if (isOverdrawn(this, share)) return this.wait()
    if (this.asks === 0) this.refills = 0
    return false
  }

  /** As in streamx, its microtask earns it a pass even if it has had one since. */
  private schedule(): void {
    this.state = State.Scheduled
    if (isFlowingOn === false) later(this.run.bind(this))
    else if (nextDownstream === null) nextDownstream = this
    else moreDownstream.push(this)
  }
}
