import { badArgument } from '../base/arguments.js'
import { lifecycleOf } from '../engine/lifecycle.js'
import type { SideState } from '../types/state.js'
import { Writable } from './writable.js'

/** Resolves to true when all that was written so far is done, and to false if it never will be. */
export function drained(stream: { _writableState: SideState }): Promise<boolean> {
  return Writable.drained(stream)
}

/** True when the stream wants no more for now. Asks the write side if there is one. */
export function isBackpressured(
  stream: { _writableState: SideState } | { _readableState: SideState }
): boolean {
  const life = lifecycleOf(Object(stream))
  if (life?.writeSide) return life.writeSide.isBackpressured
  if (life?.readSide) return life.readSide.isBackpressured
  throw badArgument('The stream', 'one of this library', stream)
}
