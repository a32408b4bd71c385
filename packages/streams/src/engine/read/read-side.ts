import { asFailure } from '../../base/promises.js'
import { peek, prepend } from '../../queue/queue.js'
import { isSized, shortfall, takePiece } from '../../queue/sized-read.js'
import { isCrowded } from '../../schedule/budget.js'
import { MAX_REFILLS } from '../../schedule/loop.js'
import { idleHook } from '../hooks/hooks.js'
import type { Done } from '../hooks/host.js'
import type { Lifecycle } from '../lifecycle.js'
import { Demand, Flight, Phase, Progress } from '../states.js'
import { Intake, type ReadOptions } from './intake.js'
import type { Outlet } from './outlet.js'

const enum ReadableEvent {
  Unwanted,
  Wanted,
  /** Not due again until the queue has been empty. */
  Emitted
}

/** Numbers the calls of `_read` that have to be told apart. */
let claims: number = Flight.Pending

/** Calls `_read`, and delivers what it pushes to pipes, listeners and loops. */
export class ReadSide extends Intake {
  demand = Demand.Ahead
  /** `null` until the stream is first resumed or paused, as Node's `readableFlowing`. */
  flowing: boolean | null = null
  outlet: Outlet | null = null
  /** A `for await` loop over batches. */
  batchReader: object | null = null
  hasDelivered = false
  /** How many `for await` loops hold the flow to their pace. */
  private loops = 0
  private emitsData = false
  private readableEvent = ReadableEvent.Unwanted
  private onDelivered: (() => void) | null = null

  constructor(life: Lifecycle, options?: ReadOptions | null) {
    super(life, options)
    if (this.highWaterMark === 0) this.stopReadingAhead()
  }

  /** Node's `finished` reads this. */
  get endEmitted(): boolean {
    return this.ended
  }

  get hasLoop(): boolean {
    return this.loops > 0
  }

  /** True while somebody reads, if only to pause. */
  get hasReader(): boolean {
    return this.flowing !== null || this.loops > 0 || this.readableEvent !== ReadableEvent.Unwanted
  }

  /** True when a chunk waits, and no pipe holds it back. */
  hasChunk(): boolean {
    return this.isReadable() && (this.outlet === null || this.outlet.isBlocked === false)
  }

  /** True when a source that has many chunks at hand should push them as one batch. */
  wantsBatches(): boolean {
    if (this.demand !== Demand.Ahead || this.map !== null || this.emitsData === true) return false
    return this.outlet === null ? this.batchReader !== null : this.outlet.wantsBatches()
  }

  read(size?: unknown): unknown {
    const { phase } = this.life
    this.wakeByHand()
    if (phase > Phase.Open) return null
    if (this.length === 0 && this.demand === Demand.OnRequest) this.demand = Demand.Requested
    if (this.length === 0 || phase === Phase.Unused || size === 0) return null
    this.noteRelease()
    const isSizeGiven = typeof size === 'number' && size >= 1 && isSized(peek(this, 0))
    return isSizeGiven ? this.readPiece(Math.floor(size)) : this.deliver(this.takeFirst())
  }

  /** The next chunk for a loop. The queue is topped up once half of it is gone, not each time. */
  readForLoop(): unknown {
    const chunk = this.takeFirst()
    if (this.buffered * 2 <= this.highWaterMark) this.wakeByHand()
    return this.deliver(chunk)
  }

  /** A loop waits. One over batches needs no pass while `_read` is at work: that lets them gather. */
  askForLoop(): void {
    if (!this.busy || this.onDelivered !== null || !this.wantsBatches()) this.read(0)
  }

  /** All that is queued, for a loop over batches. */
  readBatch(): unknown[] {
    this.wakeByHand()
    if (this.outlet === null && this.emitsData === false) {
      const batch = this.takeBatch(Infinity, Infinity)
      this.noteTaken()
      return batch
    }
    const batch: unknown[] = []
    do batch.push(this.deliver(this.takeFirst()))
    while (this.hasChunk())
    return batch
  }

  resume(): void {
    if (this.flowing === false) this.noteRelease()
    this.flowing = true
    if (this.length === 0) this.wakeOnMicrotask()
    else this.wakeByHand()
  }

  pause(): void {
    this.flowing = false
  }

  /** Lets chunks leave only when they are asked for, until the result is called. */
  holdForLoop(): () => void {
    this.loops++
    return (): void => {
      this.loops--
      if (this.flowing) this.wakeByHand()
    }
  }

  /** Has `readable` emitted once more, for a reader who could not take what was there. */
  remindReaders(): void {
    if (this.readableEvent === ReadableEvent.Emitted) this.readableEvent = ReadableEvent.Wanted
  }

  /** A pipe that was blocked has room again. */
  noteRoom(): void {
    if (this.loops > 0) this.remindReaders()
  }

  /** True when the next chunk stays for a later turn: it is of a batch, or the side feeds itself. */
  mustHoldChunk(): boolean {
    if (this.holdsBatch === true) return this.mustWait()
    return this.refill !== 0 && this.mustHold()
  }

  /** Resolves when all that was pushed has been read, or never will be. */
  emptied(): Promise<void> {
    return new Promise((resolve) => {
      const { onDelivered } = this
      this.onDelivered = (): void => {
        onDelivered?.()
        resolve()
      }
      this.stopMissing()
      this.wakeByHand()
    })
  }

  /** Has `_read` called only for a reader who waits. */
  stopReadingAhead(): void {
    this.demand = Demand.OnRequest
    // An empty queue still has room for the chunk that is asked for.
    this.highWaterMark = 1
  }

  /** A listener for `event` has been added. */
  listen(event: string | symbol): void {
    if (event === 'data') {
      this.emitsData = true
      this.resume()
    } else if (event === 'readable') {
      this.readableEvent = ReadableEvent.Wanted
      this.wakeByHand()
    }
  }

  protected pass(): void {
    this.pump()
    const isRoutine =
      (this.progress | this.life.phase) === 0 &&
      this.readableEvent !== ReadableEvent.Wanted &&
      this.onDelivered === null
    if (!isRoutine) this.tellWhatIsDue()
  }

  private tellWhatIsDue(): void {
    const { life } = this
    if (this.readableEvent === ReadableEvent.Wanted && this.isReadable()) {
      if (this.mustHoldChunk()) return
      this.readableEvent = ReadableEvent.Emitted
      life.stream.emit('readable')
    }
    if (this.onDelivered !== null) this.tellIfDelivered()
    const isSpent = (this.length | this.inFlight | life.phase) === 0
    if (isSpent && this.progress === Progress.Ending) this.end()
    if (life.phase !== Phase.Open) life.advance()
  }

  protected complete(error?: Error | null): void {
    if (error) this.life.fail(error)
    this.inFlight = Flight.None
    this.noteRelease()
    this.proceed()
  }

  protected claim(): Done {
    const call = ++claims
    this.inFlight = call
    return (error) => this.inFlight === call && this.complete(error)
  }

  private isReadable(): boolean {
    const { phase } = this.life
    return this.length !== 0 && phase <= Phase.Open && phase !== Phase.Unused
  }

  /**
   * Delivers what is queued, and only then reads more. It is written out in one piece: V8 inlines
   * only so many small methods, and calling them made a chunk take twice as long.
   */
  private pump(): void {
    const { life } = this
    const { stream, writeSide } = life
    while (life.phase <= Phase.Open && life.phase !== Phase.Unused) {
      const { outlet } = this
      const flows =
        this.flowing === true && this.loops === 0 && (outlet === null || outlet.isBlocked === false)
      if (flows && this.length !== 0) {
        if ((this.refill !== 0 || this.holdsBatch === true) && this.mustHoldChunk()) return
        const { length } = this
        if (outlet !== null && length > 1 && this.emitsData === false && outlet.carry()) {
          // Each chunk of a batch is a request, and the next one looks at the clock.
          if (this.holdsBatch === true) this.asks = (this.asks + length - this.length) | 63
          this.noteTaken()
        } else {
          this.deliver(this.takeFirst())
        }
        continue
      }

      const isFull = this.buffered >= this.highWaterMark && this.missing === 0
      if (isFull || (this.progress | life.phase) !== 0) return
      if (this.demand !== Demand.Ahead && !this.isAskedFor(flows)) return
      if (writeSide !== null && writeSide.isStalled === true) {
        writeSide.unstall()
        continue
      }
      if (this.awaitsPush === true || this.inFlight !== Flight.None) return
      const hook = stream._read
      const isRoutine = (this.asks & 3) !== 3 && this.hookDone !== null
      if (!isRoutine && hook !== idleHook && this.mustWaitToRead()) return
      this.awaitsPush = true
      if (hook === idleHook) return
      if (isRoutine) this.asks++
      const done = this.hookDone ?? this.makeHookDone()
      this.inFlight = Flight.InCall
      try {
        if (this.callee.hook !== hook) this.meet(hook, 0)
        const result = hook.call(stream, done)
        const isOver = result === undefined && this.inFlight === Flight.None
        if (!isOver) this.follow(result, done)
        // One that calls back at once with nothing pushed has asked for nothing new.
        if (!isOver || (this.awaitsPush as boolean) === false) this.refills = 0
        else if (this.refills < MAX_REFILLS) this.asks = 0
      } catch (thrown) {
        life.hookFailed(thrown, done)
      }
    }
  }

  private mustWaitToRead(): boolean {
    if (this.hookDone !== null) return this.mustWait()
    // One that has been pushed to is no new source: its `_read` may let another stream go on.
    if (this.hasDelivered || this.length !== 0) this.asks = 0
    return this.isWaiting || (!this.hasDelivered && this.length === 0 && isCrowded() && this.wait())
  }

  /** True when a reader waits for a stream that does not read ahead. */
  private isAskedFor(flows: boolean): boolean {
    return this.missing > 0 || (this.length === 0 && (flows || this.demand === Demand.Requested))
  }

  /** All calls share one callback: sources written for streamx keep the first and call it again. */
  private makeHookDone(): Done {
    this.hookDone = (error): void => {
      if (this.inFlight === Flight.InCall && !error) {
        this.inFlight = Flight.None
      } else if (this.inFlight !== Flight.None) {
        this.callee.handlers = null
        this.complete(error)
      }
    }
    return this.hookDone
  }

  private readPiece(size: number): unknown {
    this.missing = this.isGrowing && this.onDelivered === null ? shortfall(this, size) : 0
    if (this.missing > 0) return null
    return this.deliver(takePiece(this, size, (rest) => prepend(this, rest, this.weigh(rest))))
  }

  private noteTaken(): void {
    this.hasDelivered = true
    this.missing = 0
    if (this.demand === Demand.Requested) this.demand = Demand.OnRequest
    if (this.length !== 0) return
    this.holdsBatch = false
    this.remindReaders()
  }

  /** Shows a chunk that has left the queue to the pipes and the listeners. */
  private deliver(chunk: unknown): unknown {
    this.noteTaken()
    if (this.outlet !== null) this.outlet.send(chunk)
    if (this.emitsData === true) this.life.stream.emit('data', chunk)
    return chunk
  }

  private tellIfDelivered(): void {
    const { onDelivered } = this
    if (!this.life.isDying && this.length !== 0) return
    this.onDelivered = null
    onDelivered?.()
  }

  private end(): void {
    const { life } = this
    const tail = this.decoder?.flush()
    try {
      if (tail) {
        this.wake()
        this.appendMapped(tail)
        return
      }
    } catch (thrown) {
      life.fail(asFailure(thrown))
    }
    if (this.length !== 0 || life.isDying) return
    this.progress = Progress.Done
    if (life.writeSide?.isStalled) life.writeSide.wake()
    life.completeSide('end')
  }
}
