import { AsyncResource } from 'async_hooks'

/** Has `callback` run in the async context of this call. */
export function inThisContext<T>(callback: (value: T) => void): (value: T) => void {
  // Far cheaper than `AsyncResource.bind`.
  const resource = new AsyncResource('StreamCallback')
  return (value) => resource.runInAsyncScope(callback, undefined, value)
}
