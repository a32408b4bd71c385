/** How long streams have held the event loop in this turn of it, and who waits for the next. */
import { nextTurn } from '../platform/tasks.js'

/** A turn is overdue after two slices. The second starts when the first is seen to be over. */
const SLICE_MS = 4
/** The clock costs more than a step, so it is read once in up to this many. */
const MAX_STRIDE = 64
/** A clock that shows one time for so many looks is a fake, or only moves with I/O. */
const LOOKS_AT_A_STOPPED_CLOCK = 2000

type Waiters = Array<() => void>

class Turn {
  /** How many streams have closed in it. */
  closes = 0
  slicesLeft = 2
  /** Those that were passed over go first, so that all get their share. */
  readonly waiters: [passedOver: Waiters, others: Waiters] = [[], []]

  constructor(
    readonly number: number,
    public sliceEnd: number
  ) {}
}

let turn: Turn | null = null
let turns = 0
let countdown = 1
let stride = 1
let looksAtOneTime = 0
const times = { lastLook: 0, strideChanged: 0 }

/** Counts one step. True when it is time to ask `isOverdue`. */
export function isLookDue(): boolean {
  return --countdown <= 0
}

/** Has the next step read the clock: a hook that runs for the first time may be slow. */
export function distrustPace(): void {
  countdown = 0
}

/** Reads the clock. True when streams have had this turn for too long. */
export function isOverdue(): boolean {
  // Looked up each time: the one that was there at load may have been a fake.
  const time = (globalThis.performance ?? Date).now()
  // The stride grows with time, not with steps: many cheap steps often precede the slow ones.
  if (Math.abs(time - times.lastLook) > 1) {
    stride = 1
    times.strideChanged = time
  } else if (stride < MAX_STRIDE && time - times.strideChanged > 0.5) {
    stride *= 2
    times.strideChanged = time
  }
  looksAtOneTime = time === times.lastLook ? looksAtOneTime + 1 : 0
  times.lastLook = time

  const current = turn ?? begin(time)
  if (time > current.sliceEnd || looksAtOneTime > LOOKS_AT_A_STOPPED_CLOCK) {
    current.slicesLeft--
    current.sliceEnd = time + SLICE_MS
    looksAtOneTime = 0
  }
  countdown = current.slicesLeft > 0 ? stride : 0
  return countdown === 0
}

/** The number of the turn in which the clock was last read. */
export function currentTurn(): number {
  return turn === null ? -1 : turn.number
}

/** Counts `closes` more streams that have closed, and returns how many have in this turn. */
export function countCloses(closes: number): number {
  if (turn === null) return 0
  turn.closes += closes
  return turn.closes
}

/**
 * Runs `task` in a later turn. To be called when `isOverdue` has just said so. All who wait go on
 * together and in order, but each sees to that itself: another's callback may be dropped.
 */
export function awaitTurn(task: () => void, wasPassedOver?: boolean): void {
  const awaited = turn as Turn
  const { waiters } = awaited
  // The promise carries the caller's async context over to the task.
  new Promise<void>((resolve) => waiters[wasPassedOver ? 0 : 1].push(resolve)).then(() =>
    isOverdue() ? awaitTurn(task, true) : task()
  )
  nextTurn(() => {
    finish(awaited)
    // One callback alone can come before the timers.
    nextTurn(() => {
      for (const resume of waiters.splice(0).flat()) {
        turn = null
        resume()
      }
    })
  })
}

function begin(time: number): Turn {
  const begun = new Turn(++turns, time + SLICE_MS)
  turn = begun
  nextTurn(() => finish(begun))
  return begun
}

function finish(over: Turn): void {
  if (turn === over) turn = null
}
