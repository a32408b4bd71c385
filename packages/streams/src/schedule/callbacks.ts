/** Calling back into a user's code. */
import { currentContext, throwLater } from '../platform/portable.js'

/** Runs a user's code whose throw is not the stream's failure. */
export function guarded<T>(task: (value: T) => void, value: T): void {
  try {
    task(value)
  } catch (thrown) {
    throwLater(thrown)
  }
}

/** Has `callback` run in the async context of this call. */
export function inThisContext<T>(callback: (value: T) => void): (value: T) => void {
  const context = currentContext()
  return (value) => context.runInAsyncScope(callback, undefined, value)
}
