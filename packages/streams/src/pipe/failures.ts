/** A failure that travels along pipes is one failure: it is thrown once, unless somebody hears it. */
import { lifecycleOf } from '../engine/lifecycle.js'
import { isErrorHandled, type Status } from '../engine/status.js'
import type { AnyStream } from '../foreign/shape.js'
import { throwLater } from '../platform/portable.js'

/** A pipe, or the pipes of a source, as they show among the watchers of a stream. */
export interface Carrier {
  /** The streams that a failure of `status` would take down through it. */
  victimsOf?(status: Status): Array<[Status, AnyStream]>
}

/** The error of each stream that has been dealt with, there or where it came from. */
const accounted = new WeakMap<Status, Error>()

/** The stream is about to get `error` from a pipe, and is not to throw it. */
export function passOn(status: Status, error: Error): void {
  if (!status.isDying) accounted.set(status, error)
}

function hears(status: Status, stream: AnyStream): boolean {
  // We have a listener of our own on a foreign stream.
  const ownListeners = lifecycleOf(stream) ? 0 : 1
  return isErrorHandled(status) || (stream.listenerCount?.('error') ?? 0) > ownListeners
}

/** Throws the error of `origin`, unless one of the streams that it takes down will hear it. */
function throwUnlessHeard(origin: Status, error: Error): void {
  accounted.set(origin, error)
  const reached = new Set([origin])
  for (const status of reached) {
    for (const watcher of status.watchers ?? []) {
      for (const [victim, stream] of (watcher as Carrier).victimsOf?.(status) ?? []) {
        if (victim.isDying || reached.has(victim)) continue
        if (hears(victim, stream)) return
        reached.add(victim)
      }
    }
  }
  throwLater(error)
}

/** Deals with an error that a piped stream has emitted to nobody. */
export function account(status: Status): void {
  const { failure } = status
  if (failure && status.failedUnheard && accounted.get(status) !== failure) {
    throwUnlessHeard(status, failure)
  }
}

/** Fails a stream with an error that starts there, whether or not it is one to emit it. */
export function raise(status: Status, stream: AnyStream, error: Error): void {
  if (hears(status, stream)) passOn(status, error)
  else throwUnlessHeard(status, error)
  status.fail(error)
}
