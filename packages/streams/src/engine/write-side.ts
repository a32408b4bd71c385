import queueTick from 'queue-tick'
import { atLeast, typed } from '../arguments.js'
import { StreamError } from '../errors.js'
import { encode } from '../text/encoder.js'
import { batchingWrite, transformingWrite } from './default-writes.js'
import { hookFailed, pushResult } from './hooks.js'
import type { ChunkHook, Done } from './host.js'
import type { Lifecycle } from './lifecycle.js'
import { write } from './methods.js'
import { Receipts, type WriteCallback } from './receipts.js'
import { distrustPace, mustYield, throwLater } from './scheduler.js'
import { type Mapper, Side, type SideOptions, type Weigher } from './side.js'
import { Flight, Loop, Output, Phase, Progress } from './states.js'

export interface WriteOptions extends SideOptions {
  mapWritable?: Mapper | null
  byteLengthWritable?: Weigher | null
  maxBatchSize?: number | null
  maxBatchBytes?: number | null
}

/** Queues what is written, and feeds it to `_write`, `_writev` or `_transform`. */
export class WriteSide extends Side {
  corks = 0
  needsDrain = false
  /** A chunk has come too late. */
  hasRefused = false
  output = Output.None
  /** The default encoding, unless that is UTF-8. */
  textEncoding: string | null = null
  /** The stream that was last piped in. Only `explain` reads it. */
  lastSource: object | null = null
  receipts: Receipts | null = null
  /** `null` when batches are unbounded: a field that holds Infinity takes an allocation. */
  private readonly maxBatchSize: number | null
  private readonly maxBatchBytes: number | null

  constructor(life: Lifecycle, options?: WriteOptions | null) {
    super(
      life,
      options,
      typed(options?.mapWritable, 'mapWritable'),
      typed(options?.byteLengthWritable, 'byteLengthWritable')
    )
    this.maxBatchSize = atLeast(options?.maxBatchSize, 'maxBatchSize', 1) ?? null
    this.maxBatchBytes = atLeast(options?.maxBatchBytes, 'maxBatchBytes', 1) ?? null
  }

  acceptsWrites(): boolean {
    return this.progress === Progress.Active && this.life.phase <= Phase.Open
  }

  get isBackpressured(): boolean {
    return this.needsDrain || !this.acceptsWrites()
  }

  /** True when there may be something to do, while the read side has the loop. */
  wantsTurn(): boolean {
    return (
      this.inFlight === Flight.None &&
      ((this.length | this.progress) !== 0 || this.needsDrain === true || this.receipts !== null)
    )
  }

  /**
   * True when a transform has no room for more output. One that has ended its output early takes
   * no more input either, or an endless source would never stop; but it can still finish.
   */
  awaitsReader(): boolean {
    const { readSide } = this.life
    if (this.output === Output.None || readSide === null || readSide.hasRoom()) return false
    return readSide.progress === Progress.Active || this.progress === Progress.Active
  }

  write(chunk: unknown): boolean {
    if (this.progress !== Progress.Active || this.life.phase > Phase.Open) return this.refuse()
    return this.accept(this.textEncoding === null ? chunk : encode(chunk, this.textEncoding))
  }

  /** `write` with all of its arguments. */
  writeWith(chunk: unknown, encoding: unknown, callback?: WriteCallback | null): boolean {
    typed(callback, 'callback')
    if (!this.acceptsWrites()) return this.refuse(callback)
    const hasRoom = this.accept(encode(chunk, encoding ?? this.textEncoding))
    if (callback) this.afterPending(callback)
    return hasRoom
  }

  end(chunk: unknown, encoding: unknown, callback?: WriteCallback | null): void {
    typed(callback, 'callback')
    const hasChunk = chunk !== undefined && chunk !== null
    if (hasChunk && !this.acceptsWrites()) {
      this.refuse(callback)
      return
    }
    if (hasChunk) this.writeWith(chunk, encoding)
    if (this.progress === Progress.Active) {
      this.progress = Progress.Ending
      this.life.nearEnd(this.length)
    }
    this.corks = 0
    if (callback) this.afterEnd(callback)
    this.life.wake()
  }

  drained(): Promise<boolean> {
    return new Promise((resolve) => {
      const { life } = this
      if (this.inFlight + this.length > 0) this.afterPending((error) => resolve(!error))
      else resolve(!life.isDying || (this.ended && !life.isClosed))
    })
  }

  /**
   * Gives a piped chunk to the hook at once: no queue, no weighing, no tick. If it returns true,
   * it has entered the stream's loop. If not, the chunk has to be written after all.
   */
  handOff(chunk: unknown): boolean {
    const { life } = this
    const isReady = life.loop === Loop.Ready
    if (!(isReady || this.isIdle()) || this.map !== null || this.stream.write !== write)
      return false
    const hook = this.nextHook()
    if (hook === batchingWrite || (!isReady && this.awaitsReader())) return false
    life.loop = Loop.Running
    this.callWrite(hook, chunk)
    return true
  }

  /** Does what is due. True when there may be more. */
  step(): boolean {
    if (this.inFlight !== Flight.None) return false
    const { life } = this
    if (this.receipts !== null) this.receipts.settleDue()
    if (life.phase !== Phase.Open) return false
    if (this.length === 0) {
      if (this.needsDrain === true || this.progress !== Progress.Active) this.emitDueEvent()
      return false
    }
    if (this.corks !== 0) return false
    if (life.readSide === null && this.receipts === null) return this.writeAll()
    // Callbacks and the read side get their turn after each hook.
    const hook = this.nextHook()
    if (this.awaitsReader()) return false
    if (hook === batchingWrite) {
      this.writeBatch()
    } else {
      if (this.receipts !== null) this.receipts.taken++
      this.callWrite(hook, this.takeFirst())
    }
    return this.inFlight === Flight.None
  }

  /** Nothing more will be written: drops what is left, and tells the callbacks. */
  settleCallbacks(): void {
    this.discardAll()
    this.receipts?.settleAll(() => (this.ended ? null : this.life.error))
  }

  /** True when a chunk that came now would be the next thing to happen. */
  private isIdle(): boolean {
    const { life } = this
    return (
      // `None`, `Active`, `Open` and `Resting` are 0, which makes this one branch and not six.
      (this.length | this.corks | this.inFlight | this.progress | life.phase | life.loop) === 0 &&
      this.textEncoding === null &&
      (this.receipts === null || life.tickPending === false)
    )
  }

  private accept(chunk: unknown): boolean {
    if (this.map !== null) chunk = this.map(chunk as never)
    this.append(chunk, this.weigh(chunk))
    // Otherwise it follows the chunk before it.
    if (this.length === 1 && this.inFlight !== Flight.Pending) this.life.wake()
    if (this.buffered < this.highWaterMark) return true
    this.needsDrain = true
    return false
  }

  private refuse(callback?: WriteCallback | null): false {
    this.hasRefused = true
    if (callback) {
      const late = this.progress === Progress.Active ? null : StreamError.WRITE_AFTER_END()
      this.afterEnd((error) => callback(late ?? error))
    }
    return false
  }

  private afterPending(callback: WriteCallback): void {
    this.receipts ??= new Receipts()
    this.receipts.after(this.length, callback)
    this.life.noteChange()
  }

  private afterEnd(callback: WriteCallback): void {
    this.receipts ??= new Receipts()
    this.receipts.afterAll(callback)
    if (this.ended || this.life.phase >= Phase.Closing) queueTick(() => this.settleCallbacks())
  }

  /** Looks up the hook for the next chunk. */
  private nextHook(): ChunkHook {
    const hook = this.stream._write
    // A transform's `_write` is skipped for speed.
    if (hook === transformingWrite) {
      this.output = Output.Pushed
      return this.stream._transform
    }
    if (this.output === Output.Pushed) this.output = Output.None
    return hook
  }

  /** Works off the queue for as long as the hook completes at once, and nothing else happens. */
  private writeAll(): boolean {
    const { life, stream } = this
    do {
      const hook = stream._write
      if (hook === batchingWrite) this.writeBatch()
      else this.callWrite(hook, this.takeFirst())
      if (this.inFlight !== Flight.None) return false
    } while (this.length !== 0 && life.loop === Loop.Running && !mustYield())
    return true
  }

  private writeBatch(): void {
    const batch = this.takeBatch(this.maxBatchSize ?? Infinity, this.maxBatchBytes ?? Infinity)
    if (this.receipts !== null) this.receipts.taken += batch.length
    this.callWrite(this.stream._writev, batch)
  }

  private callWrite(hook: ChunkHook, payload: unknown): void {
    const done = this.hookDone ?? this.renewHookDone()
    this.inFlight = Flight.InCall
    try {
      const result = hook.call(this.stream, payload, done)
      if (result !== undefined || this.inFlight !== Flight.None) this.follow(result, hook, 1)
    } catch (thrown) {
      hookFailed(this.life, thrown, done)
    }
  }

  /**
   * A callback that completes a write later is then retired: the next write starts inside it, and
   * a second call would pass that one off as written. Synchronous hooks share one callback.
   */
  private renewHookDone(): Done {
    if (this.hookDone === null) distrustPace()
    const done: Done = (error, result) => {
      if (this.hookDone !== done) return
      if (this.inFlight === Flight.InCall && !error) {
        this.inFlight = Flight.None
        if (this.output === Output.Pushed) pushResult(this.life, result)
      } else if (this.inFlight !== Flight.None) {
        this.promised = null
        this.renewHookDone()
        this.complete(error, result)
      }
    }
    this.hookDone = done
    return done
  }

  protected claim(): Done {
    return this.hookDone as Done
  }

  protected complete(error?: Error | null, result?: unknown): void {
    const { life } = this
    this.inFlight = Flight.None
    if (error) {
      if (this.receipts !== null) this.receipts.failure = error
      life.fail(error)
    } else if (this.output === Output.Pushed) {
      // Inside the loop, the push needs no tick.
      const entered = life.isResting()
      if (entered) life.loop = Loop.Running
      pushResult(life, result)
      if (entered) life.loop = Loop.Resting
    }
    life.proceed()
  }

  private emitDueEvent(): void {
    const { life } = this
    if (this.needsDrain) {
      this.needsDrain = false
      life.wake()
      life.announce('drain')
    } else if (this.progress === Progress.Ending) {
      this.progress = Progress.Finalizing
      life.wake()
      life.callOnce(this.stream._final)
    } else if (this.progress === Progress.Finalizing && !life.inHook) {
      this.progress = Progress.Done
      try {
        this.settleCallbacks()
      } catch (thrown) {
        throwLater(thrown)
      }
      life.completeSide('finish')
    }
  }
}
