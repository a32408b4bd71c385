import { badArgument, typed } from '../base/arguments.js'
import type { ReadSide } from '../engine/read/read-side.js'
import { canStream } from '../foreign/shape.js'
import { inThisContext } from '../schedule/callbacks.js'
import type { ResultCallback } from '../types/callbacks.js'
import type { PipeOptions } from '../types/options.js'
import { Link } from './link.js'
import type { Pipes } from './pipes.js'

export function pipe(
  source: ReadSide,
  destination: unknown,
  options?: PipeOptions | null,
  callback?: ResultCallback
): void {
  if (!canStream(destination, 'write')) {
    throw badArgument('The destination', 'a writable stream', destination)
  }
  typed(options?.end, 'end', 'boolean')
  typed(options?.cork, 'cork', 'boolean')
  typed(callback, 'callback')
  new Link(source, destination, options, callback && inThisContext(callback)).connect()
}

export function unpipe(source: ReadSide, destination?: object): void {
  const pipes = source.outlet as Pipes | null
  if (pipes === null) return
  for (const link of destination ? pipes.linksTo(destination) : pipes.links) {
    if (!link.isFlowing) continue
    // With nowhere to go, a chunk that flowed would be lost.
    if (pipes.sound === 1) source.pause()
    link.settle()
  }
}
