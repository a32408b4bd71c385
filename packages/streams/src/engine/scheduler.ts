/**
 * Keeps streams that never wait from holding the event loop. Every step of every stream asks
 * `mustYield`; once a slice of time is used up, streams queue for the loop's next turn.
 */
import FIFO from 'fast-fifo'
import queueTick from 'queue-tick'

/** Long enough that ordinary work, even on a cold start, is done without yielding. */
const FIRST_SLICE_MS = 8
/** Shared by all who had to wait. */
const SLICE_MS = 4
/** The slice after the first is short, as it can come before timers have had their turn. */
const SECOND_SLICE_MS = 1
/** The clock costs more than a step, so it is read once in up to this many. */
const MAX_STRIDE = 64

// Taken at load, so that fake timers installed later cannot stall a stream.
const clock: { now(): number } = globalThis.performance ?? Date
const now = clock.now.bind(clock)
const { setImmediate, setTimeout, MessageChannel } = globalThis as typeof globalThis & {
  setImmediate?: (task: () => void) => void
}

const waiting = new FIFO<() => void>()
let countdown = 1
let stride = 1
let watchingTurn = false
let turn = 0
const times = { lastLook: 0, strideChanged: 0, deadline: 0, slice: 0, sliceEnd: 0 }

/** Runs `task` after timers and I/O have had their turn. */
export function nextTurn(task: () => void): void {
  if (setImmediate) {
    setImmediate(task)
  } else if (MessageChannel) {
    // Browsers hold nested timers back by 4 ms, but not messages.
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = (): void => {
      port1.close()
      task()
    }
    port2.postMessage(0)
  } else {
    setTimeout(task)
  }
}

/** A number that changes as the event loop turns, for as long as streams are busy. */
export function currentTurn(): number {
  return turn
}

/** Counts one step. True when the caller has to `awaitTurn` instead of taking it. */
export function mustYield(): boolean {
  return --countdown <= 0 && lookAtClock()
}

/** Like `mustYield`, for a part of a step. It reads the clock only while steps are slow. */
export function mustBreakOff(): boolean {
  return countdown <= 1 && lookAtClock()
}

/** Has the next step read the clock: a hook that runs for the first time may be slow. */
export function distrustPace(): void {
  countdown = 0
}

/** Runs `task` when there is time again, first come, first served. */
export function awaitTurn(task: () => void): void {
  // The promise carries the caller's async context over to the task.
  new Promise<void>((resolve) => waiting.push(resolve)).then(() => {
    queueTick(() => {
      // Granted only now, or the tick of another stream could spend it first.
      times.deadline = now() + times.slice / (waiting.length + 1)
      // However small its share, the task gets to take a step.
      countdown = 2
      task()
    })
    queueTick(wakeNext)
  })
}

/** Throws `error` where no hook or promise can catch it. */
export function throwLater(error: unknown): void {
  queueTick(() => {
    throw error
  })
}

function lookAtClock(): boolean {
  const time = now()
  // The stride grows with time, not with steps: many cheap steps often precede the slow ones.
  if (time - times.lastLook > 1) {
    stride = 1
    times.strideChanged = time
  } else if (stride < MAX_STRIDE && time - times.strideChanged > 0.5) {
    stride *= 2
    times.strideChanged = time
  }
  times.lastLook = time

  if (!watchingTurn) {
    times.deadline = time + FIRST_SLICE_MS
    watchTurn(SECOND_SLICE_MS)
  }
  countdown = time > times.deadline ? 0 : stride
  return countdown === 0
}

function watchTurn(slice: number): void {
  watchingTurn = true
  turn++
  nextTurn(() => {
    watchingTurn = false
    turn++
    if (waiting.length === 0) return
    watchTurn(SLICE_MS)
    times.slice = slice
    times.sliceEnd = now() + slice
    wakeNext()
  })
}

function wakeNext(): void {
  if (now() <= times.sliceEnd) waiting.shift()?.()
}
