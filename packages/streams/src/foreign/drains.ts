import type { AnyStream } from './shape.js'

type Call = () => void

/** All who wait for one stream share a listener: at the eleventh, Node would warn of a leak. */
const waiting = new WeakMap<AnyStream, [calls: Set<Call>, listener: Call]>()

/** Runs `call` at each `drain` of the stream itself, whatever middleware does. The result stops that. */
export function onDrain(stream: AnyStream, call: Call): Call {
  const callAll = (): void => {
    for (const each of [...calls]) each()
  }
  const [calls, listener] = waiting.get(stream) ?? [new Set<Call>(), callAll]
  if (calls.size === 0) stream.prependListener?.('drain', listener)
  waiting.set(stream, [calls.add(call), listener])
  return (): void => {
    if (calls.delete(call) && calls.size === 0) stream.removeListener('drain', listener)
  }
}
