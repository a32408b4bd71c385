import { badArgument } from '../base/arguments.js'
import { StreamError } from '../base/errors.js'
import { hearAbort } from '../platform/portable.js'
import type { Lifecycle } from './lifecycle.js'

interface Subscription {
  handlers: Set<() => void>
  stop(): void
}

/** One listener serves all users of a signal: adding the n-th would take n steps, and warn. */
const subscriptions = new WeakMap<AbortSignal, Subscription>()

/** Returns the `signal` option, once it is known to be one or not given. */
export function checkSignal<T extends AbortSignal | null | undefined>(signal: T): T {
  if (signal != null && typeof signal.addEventListener !== 'function') {
    throw badArgument('signal', 'an AbortSignal', signal)
  }
  return signal
}

/** On its own, or the listener would share a scope with the first handler and keep it alive. */
function subscribe(signal: AbortSignal): Subscription {
  const handlers = new Set<() => void>()
  const stop = hearAbort(signal, () => {
    for (const handler of handlers) handler()
  })
  subscriptions.set(signal, { handlers, stop })
  return { handlers, stop }
}

/** Calls `handler` when `signal` aborts. Returns the function that unsubscribes. */
export function onAbort(signal: AbortSignal, handler: () => void): () => void {
  const { handlers, stop } = subscriptions.get(signal) ?? subscribe(signal)
  handlers.add(handler)
  return () => {
    if (!handlers.delete(handler) || handlers.size > 0) return
    subscriptions.delete(signal)
    stop()
  }
}

/** Has `signal` destroy a stream that is under construction. */
export function followSignal(life: Lifecycle, signal: AbortSignal): void {
  const abort = (): void => life.fail(StreamError.ABORTED(signal.reason))
  if (signal.aborted) {
    life.failAtBirth(StreamError.ABORTED(signal.reason))
    return
  }
  const unsubscribe = onAbort(signal, abort)
  life.watch({ hear: (event) => event === 'close' && unsubscribe() })
}
