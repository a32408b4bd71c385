import { noop } from '../../base/promises.js'
import {
  isErrorHandled,
  notify,
  removeWatcher,
  type Status,
  type Watcher
} from '../../engine/status.js'
import { nextTurn } from '../../platform/tasks.js'
import { intercept } from '../intercept.js'
import type { AnyStream } from '../shape.js'

/** All who watch a stream share one status, and so one set of listeners. */
export const watched = new WeakMap<AnyStream, ForeignStatus>()

/**
 * A stream of Node core or readable-stream 4, and the base of every other kind. It learns from
 * events and state what our own lifecycle simply knows. An `end` or a `finish` that does not mean
 * that all was delivered is not passed on: the stream then closes without it.
 */
export class ForeignStatus<Stream extends AnyStream = AnyStream> implements Status {
  readonly watchers: Watcher[] = []
  isEnded: boolean
  isFinished: boolean
  failure: Error | null
  failedUnheard = false
  /** It is a transform that has called its own `end()`, to take no more input. */
  declare hasStoppedItself?: boolean
  /** Its peer takes no more input, although the output may yet be read to its end. */
  declare isInputCut?: boolean
  /** A pipeline that has stopped reading it has written its last answer to it. */
  declare hasAnswered?: boolean
  /** It has closed, or will never say so. */
  protected isGone: boolean
  /** Chunks were dropped, so an `end` would be false. */
  protected isEndCut = false
  protected destroyedByUs = false
  /** It has failed, and has yet to emit the error. */
  protected owesError = false
  protected isClaimed = false
  private sawClose: boolean
  private isGuarded = false
  /** It is gone as soon as its reader has had the rest. */
  private isClosing = false
  /** What leaves the stream as it was found. */
  protected readonly undo: Array<() => void> = []

  /** Only reads the stream. Nothing is done to it before `watch`. */
  constructor(readonly stream: Stream) {
    const { _readableState: read, _writableState: write } = stream
    this.isEnded = Boolean(read?.endEmitted ?? stream.emittedEnd)
    this.isFinished = Boolean(write?.finished ?? stream.writableFinished)
    this.failure = stream.errored ?? null
    this.isGone = this.sawClose = Boolean((write ?? read)?.closeEmitted)
  }

  get isDying(): boolean {
    return Boolean(this.destroyedByUs || this.stream.destroyed || this.stream.destroying)
  }

  get isClosed(): boolean {
    return this.isGone || (!this.isDying && this.failure !== null)
  }

  get closesItself(): boolean {
    const { _readableState: read } = this.stream
    // A hash that nobody reads never ends, and a socket only when its peer chooses to.
    return this.destroysItself() && (!read || this.isEnded || this.isReadToItsEnd())
  }

  watch(watcher: Watcher): void {
    if (this.watchers.push(watcher) > 1) return
    watched.set(this.stream, this)
    this.attach()
  }

  unwatch(watcher: Watcher): void {
    removeWatcher(this, watcher)
    if (this.watchers.length > 0) return
    watched.delete(this.stream)
    for (const undo of this.undo.splice(0)) undo()
    if (this.owesError || this.destroyedByUs || this.isGone) this.ignoreErrors()
  }

  /** Says that a watcher is going to read the stream to its end. */
  claim(): void {
    this.isClaimed = true
    if (this.stream.destroyed) this.isEndCut = true
    this.guard()
  }

  /** Keeps an error that is still to come from crashing the process. */
  ignoreErrors(): void {
    if (this.sawClose && !this.owesError) return
    this.stream.removeListener('error', noop)
    this.stream.on('error', noop)
  }

  fail(error?: Error): void {
    if (this.sawClose && this.isGone) return
    const { isDying: wasDying, failure } = this
    this.destroyedByUs = true
    if (!wasDying) {
      // Not every kind emits the error that it is destroyed with. One that is gone has no more to lose.
      if (!this.isGone) this.failure ??= error ?? null
      // An old stream that has emitted its error would emit it again.
      this.destroy(error === failure ? undefined : error)
    }
    if (this.isClosing || !this.closesOnDestroy()) this.closeSoon()
  }

  protected attach(): void {
    const { stream } = this
    this.listen('drain', () => notify(this, 'drain'))
    this.listen('end', () => this.onEnd())
    this.listen('finish', () => this.onFinish())
    this.listen('error', (error: Error) => {
      this.owesError = false
      this.noteFailure(error)
      if (this.isDying && !this.closesOnDestroy()) this.closeSoon()
      notify(this, 'error')
    })
    const onClose = (): void => {
      this.sawClose = true
      if (!this.failure) this.noteFailure(stream.errored)
      this.onClose()
    }
    // This is how `explain` gets from a foreign stream to its pipes.
    this.listen('close', Object.assign(onClose, { watchers: this.watchers }))
  }

  protected listen(
    event: string,
    listener: (value: never) => void,
    emitter: AnyStream = this.stream
  ): void {
    // First in line, to see the stream before other listeners act on it, and to count those for
    // `error`. But middleware reroutes `drain` in `on` alone.
    const add = (event !== 'drain' && emitter.prependListener) || emitter.on
    add.call(emitter, event, listener)
    this.undo.push(() => emitter.removeListener(event, listener))
  }

  /** Has `onDestroy` hear of the call that destroys the stream, before it runs. */
  protected guard(): void {
    const { stream } = this
    if (this.isGuarded || !stream.destroy) return
    this.isGuarded = true
    const notice = (proceed: () => unknown, error?: Error): unknown => {
      if (!stream.destroyed) this.onDestroy(error)
      return proceed()
    }
    this.undo.push(intercept(stream, 'destroy', notice))
  }

  /** A destroyed stream may drop chunks and still emit `end`. Only this moment tells. */
  protected onDestroy(error?: Error): void {
    if (!this.stream._readableState?.ended) this.isEndCut = true
    if (!error) return
    this.owesError = true
    this.noteFailure(error)
  }

  protected onEnd(): void {
    if (this.isEndCut) {
      this.closeSoon()
      return
    }
    this.isEnded = true
    notify(this, 'end')
    if (this.isClosing) this.closeSoon()
  }

  protected onFinish(): void {
    this.isFinished = true
    notify(this, 'finish')
  }

  protected onClose(): void {
    // An old stream may emit its error after `close`.
    if (this.isDying && !this.closesOnDestroy()) this.closeSoon()
    else this.close()
  }

  protected close(): void {
    this.isClosing = true
    if (this.isGone || this.hasMoreToRead()) return
    this.isGone = true
    notify(this, 'close')
  }

  /** Counts the stream as closed in a turn, when an error that is on its way has come. */
  protected closeSoon(): void {
    nextTurn(() => {
      if (this.sawClose || !this.isDying || !this.closesOnDestroy()) this.close()
    })
  }

  protected noteFailure(error?: Error | null): void {
    if (!error) return
    this.failure ??= error
    this.failedUnheard = this.stream.listenerCount?.('error') === 1 && !isErrorHandled(this)
  }

  protected destroy(error?: Error): void {
    const { stream } = this
    if (stream.destroy) stream.destroy(error)
    else stream.close?.()
  }

  /** True when `destroy()` is sure to lead to `close`. */
  protected closesOnDestroy(): boolean {
    return true
  }

  /** True when the stream closes once both its sides are done. */
  protected destroysItself(): boolean {
    const { _readableState: read, _writableState: write } = this.stream
    return this.closesOnDestroy() && Boolean((write ?? read)?.autoDestroy)
  }

  /** True when the output is going to end after the input, with no help of ours. */
  protected isReadToItsEnd(): boolean {
    return '_transform' in this.stream && hasReader(this.stream)
  }

  /** Some streams emit `close` when their last chunk has come, and not when it has been read. */
  private hasMoreToRead(): boolean {
    const { destroyed, errored, _readableState: read } = this.stream
    const isStopped = this.isEndCut || this.failure || this.destroyedByUs
    // Before readable-stream 4, which has `errored`, a destroyed stream goes on flowing.
    const canFlow = !destroyed || errored === undefined
    return this.isClaimed && !this.isEnded && !isStopped && canFlow && read?.ended === true
  }
}

/** True when somebody listens for the chunks of `stream`, or has it piped. */
export function hasReader(stream: AnyStream): boolean {
  const isHeard = stream.listenerCount?.('data') || stream.listenerCount?.('readable')
  return Boolean(isHeard || stream.readableFlowing || stream._readableState?.pipeTo)
}
