import { readQueueOf } from '../../foreign/flow.js'
import type { AnyStream } from '../../foreign/shape.js'

/** To time a call costs a few hundredths of this. Calls that are quicker are timed now and then. */
const QUICK_MS = 0.004
/** One call in 61: a prime falls in with no rhythm of the flow. */
const SKIPS = 60
const CALLS_TO_TRUST = 4096
/** A slow call may come again among quick ones, so each millisecond of it has this many more timed. */
const TIMED_CALLS_FOR_A_SLOW_MS = 1000

function sizeOf(chunk: unknown): number {
  if (typeof chunk === 'string') return chunk.length
  return ArrayBuffer.isView(chunk) ? chunk.byteLength : 0
}

/** The figures of one stage. */
export class Meter {
  /** Its input is counted, and not its output. */
  isSink = false
  chunks = 0
  bytes = 0
  workMs = 0
  heldMs = 0
  closedAt: number | null = null
  /** A call that is not timed is taken to last as long as the last one that was. */
  lastCallMs = 0
  private skips = 0
  private callsToTime = CALLS_TO_TRUST
  /** When it last took input, gave output or had no room. It has been busy no longer than that. */
  private since: number
  private workAtSince = 0
  private workAtSample = 0

  constructor(
    readonly stream: object,
    readonly startedAt: number
  ) {
    this.since = startedAt
  }

  count(chunk: unknown): void {
    this.chunks++
    this.bytes += sizeOf(chunk)
  }

  countAll(chunks: unknown[]): void {
    let bytes = 0
    for (const chunk of chunks) bytes += sizeOf(chunk)
    this.chunks += chunks.length
    this.bytes += bytes
  }

  isTimingDue(): boolean {
    return --this.skips < 0
  }

  noteTimedCall(ms: number): void {
    this.workMs += ms
    this.lastCallMs = ms
    if (ms >= QUICK_MS) this.callsToTime += ms * TIMED_CALLS_FOR_A_SLOW_MS
    else if (this.callsToTime > 0) this.callsToTime--
    this.skips = this.callsToTime > 0 ? 0 : SKIPS
  }

  startAfresh(time: number): void {
    this.since = time
    this.workAtSince = this.workMs
  }

  /** The most time up to `time` that it can have worked without that being counted. */
  uncountedMs(time: number): number {
    return Math.max(0, time - this.since - (this.workMs - this.workAtSince))
  }

  /** Takes the state of its output at `time` for that of the `ms` before. */
  sample(time: number, ms: number): void {
    const { buffered, isFull } = readQueueOf(this.stream as AnyStream)
    if (buffered > 0) this.heldMs += Math.max(0, ms - (this.workMs - this.workAtSample))
    this.workAtSample = this.workMs
    if (isFull) this.startAfresh(time)
  }
}
