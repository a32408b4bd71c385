import { StreamError } from '../base/errors.js'
import { asFailure, isPromise, noop } from '../base/promises.js'
import { throwLater } from '../platform/portable.js'
import { later } from '../platform/tasks.js'
import { countClose } from '../schedule/budget.js'
import { callHook, type HookOwner, idleHook } from './hooks/hooks.js'
import type { Done, Hook, Host } from './hooks/host.js'
import type { ReadSide } from './read/read-side.js'
import { Phase, Progress } from './states.js'
import {
  isErrorHandled,
  notify,
  removeWatcher,
  type Status,
  type StatusEvent,
  type Watcher,
  type Watchers,
  watchersOf,
  withWatcher
} from './status.js'
import type { WriteSide } from './write/write-side.js'

/** Where a stream keeps its lifecycle: a name could clash with a subclass's. */
export const LIFECYCLE = Symbol('lifecycle')

/** The lifecycle of one of our streams; `undefined` for a foreign one. */
export function lifecycleOf(stream: object): Lifecycle {
  return (stream as { [LIFECYCLE]: Lifecycle })[LIFECYCLE]
}

/** True when a reader has no more to wait for. A duplex stays open for the reply. */
export function isReadOut(life: Lifecycle): boolean {
  return life.isClosed || (life.isEnded && life.writeSide?.acceptsWrites() === true)
}

export function isUntouched(life: Lifecycle): boolean {
  return life.phase === Phase.Unused && life.isAtRest
}

/** How many calls of `_predestroy` are on the stack. */
let predestroys = 0
/** Those that have emitted an error to nobody. As a field, it would weigh on every idle stream. */
const unheard = new WeakSet<Lifecycle>()
/** Those that have emitted their error, or are emitting it. Node's `Console` and `pipe` ask. */
export const errorsEmitted = new WeakSet<Lifecycle>()
/** Made by `signalOf`, and aborted by `destroy` or at `close`. */
export const controllers = new WeakMap<Lifecycle, AbortController>()

/** Opens and closes one stream. It has no loop: the last side to take a pass lets it `advance`. */
export class Lifecycle implements Status, HookOwner {
  /** Only this class assigns it. */
  phase = Phase.Unused
  /** `_open`, `_final` or `_destroy` is in flight. */
  inHook = false
  /** `_open` has been called. */
  wasUsed = false
  /** Why it is destroyed, or is going to be. `undefined` after a plain `destroy()`, until asked for. */
  private reason: Error | null | undefined = null
  readSide: ReadSide | null = null
  writeSide: WriteSide | null = null
  watchers: Watchers | null = null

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

  get closesItself(): boolean {
    return true
  }

  get failure(): Error | null {
    const { reason } = this
    return reason == null || !this.isDying || StreamError.isStreamDestroyed(reason) ? null : reason
  }

  get failedUnheard(): boolean {
    return unheard.has(this)
  }

  /** Why the stream was destroyed, a plain `destroy()` included. */
  get error(): Error | null {
    if (this.reason === undefined) this.reason = StreamError.STREAM_DESTROYED()
    return this.isDying ? this.reason : null
  }

  /** The error that it will fail with, once it has delivered what came before. */
  get fault(): Error | null {
    return this.isDying ? null : (this.reason as Error | null)
  }

  /** True unless a side is about to take a pass, or is taking one. */
  get isAtRest(): boolean {
    return this.readSide?.isIdle !== false && this.writeSide?.isIdle !== false
  }

  /** True inside a call of `destroy`, where no other hook may start. */
  get isInDestroyCall(): boolean {
    return predestroys > 0
  }

  watch(watcher: Watcher): void {
    this.watchers = withWatcher(this.watchers, watcher)
  }

  unwatch(watcher: Watcher): void {
    removeWatcher(this, watcher)
  }

  /** Asks for the pass that opens or closes the stream. */
  wake(): void {
    const side = this.readSide ?? this.writeSide
    if (side !== null) side.wakeOnMicrotask()
    else later(() => this.advance())
  }

  /** As in streamx, a duplex takes this pass on top of those that its first use asks for. */
  openEagerly(): void {
    const { readSide } = this
    if (readSide && this.writeSide) later(() => readSide.run())
    else this.wake()
  }

  /** Opens or closes the stream if that is due, once its sides have nothing else to do. */
  advance(): void {
    const { phase, readSide, writeSide } = this
    if (readSide?.isDue || writeSide?.isDue) return
    if (phase === Phase.Destroying) this.tearDown()
    else if (phase === Phase.Unused) this.open()
  }

  /** Emits an event that watchers care about. */
  announce(event: StatusEvent): void {
    this.emit(event)
    notify(this, event)
  }

  /** Announces that a side is done, and starts to close the stream if it was the last one. */
  completeSide(event: 'end' | 'finish'): void {
    this.emit(event)
    const isDone = (!this.readSide || this.isEnded) && (!this.writeSide || this.isFinished)
    if (isDone && !this.isDying) this.phase = Phase.Destroying
    notify(this, event)
  }

  /** Calls `_open`, `_final` or `_destroy`. `then` runs when it has both completed and returned. */
  callOnce(hook: Hook, then: (this: Lifecycle) => void): void {
    if (hook !== idleHook && !this.callUserHook(hook, then)) return
    then.call(this)
  }

  hookFailed(thrown: unknown, done: Done): void {
    // A closed stream can report nothing, so the rejection stays unhandled.
    if (this.phase === Phase.Closed) throw thrown
    const error = asFailure(thrown)
    if (!this.failure) this.failInHook(error)
    done(error)
  }

  fail(error?: Error): void {
    if (this.isDying) return
    try {
      this.stream.destroy(error)
    } catch (thrown) {
      throwLater(thrown)
    }
  }

  /** Fails a stream that is under construction, whose subclass is not ready for `destroy` yet. */
  failAtBirth(error: Error): void {
    this.phase = Phase.Destroying
    this.reason = error
    later(() => {
      this.phase = Phase.Unused
      this.fail(error)
    })
  }

  /** Stops the hooks. The fault takes the place of a callback that one of them owes. */
  noteFault(error: Error): void {
    this.reason = error
    if (this.phase !== Phase.Open) return
    this.phase = Phase.Failing
    this.inHook = false
    this.readSide?.forgoCallback(error)
    this.writeSide?.forgoCallback(error)
  }

  destroy(error?: Error | null): void {
    if (this.isDying) return
    // The first error stands. A reader that has only left wants to hear of none.
    if (error && !StreamError.isPrematureClose(error)) error = this.fault ?? error
    this.phase = Phase.Destroying
    this.reason = error || undefined
    controllers.get(this)?.abort(this.error)
    predestroys++
    try {
      const result = this.stream._predestroy()
      if (isPromise(result)) result.then(null, (thrown) => this.predestroyFailed(thrown))
    } catch (thrown) {
      this.predestroyFailed(thrown)
    } finally {
      predestroys--
    }
    this.wake()
    this.writeSide?.wakeOnMicrotask()
  }

  /** True when the hook has completed before it returned. If not, `then` runs when it does. */
  private callUserHook(hook: Hook, then: (this: Lifecycle) => void): boolean {
    let hasReturned = false
    this.inHook = true
    callHook(this, hook, (error) => {
      if (error) this.failInHook(error)
      this.inHook = false
      if (hasReturned) then.call(this)
    })
    hasReturned = true
    return !this.inHook
  }

  private emit(event: string): void {
    try {
      this.stream.emit(event)
    } catch (thrown) {
      throwLater(thrown)
    }
  }

  /** Like `fail`, but the error of `_destroy` replaces the one that it was called for. */
  private failInHook(error: Error): void {
    if (this.phase === Phase.Closing) {
      // A pipeline reports the first error.
      if (this.failure) notify(this, 'error')
      this.reason = error
    } else {
      this.fail(error)
    }
  }

  private predestroyFailed(thrown: unknown): void {
    this.hookFailed(thrown, (error) => {
      this.reason = this.failure ?? error
    })
  }

  private open(): void {
    this.phase = Phase.Opening
    this.wasUsed = true
    this.callOnce(this.stream._open, this.afterOpen)
  }

  private afterOpen(): void {
    const { readSide, writeSide } = this
    if (this.phase === Phase.Opening) {
      this.phase = this.reason === null ? Phase.Open : Phase.Failing
      this.emit('open')
    }
    writeSide?.proceed()
    readSide?.proceed()
    if (!readSide && !writeSide) this.wake()
  }

  private tearDown(): void {
    const { readSide, writeSide, stream } = this
    const isHeldUp = this.inHook || readSide?.inFlight || writeSide?.inFlight
    if (!isHeldUp) {
      this.phase = Phase.Closing
      writeSide?.settleCallbacks()
      this.callOnce(stream._destroy, this.afterDestroy)
    }
    // A pipeline tears its other stages down now: a hook may be waiting for them.
    if (this.failure && (isHeldUp || this.inHook)) notify(this, 'error')
  }

  private afterDestroy(): void {
    // Whoever has called back by hand may be about to listen for the error.
    const isUnheard = this.failure && !this.watchers && this.stream.listenerCount('error') === 0
    if (isUnheard && this.isAtRest) later(() => this.close())
    else this.close()
  }

  private close(): void {
    this.writeSide?.settleCallbacks()
    this.readSide?.discardAll()
    const { failure } = this
    if (failure) this.emitError(failure)
    this.phase = Phase.Closed
    controllers.get(this)?.abort(this.error ?? StreamError.STREAM_DESTROYED())
    countClose()
    this.announce('close')
  }

  private emitError(failure: Error): void {
    const { stream } = this
    errorsEmitted.add(this)
    if (isErrorHandled(this)) stream.once('error', noop)
    const hasListener = stream.listenerCount('error') > 0
    try {
      // Even without a listener: a domain may take it.
      stream.emit('error', failure)
    } catch (thrown) {
      if (!hasListener) unheard.add(this)
      if (hasListener || !watchersOf(this).some((watcher) => watcher.carriesErrors)) {
        throwLater(thrown)
      }
    }
  }
}
