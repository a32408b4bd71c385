/** The platform of Node, Bun and Deno: see `portable.ts`. */
import { AsyncResource } from 'async_hooks'
import { EventEmitter } from 'events'
import queueTick from 'queue-tick'
import { hearAbort as hearAnyAbort } from './abort.js'
import type { Context } from './portable.js'
import { nextTurn, onlyOnce, type Task } from './tasks.js'

export { default as FIFO } from 'fast-fifo'
export { LazyEmitter, prepareListeners } from './node-emitter.js'

const { setTimeout } = globalThis as unknown as { setTimeout(task: Task): { unref?(): void } }

export function currentContext(): Context {
  return new AsyncResource('StreamCallback')
}

/** Node has a function for this from 20.5 on, and its `AbortSignal.any` keeps memory. */
export function hearAbort(signal: AbortSignal, listener: () => void): () => void {
  if (!EventEmitter.addAbortListener || !(signal instanceof AbortSignal)) {
    return hearAnyAbort(signal, listener)
  }
  EventEmitter.addAbortListener(signal, listener)
  return () => signal.removeEventListener('abort', listener)
}

/** From a microtask, a tick comes when the last of them has run, at no cost for each. */
export function soon(task: Task): void {
  const once = onlyOnce(task)
  // Fake timers may have taken the tick. If not, nothing is left to keep the process alive.
  const fallback = nextTurn(once)
  queueTick(() => {
    fallback?.unref?.()
    once()
  })
}

export function throwLater(error: unknown): void {
  soon(() => {
    throw error
  })
}

let endTurn: Task | null = null
let isAlarmSet = false

function ring(): void {
  isAlarmSet = false
  endTurn?.()
}

/** Like `nextTurn`, but it does not keep the process alive, and may run `task` twice. */
export function whenTurnEnds(task: Task): void {
  const immediate = nextTurn(task)
  immediate?.unref?.()
  endTurn = task
  if (!immediate?.unref || isAlarmSet) return
  // The event loop would sleep through an immediate that is not referenced, but not through a timer.
  isAlarmSet = true
  setTimeout(ring).unref?.()
}

/** Node's `pipeline` and `finished` wait for it. Its `pipe` listens too, and as much for `unpipe`. */
export function isFinishAwaited(stream: { listenerCount?(event: string): number }): boolean {
  return (stream.listenerCount?.('finish') ?? 0) > (stream.listenerCount?.('unpipe') ?? 0)
}
