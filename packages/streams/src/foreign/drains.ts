import type { AnyStream } from './shape.js'

type Call = () => void

/** All who wait for one stream share a listener: at the eleventh, Node would warn of a leak. */
interface Waiters {
  calls: Set<Call>
  listener: Call
}

const waiting = new WeakMap<AnyStream, Waiters>()

function addWaiters(stream: AnyStream): Waiters {
  const calls = new Set<Call>()
  const listener = (): void => {
    for (const each of [...calls]) each()
  }
  const waiters = { calls, listener }
  waiting.set(stream, waiters)
  return waiters
}

/** Runs `call` at each `drain` of the stream itself, whatever middleware does. The result stops that. */
export function onDrain(stream: AnyStream, call: Call): Call {
  const { calls, listener } = waiting.get(stream) ?? addWaiters(stream)
  if (calls.size === 0) stream.prependListener?.('drain', listener)
  calls.add(call)
  return (): void => {
    if (calls.delete(call) && calls.size === 0) stream.removeListener('drain', listener)
  }
}
