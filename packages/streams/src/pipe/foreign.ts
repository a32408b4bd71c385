/** Streams that are not ours: Node's, readable-stream's, streamx's, and whatever looks like them. */
import { noop } from '../engine/hooks.js'
import { lifecycleOf } from '../engine/lifecycle.js'
import { nextTurn } from '../engine/scheduler.js'
import {
  isErrorHandled,
  notify,
  removeWatcher,
  type Status,
  type Watcher
} from '../engine/status.js'
import { StreamError } from '../errors.js'
import { getStreamError, isStreamx } from '../predicates.js'
import { noticeDestroy } from './notice-destroy.js'

interface ForeignState {
  autoDestroy?: boolean
  emitClose?: boolean
  closeEmitted?: boolean
  ended?: boolean
  endEmitted?: boolean
  finished?: boolean
  needDrain?: boolean
}

/** The properties that tell how far a stream has come. Any of them may be missing. */
export interface AnyStream {
  _readableState?: ForeignState | null
  _writableState?: ForeignState | null
  destroyed?: boolean
  destroying?: boolean
  errored?: Error | null
  /** minipass has no state to read, and tells this way. */
  emittedEnd?: boolean
  writable?: boolean
  writableFinished?: boolean
  writableNeedDrain?: boolean
  on(event: string, listener: (value: never) => void): unknown
  removeListener(event: string, listener: (value: never) => void): unknown
  prependListener?(event: string, listener: (value: never) => void): unknown
  listenerCount?(event: string): number
  emit(event: string, value?: unknown): unknown
  pipe(destination: AnyStream, options?: object): unknown
  write(chunk: unknown): unknown
  end(): unknown
  cork?(): void
  uncork?(): void
  destroy?(error?: Error): unknown
}

const enum Silence {
  Unasked,
  Awaited,
  Reached
}

/** All who watch a stream share one set of listeners on it. */
const watched = new WeakMap<AnyStream, ForeignStatus>()

/** Learns from its events and its state what our own lifecycle simply knows. */
class ForeignStatus implements Status {
  readonly watchers: Watcher[] = []
  readonly closesItself: boolean
  isEnded: boolean
  isFinished: boolean
  failure: Error | null
  failedUnheard = false
  private readonly closesOnDestroy: boolean
  private sawClose: boolean
  private destroyedByUs = false
  private silence = Silence.Unasked
  /** The side that has to be ended before the stream is destroyed. */
  private guarded: ForeignState | null = null
  /** It was destroyed too soon for that. */
  private isCutShort = false
  /** With what; `null` if a pipeline only had enough of it. */
  private cutShortBy: Error | null = null
  private stopGuarding: (() => void) | null = null
  private readonly listeners: Record<string, (value: never) => void> = {
    drain: () => notify(this, 'drain'),
    end: () => {
      if (this.isCutShort) {
        // Told at once, so that its `pipe` does not end the next stage as if all were well.
        this.failure ??= this.cutShortBy
        notify(this, 'error')
        return
      }
      this.isEnded = true
      if (!this.awaitSilence()) notify(this, 'end')
    },
    finish: () => {
      this.isFinished = true
      if (!this.awaitSilence()) notify(this, 'finish')
    },
    error: (error: Error) => {
      this.failure ??= error
      this.failedUnheard = this.stream.listenerCount?.('error') === 1 && !isErrorHandled(this)
      this.awaitSilence()
      notify(this, 'error')
    },
    close: () => {
      this.sawClose = true
      if (!this.awaitSilence()) notify(this, 'close')
    }
  }

  constructor(private readonly stream: AnyStream) {
    const { _readableState: read, _writableState: write } = stream
    const state = write ?? read
    // This is how `explain` gets from a foreign stream to its pipes.
    Object.assign(this.listeners.close, { watchers: this.watchers })
    const streamx = isStreamx(stream)
    // A socket emits `close` by itself, although its state says that it does not.
    this.closesOnDestroy = streamx || Boolean(state?.emitClose) || 'connecting' in stream
    this.closesItself = streamx || (this.closesOnDestroy && Boolean(state?.autoDestroy))
    this.isEnded = Boolean(streamx ? read?.ended : (read?.endEmitted ?? stream.emittedEnd))
    this.isFinished = Boolean(streamx ? write?.ended : (write?.finished ?? stream.writableFinished))
    this.failure = (streamx ? getStreamError(stream) : stream.errored) ?? null
    this.sawClose = Boolean(state?.closeEmitted ?? stream.destroyed)
  }

  get isDying(): boolean {
    return Boolean(this.destroyedByUs || this.stream.destroyed || this.stream.destroying)
  }

  get isClosed(): boolean {
    if (this.silence !== Silence.Unasked) return this.silence === Silence.Reached
    return this.sawClose || (!this.isDying && this.failure !== null)
  }

  watch(watcher: Watcher): void {
    if (this.watchers.push(watcher) > 1) return
    // First in line, to count the `once` listeners for `error` before they are gone.
    const { stream, listeners } = this
    if (!this.closesOnDestroy) this.guard(stream._writableState)
    for (const event in listeners)
      (stream.prependListener ?? stream.on).call(stream, event, listeners[event])
  }

  unwatch(watcher: Watcher): void {
    removeWatcher(this, watcher)
    if (this.watchers.length > 0) return
    watched.delete(this.stream)
    this.stopGuarding?.()
    for (const event in this.listeners) this.stream.removeListener(event, this.listeners[event])
    // It will not say when it is done, and may yet emit the error that it was destroyed with.
    if ((this.destroyedByUs || this.silence) && !this.sawClose) this.stream.on('error', noop)
  }

  guardEnd(): void {
    if (!isStreamx(this.stream)) this.guard(this.stream._readableState)
  }

  fail(error?: Error): void {
    if (this.sawClose) return
    const wasDying = this.isDying
    this.destroyedByUs = true
    this.awaitSilence()
    if (!wasDying) this.stream.destroy?.(error)
  }

  /**
   * A destroyed stream may drop chunks and still emit `end`, or emit nothing at all. Only whether
   * `side` had been ended by the time of the call tells that from a regular end.
   */
  private guard(side?: ForeignState | null): void {
    if (!side || !this.stream.destroy) return
    const onDestroy = (error?: Error): void => {
      if (this.guarded?.ended) return
      this.isCutShort = true
      this.cutShortBy ??= error || (this.destroyedByUs ? null : StreamError.PREMATURE_CLOSE())
      this.awaitSilence()
    }
    this.guarded = side
    this.stopGuarding ??= noticeDestroy(this.stream, onDestroy)
    if (this.isDying) onDestroy(StreamError.PREMATURE_CLOSE())
  }

  /**
   * A destroyed stream of readable-stream 2 may emit `end`, `finish` and `close`, or none of them,
   * and its error ticks later. True when this is one such, which then counts as closed in a turn.
   */
  private awaitSilence(): boolean {
    if (this.closesOnDestroy || !(this.isDying || this.isCutShort)) return false
    this.silence ||= Silence.Awaited
    nextTurn(() => {
      this.silence = Silence.Reached
      this.failure ??= this.cutShortBy
      notify(this, 'close')
    })
    return true
  }
}

/** The status of any stream. Watch it at once: a foreign one is only kept current while watched. */
export function statusOf(stream: AnyStream): Status {
  let status: Status | undefined = lifecycleOf(stream) ?? watched.get(stream)
  if (!status) {
    status = new ForeignStatus(stream)
    watched.set(stream, status as ForeignStatus)
  }
  return status
}

/** True for anything that has events and `method`. */
export function canStream(value: unknown, method: 'pipe' | 'write'): value is AnyStream {
  const stream = value as AnyStream | null | undefined
  return typeof stream?.on === 'function' && typeof stream[method] === 'function'
}

/** True for the standard output and error streams, which are never ended or destroyed. */
export function isStdio(stream: object): boolean {
  if (lifecycleOf(stream)) return false
  const { process } = globalThis as { process?: { stdout?: unknown; stderr?: unknown } }
  return stream === process?.stdout || stream === process?.stderr
}
