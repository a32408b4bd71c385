/** Seeing through `broadcast` and `route`, which feed their branches by hand. */
import { JUNCTION, type Junction } from '../stages/fan-out/junction.js'
import type { Pipe, Snapshot } from './snapshot.js'

export function junctionOf(stream: object): Junction {
  return (stream as { [JUNCTION]?(): Junction })[JUNCTION]?.() ?? {}
}

export function junctionPipes(stream: object): Pipe[] {
  const { trunk, branches = [] } = junctionOf(stream)
  return trunk ? [[trunk, stream]] : [...branches].map((branch) => [stream, branch])
}

/** `snapshot` as a user would describe it, if it is of a fan-out or one of its branches. */
export function asJunction(stream: object, snapshot: Snapshot): Snapshot {
  const { label: name = snapshot.name, trunk, awaited = [], backlog } = junctionOf(stream)
  const { read, write } = snapshot
  if (trunk && read) {
    const { buffered, highWaterMark } = backlog ?? read
    const queue = { buffered, highWaterMark, hasChunks: buffered > 0 }
    const isFull = buffered > 0 && buffered >= highWaterMark
    return {
      ...snapshot,
      name,
      write: null,
      read: { ...read, ...queue, isFull, hasReadHook: false }
    }
  }
  // The branch that it waits for answers for itself.
  const isWaiting = write && awaited.length > 0
  return { ...snapshot, name, write: isWaiting ? { ...write, hook: null } : write }
}
