/** Describes streams that are not ours, from what `foreign/` knows of them. */
import {
  destinationsOf,
  type ForeignQueue,
  flowingOf,
  readQueueOf,
  sourceOf,
  writeQueueOf
} from '../foreign/flow.js'
import { type AnyStream, has } from '../foreign/shape.js'
import { foreignStatusOf } from '../foreign/status-of.js'
import { blocksPipe } from './internals.js'
import {
  className,
  type Pipe,
  type Reader,
  type ReadSnapshot,
  type SideSnapshot,
  type Snapshot,
  type WriteSnapshot
} from './snapshot.js'

/** The pipes that a foreign stream keeps track of. */
export function foreignPipes(value: object): Pipe[] {
  const stream = value as AnyStream
  const pipes = destinationsOf(stream).map((to): Pipe => [stream, to])
  const source = sourceOf(stream)
  return source ? [...pipes, [source, stream]] : pipes
}

function describeSide(queue: ForeignQueue, isDone: boolean): SideSnapshot {
  const { buffered, highWaterMark, isFull, isEnding } = queue
  const progress = isDone ? 'done' : isEnding ? 'ending' : 'active'
  return { buffered, highWaterMark, progress, hasChunks: buffered > 0, isFull, hook: null }
}

function isFull(stream: AnyStream): boolean {
  return blocksPipe(stream) || writeQueueOf(stream).isFull
}

function describeWrites(stream: AnyStream, isDone: boolean): WriteSnapshot {
  const queue = writeQueueOf(stream)
  return { ...describeSide(queue, isDone), isFull: isFull(stream), isCorked: queue.isCorked }
}

function readerOf(stream: AnyStream): Reader {
  const flowing = flowingOf(stream)
  if (flowing) return 'ready'
  // Every library pauses a source whose destination is full.
  const destinations = destinationsOf(stream)
  if (destinations.some(isFull)) return 'blocked'
  if (stream.listenerCount?.('readable')) return 'away'
  const hadReader = flowing === false || destinations.length > 0
  return hadReader || stream.listenerCount?.('data') ? 'paused' : 'none'
}

function describeReads(stream: AnyStream, isDone: boolean): ReadSnapshot {
  const side = describeSide(readQueueOf(stream), isDone)
  const reader = readerOf(stream)
  const awaitsPush = !side.hasChunks && (reader === 'ready' || reader === 'away')
  return { ...side, reader, awaitsPush, hasReadHook: false }
}

/** The state of a foreign stream, as far as it shows. */
export function snapshotForeign(value: object): Snapshot {
  const stream = value as AnyStream
  const { isClosed, isDying, isEnded, isFinished, failure } = foreignStatusOf(stream)
  return {
    name: className(stream),
    kind: 'foreign',
    // An old stream never says that it has closed.
    state: isClosed || stream.destroyed ? 'closed' : isDying ? 'destroying' : 'open',
    error: failure,
    isTransform: '_transform' in stream,
    isMoving: false,
    hook: null,
    write: has(stream, 'write') ? describeWrites(stream, isFinished) : null,
    read: stream._readableState ? describeReads(stream, isEnded) : null
  }
}
