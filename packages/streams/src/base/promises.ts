/** Small helpers for what a user's function returns or throws. */

export function noop(): void {}

/** What was thrown, as a value that cannot be mistaken for success. */
export function asFailure(thrown: unknown): Error {
  return (thrown as Error) || new Error(`A hook failed with ${thrown}`)
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/** Hears the rejection of a native promise. Any other value is left alone: its `then` may run a query. */
export function ifRejected(value: unknown, handler: (thrown: unknown) => void): void {
  try {
    Promise.prototype.then.call(value, null, handler)
  } catch {
    // Nothing else tells a native promise of any realm.
  }
}
