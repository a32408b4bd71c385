import { badArgument, typed } from '../arguments.js'
import type { ReadSide } from '../engine/read-side.js'
import type { ResultCallback } from '../types/callbacks.js'
import type { PipeOptions } from '../types/options.js'
import { canStream, isStdio } from './foreign.js'
import { Link } from './link.js'

export function pipe(
  source: ReadSide,
  destination: unknown,
  options?: PipeOptions | null,
  callback?: ResultCallback
): void {
  if (!canStream(destination, 'write')) {
    throw badArgument('The destination', 'a writable stream', destination)
  }
  const ends = typed(options?.end, 'end', 'boolean') !== false && !isStdio(destination)
  const corks = typed(options?.cork, 'cork', 'boolean') === true
  new Link(source, destination, ends, corks, typed(callback, 'callback')).connect()
}

export function unpipe(source: ReadSide, destination?: unknown): void {
  for (const link of source.outlets as Link[]) {
    if (!link.isFlowing || (destination && link.destination !== destination)) continue
    // With nowhere to go, a chunk that flowed would be lost.
    if (source.outlets.length === 1) source.flowing = false
    link.settle()
  }
}
