/** Calling user hooks, which complete through a callback or a promise, or throw. */
import type { ChunkHook, Done, Hook, Host } from './host.js'
import type { Lifecycle } from './lifecycle.js'
import { pushInto } from './methods.js'
import type { ReadSide } from './read-side.js'
import { Phase } from './states.js'

export function noop(): void {}

/** The default of every hook that has nothing to do. */
export function idleHook(done: Done): void {
  done(null)
}

/** What was thrown, as a value that cannot be mistaken for success. */
export function asFailure(thrown: unknown): Error {
  return (thrown as Error) || new Error(`A hook failed with ${thrown}`)
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/** A hook threw or rejected, before or after it had called `done`. */
export function hookFailed(life: Lifecycle, thrown: unknown, done: Done): void {
  // A closed stream can report nothing, so the rejection stays unhandled.
  if (life.phase === Phase.Closed) throw thrown
  const error = asFailure(thrown)
  if (!life.failure) life.failInHook(error)
  done(error)
}

/** Calls a hook outside the flow of chunks. `then` runs once, however the hook completes. */
export function callHook(
  life: Lifecycle,
  hook: Hook | ChunkHook,
  then: Done,
  ...args: [chunk?: unknown]
): void {
  let owed = true
  const done: Done = (error, result) => {
    if (!owed) return
    owed = false
    then(error, result)
  }
  const failed = (thrown: unknown): void => hookFailed(life, thrown, done)
  try {
    const result = (hook as (this: Host, ...args: unknown[]) => unknown).call(
      life.stream,
      ...args,
      done
    )
    if (isPromise(result)) {
      const declaresCallback = hook.length > args.length
      result.then(declaresCallback ? null : (value) => done(null, value), failed)
    }
  } catch (thrown) {
    failed(thrown)
  }
}

/** Pushes what a hook produced, if anything. A `map` that throws on it fails the stream. */
export function pushResult(life: Lifecycle, result: unknown): void {
  if (result === undefined || result === null) return
  try {
    pushInto(life.readSide as ReadSide, result)
  } catch (thrown) {
    life.fail(asFailure(thrown))
  }
}
