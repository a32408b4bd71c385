/** What a foreign stream shows of its queues and its pipes. Nothing here changes it. */
import { isStreamx } from '../engine/predicates.js'
import type { AnyStream, ForeignState } from './shape.js'

interface FlowState extends ForeignState {
  highWaterMark?: number
  // Node's
  flowing?: boolean | null
  pipes?: AnyStream | AnyStream[] | null
  // streamx's
  buffered?: unknown
  pipeline?: { from: AnyStream; to: AnyStream } | null
}

/** An HTTP response has the accessors, but no state. */
interface FlowingStream extends AnyStream {
  _readableState?: FlowState | null
  _writableState?: FlowState | null
  writableCorked?: number
  writableHighWaterMark?: number
  writableLength?: number
}

export interface ForeignQueue {
  buffered: number
  highWaterMark: number
  isFull: boolean
  /** `end()` or `push(null)` was called. */
  isEnding: boolean
}

function weightOf(state: FlowState | null | undefined): number {
  return typeof state?.buffered === 'number' ? state.buffered : (state?.length ?? 0)
}

export function writeQueueOf(stream: FlowingStream): ForeignQueue & { isCorked: boolean } {
  const state = stream._writableState
  const buffered = stream.writableLength ?? weightOf(state)
  const highWaterMark = stream.writableHighWaterMark ?? state?.highWaterMark ?? 0
  const needsDrain = stream.writableNeedDrain ?? state?.needDrain
  return {
    buffered,
    highWaterMark,
    isFull: needsDrain ?? (buffered > 0 && buffered >= highWaterMark),
    isEnding: Boolean(stream.writableEnded ?? state?.ending),
    isCorked: Boolean(stream.writableCorked ?? state?.corked)
  }
}

export function readQueueOf({ _readableState: state }: FlowingStream): ForeignQueue {
  const buffered = weightOf(state)
  const highWaterMark = state?.highWaterMark ?? 0
  return {
    buffered,
    highWaterMark,
    isFull: buffered > 0 && buffered >= highWaterMark,
    isEnding: Boolean(state?.ending || state?.ended)
  }
}

/** As Node's `readableFlowing`. streamx does not tell a pause from never having been read. */
export function flowingOf(stream: FlowingStream): boolean | null {
  if (!isStreamx(stream)) return stream._readableState?.flowing ?? null
  const { isPaused } = stream.constructor as { isPaused?(stream: object): boolean }
  return isPaused?.(stream) ? null : true
}

/** Where it is piped to. */
export function destinationsOf({ _readableState: state }: FlowingStream): AnyStream[] {
  // Up to readable-stream 3, a lone destination is not in an array.
  return [state?.pipes ?? (state?.pipeTo as AnyStream | null | undefined) ?? []].flat()
}

/** What is piped to it. Node's streams do not know. */
export function sourceOf(stream: FlowingStream): AnyStream | null {
  const inbound = stream._writableState?.pipeline
  return inbound?.to === stream ? inbound.from : null
}
