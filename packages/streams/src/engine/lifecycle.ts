import queueTick from 'queue-tick'
import { StreamError } from '../errors.js'
import { callHook, hookFailed, idleHook, isPromise, noop } from './hooks.js'
import type { Hook, Host } from './host.js'
import type { ReadSide } from './read-side.js'
import { awaitTurn, currentTurn, mustYield, throwLater } from './scheduler.js'
import { Loop, Phase, Progress } from './states.js'
import {
  isErrorHandled,
  notify,
  removeWatcher,
  type Status,
  type StatusEvent,
  type Watcher
} from './status.js'
import type { WriteSide } from './write-side.js'

/** Loops nest when one stream hands a chunk to the next. Deeper than this, they take a tick. */
const MAX_DEPTH = 48
let depth = 0
const SETTLED = Promise.resolve()
/** A side is near its end with this many chunks left, and needs this many passes besides. */
const FEW_CHUNKS = 4
const PASSES_TO_END = 5

/** Where a stream keeps its lifecycle: a name could clash with a subclass's. */
export const LIFECYCLE = Symbol('lifecycle')

/** The lifecycle of one of our streams; `undefined` for a foreign one. */
export function lifecycleOf(stream: object): Lifecycle {
  return (stream as { [LIFECYCLE]: Lifecycle })[LIFECYCLE]
}

/**
 * Opens, runs and closes one stream. Public methods and callbacks only change state and `wake` or
 * `proceed`; the loop then calls the hooks and emits the events that the state calls for. So no
 * event is emitted from inside a hook, and a synchronous callback never recurses.
 */
export class Lifecycle implements Status {
  phase = Phase.Unused
  /** Whoever sets it to `Running` from outside must then `run` it, or set it back. */
  loop = Loop.Resting
  tickPending = false
  private readonly birthTurn = currentTurn()
  /** How many passes it may take although its time is up. */
  private grace = 0
  /** `_open`, `_final` or `_destroy` is in flight. */
  inHook = false
  /** `undefined` after a plain `destroy()`, whose error is only made when asked for. */
  private reason: Error | null | undefined = null
  readSide: ReadSide | null = null
  writeSide: WriteSide | null = null
  watchers: Watcher[] | null = null

  constructor(readonly stream: Host) {}

  get isEnded(): boolean {
    return this.readSide?.progress === Progress.Done
  }

  get isFinished(): boolean {
    return this.writeSide?.progress === Progress.Done
  }

  get isDying(): boolean {
    return this.phase > Phase.Open
  }

  get isClosed(): boolean {
    return this.phase === Phase.Closed
  }

  /** True when a reader has no more to wait for. A duplex stays open for the reply. */
  get isReadOut(): boolean {
    return this.isClosed || (this.isEnded && this.writeSide?.acceptsWrites() === true)
  }

  get closesItself(): boolean {
    return true
  }

  get failure(): Error | null {
    return this.reason && !StreamError.isStreamDestroyed(this.reason) ? this.reason : null
  }

  /** Why the stream was destroyed, a plain `destroy()` included. */
  get error(): Error | null {
    if (this.reason === undefined) this.reason = StreamError.STREAM_DESTROYED()
    return this.reason
  }

  get isUntouched(): boolean {
    return this.phase === Phase.Unused && this.loop === Loop.Resting && !this.tickPending
  }

  isResting(): boolean {
    return this.loop === Loop.Resting || this.loop === Loop.Ready
  }

  watch(watcher: Watcher): void {
    if (this.watchers === null) this.watchers = [watcher]
    else this.watchers.push(watcher)
  }

  unwatch(watcher: Watcher): void {
    removeWatcher(this, watcher)
  }

  /** Must follow every change that a hot loop would not see: see `Loop`. */
  noteChange(): void {
    if (this.loop === Loop.Running) this.loop = Loop.Again
    else if (this.loop === Loop.Ready) this.loop = Loop.Resting
  }

  /** Has the loop run, but not inside the caller. */
  wake(): void {
    this.noteChange()
    if (this.loop === Loop.Resting && this.tickPending === false) this.scheduleTick()
  }

  /**
   * A side has been ended with `queued` chunks to go. A few go out without waiting for a turn:
   * vinyl-fs destroys a stream once the file behind it has closed, and counts on it to be done.
   * A new stream waits all the same, or an endless run of short ones would hold the event loop.
   */
  nearEnd(queued: number): void {
    if (queued > FEW_CHUNKS || this.birthTurn === currentTurn()) return
    this.grace = queued + PASSES_TO_END
    if (this.loop !== Loop.Yielded) return
    this.loop = Loop.Resting
    this.wake()
  }

  /** A hook has completed: goes on at once where that is safe. */
  proceed(): void {
    // A callback from inside `_predestroy` must not close the stream inside `destroy()`.
    if (this.isResting() && this.phase <= Phase.Open && depth < MAX_DEPTH) this.run()
    else this.wake()
  }

  run(): void {
    const { readSide, writeSide } = this
    depth++
    try {
      do {
        if (mustYield() && this.grace-- <= 0) {
          this.yieldTurn()
          break
        }
        this.loop = Loop.Running
        if (this.phase === Phase.Open) {
          const hasMoreToWrite = writeSide?.step() === true
          if (readSide?.step() === true || hasMoreToWrite) this.loop = Loop.Again
        } else {
          this.changePhase()
        }
      } while (this.loop === Loop.Again)
      if (this.loop === Loop.Running) this.loop = Loop.Resting
    } catch (thrown) {
      // A listener threw. Whoever is on the stack may be a promise that would swallow it.
      throwLater(thrown)
      this.loop = Loop.Resting
      this.wake()
    }
    depth--
  }

  /** Emits an event that watchers care about. */
  announce(event: StatusEvent): void {
    try {
      this.stream.emit(event)
    } finally {
      notify(this, event)
    }
  }

  /** Announces that a side is done, and starts to close the stream if it was the last one. */
  completeSide(event: 'end' | 'finish'): void {
    try {
      this.announce(event)
    } finally {
      const done = (!this.readSide || this.isEnded) && (!this.writeSide || this.isFinished)
      if (done && !this.isDying) this.phase = Phase.Destroying
      this.wake()
    }
  }

  /** Calls `_open`, `_final` or `_destroy`. It has completed when `inHook` is false. */
  callOnce(hook: Hook): void {
    if (hook === idleHook) return
    this.inHook = true
    callHook(this, hook, (error) => {
      this.inHook = false
      if (error) this.failInHook(error)
      this.proceed()
    })
  }

  /** Like `fail`, but the error of `_destroy` replaces the one that it was called for. */
  failInHook(error: Error): void {
    if (this.phase === Phase.Closing) this.reason = error
    else this.fail(error)
  }

  fail(error?: Error): void {
    if (this.isDying) return
    try {
      this.stream.destroy(error)
    } catch (thrown) {
      throwLater(thrown)
    }
  }

  /** Stops all work, short of calling `_predestroy`. */
  doom(error?: Error | null): void {
    this.phase = Phase.Destroying
    this.reason = error || undefined
    this.wake()
  }

  destroy(error?: Error | null): void {
    if (this.isDying) return
    this.doom(error)
    try {
      const result = this.stream._predestroy()
      if (isPromise(result)) result.then(null, (thrown) => this.predestroyFailed(thrown))
    } catch (thrown) {
      this.predestroyFailed(thrown)
    }
  }

  private predestroyFailed(thrown: unknown): void {
    hookFailed(this, thrown, (error) => {
      this.reason = this.failure ?? error
    })
  }

  private scheduleTick(): void {
    this.tickPending = true
    // A tick comes after all microtasks, so that their writes gather. Teardown need not wait.
    if (this.phase > Phase.Open) SETTLED.then(this.onTick.bind(this))
    else queueTick(this.onTick.bind(this))
  }

  private onTick(): void {
    this.tickPending = false
    if (this.isResting()) this.run()
  }

  private yieldTurn(): void {
    this.grace = 0
    this.loop = Loop.Yielded
    awaitTurn(() => this.loop === Loop.Yielded && this.run())
  }

  private changePhase(): void {
    if (this.phase < Phase.Open) this.open()
    else if (this.phase !== Phase.Closed) this.wrapUp()
  }

  private open(): void {
    if (this.phase === Phase.Unused) {
      this.phase = Phase.Opening
      this.callOnce(this.stream._open)
    }
    if (this.inHook) {
      // What was pushed so far may flow: `_open` could be waiting for its reader.
      if (this.readSide?.step()) this.wake()
    } else if (this.phase === Phase.Opening) {
      this.phase = Phase.Open
      this.wake()
      this.stream.emit('open')
    }
  }

  private wrapUp(): void {
    const { readSide, writeSide } = this
    if (this.phase === Phase.Destroying) {
      // A pipeline tears its other stages down now: a hook in flight may be waiting for them.
      if (this.failure) notify(this, 'error')
      if (this.inHook || readSide?.inFlight || writeSide?.inFlight) return
      writeSide?.settleCallbacks()
      this.phase = Phase.Closing
      this.callOnce(this.stream._destroy)
    }
    if (!this.inHook) this.close()
  }

  private close(): void {
    const { stream, failure } = this
    this.writeSide?.settleCallbacks()
    this.readSide?.discardAll()
    try {
      if (!failure) return
      if (isErrorHandled(this)) stream.once('error', noop)
      stream.emit('error', failure)
    } catch (thrown) {
      throwLater(thrown)
    } finally {
      this.phase = Phase.Closed
      this.announce('close')
    }
  }
}
