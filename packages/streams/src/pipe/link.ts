import queueTick from 'queue-tick'
import { asFailure, idleHook } from '../engine/hooks.js'
import { lifecycleOf } from '../engine/lifecycle.js'
import { write } from '../engine/methods.js'
import type { Outlet, ReadSide } from '../engine/read-side.js'
import { mustBreakOff, throwLater } from '../engine/scheduler.js'
import { Flight, Loop, Progress } from '../engine/states.js'
import type { Status, StatusEvent, Watcher } from '../engine/status.js'
import type { WriteSide } from '../engine/write-side.js'
import { StreamError } from '../errors.js'
import { type AnyStream, statusOf } from './foreign.js'

const enum Stage {
  Flowing,
  /** The source has ended, and the destination is writing the rest. */
  Delivered,
  /** It carries no more, and waits for the streams that it has brought down to close. */
  Detached,
  Settled
}

/** True when the stream of `side` has nothing to do between hooks but pass its output on. */
function isConduit(side: WriteSide): boolean {
  const output = side.life.readSide
  if (side.receipts !== null || side.needsDrain) return false
  return output === null || (output.flowsToOnePipe() && output.progress === Progress.Active)
}

/** One pipe: carries chunks and the end forwards, backpressure backwards, and failure both ways. */
export class Link implements Outlet, Watcher {
  readonly handlesErrors: boolean
  readonly target: Status
  blocked = false
  private stage = Stage.Flowing
  private corked = false
  /** The destination failed, but the source has others. */
  private sourceLivesOn = false
  private outcome: Error | null = null
  /** Set when the destination is ours. */
  private readonly writeSide: WriteSide | null

  constructor(
    readonly source: ReadSide,
    readonly destination: AnyStream,
    private ownsDestination: boolean,
    private readonly corksEachTick: boolean,
    private readonly callback?: ((error: Error | null) => void) | null
  ) {
    this.handlesErrors = Boolean(callback)
    this.writeSide = lifecycleOf(destination)?.writeSide ?? null
    this.target = statusOf(destination)
  }

  /** True while chunks still go through it. */
  get isFlowing(): boolean {
    return this.stage === Stage.Flowing
  }

  connect(): void {
    const { source, destination, writeSide } = this
    source.outlets = source.outlets.length === 0 ? [this] : [...source.outlets, this]
    source.life.watch(this)
    this.target.watch(this)
    source.resume()
    writeSide?.life.wake()
    // Otherwise a run of short pipes into one slow destination would fill it without bound.
    const full = writeSide
      ? writeSide.needsDrain
      : (destination.writableNeedDrain ?? destination._writableState?.needDrain)
    if (full) this.block()

    source.stream.emit('piping', destination)
    destination.emit('pipe', source.stream)
    this.update()
  }

  send(chunk: unknown): void {
    if (this.stage !== Stage.Flowing) return
    const { destination, writeSide } = this
    try {
      if (writeSide !== null && writeSide.progress !== Progress.Active) {
        writeSide.hasRefused = true
        this.dropDestination()
        return
      }
      if (this.corksEachTick === true && !this.corked) this.corkForThisTick()
      const direct = writeSide !== null && destination.write === write
      if ((direct ? writeSide.write(chunk) : destination.write(chunk)) === false) this.block()
    } catch (thrown) {
      this.refuse(thrown)
    }
  }

  /** Carries a chunk down a chain of transforms for as long as each turns it into one, at once. */
  handOff(chunk: unknown): void {
    let link: Link = this
    for (;;) {
      const side = link.writeSide
      const wasReady = side !== null && side.life.loop === Loop.Ready
      if (side === null || !side.handOff(chunk)) {
        link.send(chunk)
        return
      }
      const { life } = side
      if (life.loop !== Loop.Running || side.inFlight !== Flight.None) break
      if (!wasReady && !isConduit(side)) break
      const output = life.readSide
      if (
        output !== null &&
        (output.length > 1 || side.stream._read !== idleHook || mustBreakOff())
      ) {
        break
      }
      life.loop = Loop.Ready
      if (output === null || output.length === 0) return
      chunk = output.takeFirst()
      link = output.outlets[0] as Link
    }
    link.finishHandOff(chunk)
  }

  flushed(): Promise<boolean> | null {
    return this.writeSide?.corks === 0 ? this.writeSide.drained() : null
  }

  /** Leaves both streams as they are, and reports. */
  settle(): void {
    const { source, target, callback, outcome } = this
    this.detach()
    this.stage = Stage.Settled
    source.life.unwatch(this)
    target.unwatch(this)
    if (callback) queueTick(() => callback(outcome))
    if (!target.isClosed) this.destination.emit('unpipe', source.stream)
  }

  hear(event: StatusEvent, status: Status): void {
    // Either stream may be a duplex, whose other side means nothing here.
    if (event === 'drain') {
      if (status === this.target) this.unblock()
    } else if (event === 'end') {
      if (status === this.source.life) this.update()
    } else if (event !== 'finish' || this.blocked || !status.closesItself) {
      this.update()
    }
  }

  private update(): void {
    const { target } = this
    const { life } = this.source
    if (this.stage === Stage.Flowing) {
      // A destination that has finished will never drain.
      if (target.isClosed || (target.isFinished && this.blocked)) this.dropDestination()
      else if (life.isEnded) this.deliverEnd()
      else if (life.isClosed) this.dropSource()
    }
    if (this.stage === Stage.Flowing || !this.isTargetDone()) return
    if (this.stage === Stage.Delivered) {
      if (target.isClosed && !target.isFinished) this.dropDestination()
      // It stays among the outlets until it settles: it has not failed, whatever another does.
      else this.stage = Stage.Detached
    }
    if (this.stage === Stage.Detached && this.isSourceDone()) {
      this.outcome ??= target.failure ?? life.failure
      this.settle()
    }
  }

  private isTargetDone(): boolean {
    const { target } = this
    if (target.isDying || target.isClosed) return target.isClosed
    return !this.ownsDestination || (target.isFinished && !target.closesItself)
  }

  private isSourceDone(): boolean {
    const { life } = this.source
    return this.sourceLivesOn || (this.ownsDestination ? life.isClosed : life.isReadOut)
  }

  private finishHandOff(chunk: unknown): void {
    const side = this.writeSide as WriteSide
    const { life } = side
    const onlyWaits =
      life.loop === Loop.Running &&
      side.inFlight !== Flight.None &&
      (life.readSide === null || (life.readSide.awaitsPush === true && life.readSide.length === 0))
    life.loop = Loop.Resting
    if (!onlyWaits) life.proceed()
    try {
      // A heavy chunk holds the source back until it is written, as if it had been queued.
      const isPending = side.inFlight !== Flight.None
      if (isPending && !(side.weigh(chunk) < side.highWaterMark)) side.needsDrain = true
      if (side.needsDrain === true) this.block()
    } catch (thrown) {
      this.refuse(thrown)
    }
  }

  /** The destination, its `map` or its `byteLength` cannot take a chunk. */
  private refuse(thrown: unknown): void {
    const error = asFailure(thrown)
    if (this.ownsDestination) this.target.fail(error)
    this.dropDestination(error)
  }

  private block(): void {
    if (this.blocked || this.stage !== Stage.Flowing) return
    this.blocked = true
    this.source.blockedOutlets++
    this.source.life.noteChange()
    if (this.target.isFinished) this.update()
  }

  /** Resumes on a tick, when the destination rests and chunks can be handed off again. */
  private unblock(): void {
    if (!this.blocked) return
    this.blocked = false
    this.source.blockedOutlets--
    this.source.life.wake()
  }

  private corkForThisTick(): void {
    this.corked = true
    this.destination.cork?.()
    queueTick(() => {
      this.corked = false
      this.destination.uncork?.()
    })
  }

  private deliverEnd(): void {
    this.stage = Stage.Delivered
    if (this.ownsDestination && !this.target.isDying) this.destination.end()
  }

  private dropSource(): void {
    this.outcome = this.source.life.failure ?? StreamError.PREMATURE_CLOSE('Readable stream closed')
    this.detach()
    if (this.ownsDestination) this.target.fail(this.outcome)
  }

  private dropDestination(cause?: Error | null): void {
    const { source, target } = this
    if (this.stage >= Stage.Detached) return
    const error = cause ?? target.failure ?? StreamError.PREMATURE_CLOSE('Writable stream closed')
    this.outcome = error
    this.ownsDestination = false
    this.detach()
    this.sourceLivesOn = source.outlets.length > 0
    if (!this.sourceLivesOn) source.life.fail(error)
    else if (target.failedUnheard) throwLater(error)
    this.update()
  }

  private detach(): void {
    this.stage = Stage.Detached
    this.unblock()
    this.source.outlets = this.source.outlets.filter((outlet) => outlet !== this)
    this.source.life.noteChange()
  }
}
