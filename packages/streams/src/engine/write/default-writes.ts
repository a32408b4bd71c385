/**
 * The built-in hooks that lead to another. The write side knows them by identity and does their
 * work itself; their bodies run only when an override calls them.
 */
import { callHook } from '../hooks/hooks.js'
import type { Done, Host } from '../hooks/host.js'
import { Output } from '../states.js'

export function batchingWrite(this: Host, chunk: unknown, done: Done): void {
  callHook(this._writableState.life, this._writev, done, [chunk])
}

export function transformingWrite(this: Host, chunk: unknown, done: Done): void {
  const side = this._writableState
  side.noteIndirectOutput()
  const then: Done = (error, result) => {
    if (!error) this._readableState.pushResult(result, Output.Chunk)
    done(error)
  }
  callHook(side.life, this._transform, then, chunk)
}

export function batchingTransform(this: Host, chunk: unknown, done: Done): void {
  if (this._transformv === unchangedBatch) {
    done(null, chunk)
    return
  }
  const then: Done = (error, results) => {
    if (!error) this._readableState.pushResult(results, Output.Batch)
    done(error)
  }
  callHook(this._writableState.life, this._transformv, then, [chunk])
}

export function unchangedBatch(chunks: unknown, done: Done): void {
  done(null, chunks)
}
