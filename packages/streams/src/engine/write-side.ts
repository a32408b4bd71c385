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
import { distrustPace, mustYield } from './scheduler.js'
import { type Mapper, Side, type SideOptions, type Weigher } from './side.js'
import { Loop, Output, Phase, Progress } from './states.js'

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

  /** True when the side is open, and has nothing to write or to finish. */
  isClear(): boolean {
    // `Active` and `Open` are 0, which makes this one branch and not four.
    return (this.length | this.inFlight | this.progress | this.life.phase) === 0
  }

  /** True when there may be something to do, while the read side has the loop. */
  wantsTurn(): boolean {
    return this.inFlight === 0 && (this.length !== 0 || this.life.loop === Loop.Again)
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
    if (this.progress !== Progress.Active || this.life.phase > Phase.Open) return false
    return this.accept(this.textEncoding === null ? chunk : encode(chunk, this.textEncoding))
  }

  /** `write` with all of its arguments. */
  writeWith(chunk: unknown, encoding: unknown, callback?: WriteCallback | null): boolean {
    typed(callback, 'callback')
    if (!this.acceptsWrites()) {
      if (callback) this.refuse(callback)
      return false
    }
    const hasRoom = this.accept(encode(chunk, encoding ?? this.textEncoding))
    if (callback) this.afterPending(callback)
    return hasRoom
  }

  end(chunk: unknown, encoding: unknown, callback?: WriteCallback | null): void {
    typed(callback, 'callback')
    const hasChunk = chunk !== undefined && chunk !== null
    if (hasChunk && !this.acceptsWrites()) {
      if (callback) this.refuse(callback)
      return
    }
    if (hasChunk) this.writeWith(chunk, encoding)
    if (this.progress === Progress.Active) this.progress = Progress.Ending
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
    if (!this.isClear() || !this.life.isResting()) return false
    if (this.corks !== 0 || this.map !== null || this.textEncoding !== null) return false
    if (this.stream.write !== write) return false
    const hook = this.nextHook()
    if (hook === null || hook === batchingWrite) return false
    this.life.loop = Loop.Running
    this.callWrite(hook, chunk, 1)
    return true
  }

  step(): void {
    const { life } = this
    while (this.inFlight === 0) {
      if (this.receipts !== null) this.receipts.settleDue()
      if (life.phase !== Phase.Open) return
      if (this.length === 0) {
        if (this.needsDrain === true || this.progress !== Progress.Active) this.emitDueEvent()
        return
      }
      if (this.corks !== 0) return
      const hook = this.nextHook()
      if (hook === null) return
      if (hook === batchingWrite) this.writeBatch()
      else this.callWrite(hook, this.takeFirst(), 1)
      // A duplex takes turns with its read side.
      if (life.readSide !== null || mustYield()) return
    }
  }

  /** Nothing more will be written: drops what is left, and tells the callbacks. */
  settleCallbacks(): void {
    this.discardAll()
    this.receipts?.settleAll(() => (this.ended ? null : this.life.error))
  }

  private accept(chunk: unknown): boolean {
    if (this.map !== null) chunk = this.map(chunk as never)
    this.append(chunk, this.weigh(chunk))
    this.life.wake()
    if (this.buffered < this.highWaterMark) return true
    this.needsDrain = true
    return false
  }

  private refuse(callback: WriteCallback): void {
    const late = this.progress === Progress.Active ? null : StreamError.WRITE_AFTER_END()
    this.afterEnd((error) => callback(late ?? error))
  }

  private afterPending(callback: WriteCallback): void {
    this.receipts ??= new Receipts()
    this.receipts.after(this.inFlight + this.length, callback)
  }

  private afterEnd(callback: WriteCallback): void {
    this.receipts ??= new Receipts()
    this.receipts.afterAll(callback)
    if (this.ended || this.life.phase >= Phase.Closing) queueTick(() => this.settleCallbacks())
  }

  /** Looks up the hook for the next chunk; `null` when that has to wait for a reader. */
  private nextHook(): ChunkHook | null {
    let hook = this.stream._write
    // A transform's `_write` is skipped for speed.
    if (hook === transformingWrite) {
      hook = this.stream._transform
      this.output = Output.Pushed
    } else if (this.output !== Output.Indirect) {
      this.output = Output.None
      return hook
    }
    return this.awaitsReader() ? null : hook
  }

  private writeBatch(): void {
    const batch = this.takeBatch(this.maxBatchSize ?? Infinity, this.maxBatchBytes ?? Infinity)
    this.callWrite(this.stream._writev, batch, batch.length)
  }

  private callWrite(hook: ChunkHook, payload: unknown, count: number): void {
    const done = this.hookDone ?? this.renewHookDone()
    this.inFlight = count
    try {
      const result = hook.call(this.stream, payload, done)
      if (result !== undefined) this.follow(result, hook, 1)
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
      if (this.hookDone !== done || this.inFlight === 0) return
      this.promised = null
      const { life } = this
      if (life.loop < Loop.Running) {
        this.renewHookDone()
      } else if (!error && this.receipts === null) {
        // What `complete` comes to inside the loop, in a form that V8 inlines into the hook.
        this.inFlight = 0
        life.loop = Loop.Again
        if (this.output === Output.Pushed) pushResult(life, result)
        return
      }
      this.complete(error, result)
    }
    this.hookDone = done
    return done
  }

  protected claim(): Done {
    return this.hookDone as Done
  }

  protected complete(error?: Error | null, result?: unknown): void {
    const { life } = this
    this.receipts?.record(this.inFlight, error)
    this.inFlight = 0
    if (error) {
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
      life.callOnce(this.stream._final)
    } else if (this.progress === Progress.Finalizing && !life.inHook) {
      this.progress = Progress.Done
      try {
        this.settleCallbacks()
      } finally {
        life.completeSide('finish')
      }
    }
  }
}
