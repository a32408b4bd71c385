/** How long streams may hold the event loop in one turn of it. Only this file reads the clock. */
import { FIFO, whenTurnEnds } from '../platform/portable.js'
import { nextTurn, type Task } from '../platform/tasks.js'

/** Whoever asks for more: a side of a stream, or a stage that calls a function. */
export interface Asker {
  /** How often it has asked in `turn`. */
  asks: number
  turn: number
}

/** How often one may ask without a wait: in a turn that is overdue, and in one that is long. */
export type Share = readonly [overdue: number, long: number]

const OVERDUE_MS = 6
const LONG_MS = 100
const HUNDREDS = 256
export const MANY = 16
const REQUESTS: Share = [HUNDREDS, MANY]
/** Each `drain` asks for a whole queue. */
export const DRAINS: Share = [HUNDREDS, 4]
/** Our own stages may wait between any two results, so only a bystander's few are spared. */
export const CALLS: Share = [10, 10]
/** So many are enough at any time: the clock may be a fake, or only move with I/O. */
const COUNTLESS = 2 ** 18

let turn = 0
/** When the clock was first read in this turn. */
let start: number | null = null
let lastServed = -1
const waiters = new FIFO<Task>()

export function now(): number {
  // Looked up each time: the one that was there at load may have been a fake.
  return (globalThis.performance ?? Date).now()
}

/** The number of this turn. It only changes after a turn in which the budget was asked. */
export function currentTurn(): number {
  return turn
}

function end(ended: number): void {
  if (turn !== ended) return
  turn++
  start = null
}

function elapsed(): number {
  const time = now()
  if (start === null) {
    start = time
    whenTurnEnds(end.bind(null, turn))
  }
  return time - start
}

/** True when `asker` has had its share of this turn. The first look in a turn resets its count. */
export function isOverdrawn(asker: Asker, share = REQUESTS): boolean {
  const time = elapsed()
  if (asker.turn !== turn) {
    asker.turn = turn
    asker.asks = 0
  }
  return asker.asks > (time > OVERDUE_MS ? share[time > LONG_MS ? 1 : 0] : COUNTLESS)
}

/** Runs `task` in a later turn, after those who waited before it. */
export function awaitTurn(task: Task): void {
  // The promise carries the caller's async context over to the task.
  new Promise<void>((resolve) => waiters.push(resolve)).then(task)
  // Each asks for itself: Cloudflare Workers drop the callbacks of a request that has ended.
  const serveThisTurn = serve.bind(null, turn)
  // Two steps, as Node goes from an I/O event to its immediates with no timer between.
  nextTurn(() => nextTurn(serveThisTurn))
}

/** Lets those who wait go on, one by one, until this turn is overdue too. */
async function serve(awaited: number): Promise<void> {
  if (awaited <= lastServed) return
  lastServed = turn
  end(turn)
  for (let left = waiters.length; left > 0; left--) {
    if (elapsed() > OVERDUE_MS) {
      nextTurn(serve.bind(null, turn))
      return
    }
    await waiters.shift()?.()
  }
}

/** The streams that close count as one asker, so that an endless run of short ones waits too. */
const closings: Asker = { asks: 0, turn: -1 }
let crowdedTurn = -1

/** Counts a request. The clock costs more than one, so this is only true when a look is due. */
export function isLookDue(asker: Asker): boolean {
  const asks = ++asker.asks
  return (asks & (asks > 2 * HUNDREDS ? 63 : 3)) === 0
}

export function countClose(): void {
  if (isLookDue(closings) && isOverdrawn(closings)) crowdedTurn = turn
}

/** True when so many streams have closed in this turn that whoever starts another has to wait. */
export function isCrowded(): boolean {
  return crowdedTurn === turn
}
