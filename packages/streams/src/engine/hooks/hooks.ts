/** Calling user hooks, which complete through a callback or a promise, or return, or throw. */
import { ifRejected, isPromise } from '../../base/promises.js'
import { Style, styleOf } from './hook-style.js'
import type { ChunkHook, Done, Hook, Host } from './host.js'

/** Whose hook it is. */
export interface HookOwner {
  readonly stream: Host
  /** A hook threw or rejected, before or after it had called `done`. */
  hookFailed(thrown: unknown, done: Done): void
}

/** The default of every hook that has nothing to do. */
export function idleHook(done: Done): void {
  done(null)
}

/** Calls a hook outside the flow of chunks. `then` runs once, however the hook completes. */
export function callHook(
  owner: HookOwner,
  hook: Hook | ChunkHook,
  then: Done,
  ...args: unknown[]
): void {
  let owed = true
  const done: Done = (error, result) => {
    if (!owed) return
    owed = false
    then(error, result)
  }
  const failed = (thrown: unknown): void => owner.hookFailed(thrown, done)
  try {
    const style = styleOf(hook, args.length)
    if (style === Style.Node) args.push(done)
    args.push(done)
    const result = Reflect.apply(hook, owner.stream, args)
    if (!isPromise(result)) {
      if (style === Style.Plain) done(null, result)
    } else if (style < Style.Callback && owed) {
      result.then((value) => done(null, value), failed)
    } else {
      ifRejected(result, failed)
    }
  } catch (thrown) {
    failed(thrown)
  }
}
