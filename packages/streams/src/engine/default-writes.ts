/**
 * The built-in `_write` hooks. The write side knows them by identity and does their work itself;
 * their bodies run only when an overriding `_write` calls them.
 */
import { callHook, pushResult } from './hooks.js'
import type { Done, Host } from './host.js'
import { Output } from './states.js'

export function batchingWrite(this: Host, chunk: unknown, done: Done): void {
  callHook(this._writableState.life, this._writev, done, [chunk])
}

export function transformingWrite(this: Host, chunk: unknown, done: Done): void {
  const side = this._writableState
  side.output = Output.Indirect
  const then: Done = (error, result) => {
    if (!error) pushResult(side.life, result)
    done(error)
  }
  callHook(side.life, this._transform, then, chunk)
}
