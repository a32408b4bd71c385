/** A Web stream can fail for any reason. Ours take a falsy one for no failure at all. */
import { StreamError } from '@x/streams'

const standIns = new WeakSet<Error>()

/** The reason itself, or for a falsy one an `ABORTED` error with it as the cause. */
export function errorFor(reason: unknown): Error {
  if (reason) return reason as Error
  const error = StreamError.ABORTED(reason)
  standIns.add(error)
  return error
}

/** Undoes `errorFor`. A plain `destroy()` has no reason. */
export function reasonFor(error: Error | null): unknown {
  if (error === null) return undefined
  return standIns.has(error) ? error.cause : error
}
