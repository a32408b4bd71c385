import { StreamError } from '../base/errors.js'
import { asFailure, noop } from '../base/promises.js'
import { isReadOut, Lifecycle, lifecycleOf } from '../engine/lifecycle.js'
import type { ReadSide } from '../engine/read/read-side.js'
import type { Status, StatusEvent, Watcher } from '../engine/status.js'
import type { Destination } from '../foreign/destination.js'
import { isStdio } from '../foreign/portable.js'
import type { AnyStream } from '../foreign/shape.js'
import { standIns } from '../foreign/stand-ins.js'
import { type AnyStatus, statusOf } from '../foreign/status-of.js'
import { throwLater } from '../platform/portable.js'
import { later } from '../platform/tasks.js'
import { guarded } from '../schedule/callbacks.js'
import type { PipeOptions } from '../types/options.js'
import { destinationFor, OwnDestination } from './destination.js'
import { account, type Carrier, passOn, raise } from './failures.js'
import { Pipes } from './pipes.js'

const enum Stage {
  Flowing,
  /** The source has ended, and the destination is writing the rest. */
  Delivered,
  /** The destination has done its part, and the source has yet to close. */
  Written,
  /** It has failed, and waits for the streams that it has brought down to close. */
  Broken,
  Settled
}

/** One pipe: carries chunks and the end forwards, backpressure backwards, and failure both ways. */
export class Link implements Watcher, Carrier {
  readonly handlesErrors: boolean
  readonly carriesErrors = true
  readonly far: Destination
  blocked = false
  private readonly target: AnyStatus
  private readonly pipes: Pipes
  private ownsDestination: boolean
  private stage = Stage.Flowing
  /** The destination failed, but the source has others. */
  private sourceLivesOn = false
  /** The destination stays open, and has yet to write the last chunks. */
  private awaitsWrites = false
  private outcome: Error | null = null

  constructor(
    readonly source: ReadSide,
    readonly destination: AnyStream,
    options: PipeOptions | null | undefined,
    private readonly callback?: ((error: Error | null) => void) | null
  ) {
    this.handlesErrors = Boolean(callback)
    this.far = destinationFor(destination, options)
    this.ownsDestination = options?.end !== false && !isStdio(destination)
    this.target = statusOf(destination)
    this.pipes = Pipes.of(source)
  }

  /** True while chunks still go through it. */
  get isFlowing(): boolean {
    return this.stage === Stage.Flowing
  }

  connect(): void {
    const { source, destination, far } = this
    this.pipes.add(this)
    this.target.watch(this)
    source.resume()
    far.open()
    // Otherwise a run of short pipes into one slow destination would fill it without bound.
    if (far.isFull) this.block()

    source.stream.emit('piping', destination)
    destination.emit('pipe', source.stream)
    this.update()
  }

  send(chunk: unknown): void {
    if (this.stage !== Stage.Flowing) return
    try {
      const hasRoom = this.far.write(chunk)
      if (hasRoom === false) this.block()
      else if (hasRoom === null) this.dropDestination()
    } catch (thrown) {
      this.refuse(thrown)
    }
  }

  /** Moves several chunks at once. False when they have to be sent. */
  carry(): boolean {
    if (this.stage !== Stage.Flowing) return false
    try {
      const hasRoom = this.far.takeFrom(this.source)
      if (hasRoom === false) this.block()
      return hasRoom !== undefined
    } catch (thrown) {
      this.refuse(thrown)
      return true
    }
  }

  /** Leaves both streams as they are, and reports. `closed` is the stream whose `close` has led here. */
  settle(closed?: Status): void {
    const { target, callback, outcome } = this
    const hasEndedIt = this.stage === Stage.Written && this.ownsDestination
    this.leave(Stage.Settled)
    this.pipes.remove(this)
    target.unwatch(this)
    // A request fails when its answer does not come, and a socket when its peer resets it.
    if (callback && hasEndedIt) target.ignoreErrors?.()
    // Only after the `close` of one of ours is no call of the user's running.
    if (callback && closed instanceof Lifecycle) guarded(callback, outcome)
    else if (callback) later(() => guarded(callback, outcome))
    if (!target.isClosed) this.destination.emit('unpipe', this.source.stream)
  }

  /** Hears the destination, which may be a duplex whose `end` means nothing here. */
  hear(event: StatusEvent, status: Status): void {
    if (event === 'drain') this.hearDrain()
    else if (event === 'finish' ? this.blocked || !status.closesItself : event !== 'end') {
      this.review(status)
    }
  }

  /** One of the two streams has come further. */
  review(status: Status): void {
    account(status)
    this.update(status.isClosed ? status : undefined)
  }

  victimsOf(status: Status): Array<[Status, AnyStream]> {
    const { life } = this.source
    if (this.stage > Stage.Delivered) return []
    const victim = status === life ? this.target : life
    const falls = status === life ? this.ownsDestination && this.isFlowing : this.pipes.sound === 1
    return falls ? [[victim, this.streamOf(victim)]] : []
  }

  private streamOf(status: Status): AnyStream {
    return status === this.target ? this.destination : (this.source.stream as unknown as AnyStream)
  }

  private update(closed?: Status): void {
    const { target } = this
    const { life } = this.source
    if (this.stage === Stage.Flowing) {
      // A destination that has finished will never drain.
      if (target.isClosed || (target.isFinished && this.blocked)) this.breakAtDestination()
      else if (life.isEnded) this.deliverEnd()
      else if (life.isClosed) this.breakAtSource()
    }
    if (this.stage === Stage.Flowing || this.stage === Stage.Settled || !this.isTargetDone()) return
    if (this.stage === Stage.Delivered) {
      if (target.isClosed && !target.isFinished) this.breakAtDestination()
      else this.stage = Stage.Written
    }
    if (this.isSourceDone() && (this.stage as Stage) !== Stage.Settled) {
      this.outcome ??= target.failure ?? life.failure
      if (this.outcome !== null) this.preferCause()
      this.settle(closed)
    }
  }

  /** An early close must not hide the failure of the other stream, which may be its cause. */
  private preferCause(): void {
    for (const failure of [this.source.life.failure, lifecycleOf(this.destination)?.failure]) {
      if (failure && StreamError.isPrematureClose(this.outcome)) this.outcome = failure
    }
  }

  private isTargetDone(): boolean {
    const { target } = this
    if (target.isDying || target.isClosed) return target.isClosed
    return this.ownsDestination ? target.isFinished && !target.closesItself : !this.awaitsWrites
  }

  private isSourceDone(): boolean {
    const { life } = this.source
    return this.sourceLivesOn || (this.ownsDestination ? life.isClosed : isReadOut(life))
  }

  /** The destination, its `map` or its `byteLength` cannot take a chunk, or its `end` has thrown. */
  private refuse(thrown: unknown): void {
    const error = asFailure(thrown)
    // The failure starts at the destination if that may be destroyed, and else at the source.
    if (this.ownsDestination) raise(this.target, this.destination, error)
    else if (this.pipes.sound > 1 && !this.callback) throwLater(error)
    this.dropDestination(error)
  }

  private block(): void {
    if (this.blocked || this.stage !== Stage.Flowing) return
    this.blocked = true
    this.pipes.block()
    if (this.target.isFinished) this.update()
  }

  /** As in streamx, the source takes a pass even if it was not this pipe that filled the queue. */
  private hearDrain(): void {
    if (this.blocked ? this.unblock() : this.far instanceof OwnDestination) this.source.proceed()
  }

  /** True when the source may flow again. */
  private unblock(): boolean {
    this.blocked = false
    return this.pipes.unblock()
  }

  private deliverEnd(): void {
    this.stage = Stage.Delivered
    try {
      if (!this.ownsDestination) this.awaitWrites()
      // As in streamx, where it puts the `close` of a destroyed one off by a microtask.
      else if (!this.target.isDying || this.far instanceof OwnDestination) this.destination.end()
    } catch (thrown) {
      this.refuse(thrown)
    }
  }

  private awaitWrites(): void {
    const written = this.far.written()
    this.awaitsWrites = written !== null
    written?.then(() => {
      this.awaitsWrites = false
      guarded(() => this.update(), null)
    })
  }

  private breakAtSource(): void {
    const { target } = this
    const { failure } = this.source.life
    this.outcome = failure ?? StreamError.PREMATURE_CLOSE('Readable stream closed')
    this.leave(Stage.Broken)
    if (!this.ownsDestination) return
    // A source that was only destroyed leaves one of ours with a failure of its own, as in streamx.
    if (failure || !(target instanceof Lifecycle)) passOn(target, this.outcome)
    target.fail(this.outcome)
  }

  private dropDestination(cause?: Error): void {
    this.breakAtDestination(cause)
    this.update()
  }

  private breakAtDestination(cause?: Error): void {
    const { target } = this
    const { life } = this.source
    if (this.stage > Stage.Delivered) return
    const error = cause ?? target.failure ?? StreamError.PREMATURE_CLOSE('Writable stream closed')
    // One that was ended by somebody else has not only closed early: it has dropped a chunk.
    const hasLeft = target.isDying || target.isClosed || target.hasStoppedItself
    if (cause ? this.ownsDestination : hasLeft) passOn(life, error)
    // A foreign stream that has failed or was cut off may not have destroyed itself.
    const isLeftOver = this.ownsDestination && target.isClosed && !target.isFinished
    this.outcome = StreamError.isPrematureClose(error) ? error : (life.fault ?? error)
    this.ownsDestination = false
    this.sourceLivesOn = this.pipes.sound > 1
    const takesSource = !this.sourceLivesOn && !(life.isEnded && standIns.has(life.stream))
    // Node's pipe into the source would throw it again.
    const isQuiet = takesSource && hasLeft && !life.isDying && StreamError.isPrematureClose(error)
    if (isQuiet && life.writeSide?.lastSource) life.stream.once('error', noop)
    this.leave(Stage.Broken, takesSource ? error : undefined)
    if (isLeftOver) target.fail()
  }

  private leave(stage: Stage, sourceError?: Error): void {
    if (this.stage < Stage.Broken) this.pipes.noteLoss()
    this.stage = stage
    // Before the source is woken: as in streamx, what its `_predestroy` destroys closes first.
    if (sourceError) this.source.life.fail(sourceError)
    if (this.blocked && this.unblock()) this.source.wake()
  }
}
