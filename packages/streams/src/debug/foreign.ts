/** Reads the state of streams that are not ours: Node's, readable-stream's and streamx's. */
import { isStreamx } from '../index.js'
import { blocksPipe } from './internals.js'
import {
  className,
  type Pipe,
  type Reader,
  type ReadSnapshot,
  type Snapshot,
  type WriteSnapshot
} from './snapshot.js'

interface ForeignState {
  highWaterMark?: number
  ending?: boolean
  ended?: boolean
  // Node's
  length?: number
  corked?: number
  needDrain?: boolean
  finished?: boolean
  endEmitted?: boolean
  flowing?: boolean | null
  pipes?: object | object[] | null
  // streamx's
  buffered?: unknown
  pipeTo?: object | null
  pipeline?: { from: object; to: object } | null
}

/** Any property may be missing: an HTTP response has the accessors, but no state. */
interface ForeignStream {
  _readableState?: ForeignState | null
  _writableState?: ForeignState | null
  constructor: { isPaused?(stream: unknown): boolean }
  destroyed?: boolean
  destroying?: boolean
  errored?: Error | null
  write?: unknown
  writableCorked?: number
  writableEnded?: boolean
  writableFinished?: boolean
  writableHighWaterMark?: number
  writableLength?: number
  writableNeedDrain?: boolean
  listenerCount?(event: string): number
}

function destinationsOf({ _readableState: state }: ForeignStream): object[] {
  // Up to readable-stream 3, a lone destination is not in an array.
  return [state?.pipes ?? state?.pipeTo ?? []].flat()
}

/** The pipes that a foreign stream keeps track of. Node's do not know their sources. */
export function foreignPipes(stream: object): Pipe[] {
  const pipes = destinationsOf(stream as ForeignStream).map((to): Pipe => [stream, to])
  const inbound = (stream as ForeignStream)._writableState?.pipeline
  if (inbound?.to === stream) pipes.push([inbound.from, stream])
  return pipes
}

function weightOf(state: ForeignState | null | undefined): number {
  return typeof state?.buffered === 'number' ? state.buffered : (state?.length ?? 0)
}

function describeWrites(stream: ForeignStream): WriteSnapshot {
  const state = stream._writableState
  const buffered = stream.writableLength ?? weightOf(state)
  const highWaterMark = stream.writableHighWaterMark ?? state?.highWaterMark ?? 0
  const isDone = isStreamx(stream) ? state?.ended : (stream.writableFinished ?? state?.finished)
  const needsDrain = stream.writableNeedDrain ?? state?.needDrain
  return {
    buffered,
    highWaterMark,
    progress: isDone ? 'done' : (stream.writableEnded ?? state?.ending) ? 'ending' : 'active',
    hasChunks: buffered > 0,
    isFull: blocksPipe(stream) || (needsDrain ?? (buffered > 0 && buffered >= highWaterMark)),
    hook: null,
    isCorked: Boolean(stream.writableCorked ?? state?.corked)
  }
}

function readerOf(stream: ForeignStream, state: ForeignState): Reader {
  if (isStreamx(stream) ? !stream.constructor.isPaused?.(stream) : state.flowing) return 'ready'
  // Both libraries pause a source whose destination is full.
  const destinations = destinationsOf(stream) as ForeignStream[]
  if (destinations.some((destination) => describeWrites(destination).isFull)) return 'blocked'
  if (stream.listenerCount?.('readable')) return 'away'
  const hadReader = state.flowing === false || destinations.length > 0
  return hadReader || stream.listenerCount?.('data') ? 'paused' : 'none'
}

function describeReads(stream: ForeignStream, state: ForeignState): ReadSnapshot {
  const buffered = weightOf(state)
  const highWaterMark = state.highWaterMark ?? 0
  const isDone = isStreamx(stream) ? state.ended : state.endEmitted
  const reader = readerOf(stream, state)
  return {
    buffered,
    highWaterMark,
    progress: isDone ? 'done' : state.ending || state.ended ? 'ending' : 'active',
    hasChunks: buffered > 0,
    isFull: buffered > 0 && buffered >= highWaterMark,
    hook: null,
    reader,
    awaitsPush: buffered === 0 && (reader === 'ready' || reader === 'away'),
    hasReadHook: false
  }
}

/** The state of a foreign stream, as far as it shows. */
export function snapshotForeign(value: object): Snapshot {
  const stream = value as ForeignStream
  const state = stream._readableState
  return {
    name: className(stream),
    kind: 'foreign',
    state: stream.destroyed ? 'closed' : stream.destroying ? 'destroying' : 'open',
    error: stream.errored ?? null,
    isTransform: '_transform' in stream,
    isMoving: false,
    hook: null,
    write: typeof stream.write === 'function' ? describeWrites(stream) : null,
    read: state ? describeReads(stream, state) : null
  }
}
