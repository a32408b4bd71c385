import { typed } from '../../base/arguments.js'
import { StreamError } from '../../base/errors.js'
import { encode } from '../../base/text/encoder.js'
import { isFinishAwaited } from '../../platform/portable.js'
import { later } from '../../platform/tasks.js'
import { type BatchLimits, markFor } from '../../queue/weight.js'
import { inThisContext } from '../../schedule/callbacks.js'
import { letFedCatchUp } from '../../schedule/loop.js'
import { distrustPace, isLookDue } from '../../schedule/turn.js'
import { Style } from '../hooks/hook-style.js'
import type { ChunkHook, Done } from '../hooks/host.js'
import type { Lifecycle } from '../lifecycle.js'
import type { ReadSide } from '../read/read-side.js'
import { type Mapper, Side, type SideOptions, type Weigher } from '../side.js'
import { Flight, Output, Phase, Progress } from '../states.js'
import {
  batchingTransform,
  batchingWrite,
  transformingWrite,
  unchangedBatch
} from './default-writes.js'
import { Receipts, type WriteCallback } from './receipts.js'

export interface WriteOptions extends SideOptions, BatchLimits {
  mapWritable?: Mapper | null
  byteLengthWritable?: Weigher | null
}

/** How many microtasks without a write end the gathering of a batch. */
const PATIENCE = 12

/** Queues what is written, and feeds it to `_write`, `_writev`, `_transform` or `_transformv`. */
export class WriteSide extends Side {
  corks = 0
  needsDrain = false
  /** A chunk has come too late. */
  hasRefused = false
  /** A transform holds its next chunk until the read side has room, and says so. */
  isStalled = false
  output = Output.None
  /** The stream that was last piped in. */
  lastSource: object | null = null
  /** The default encoding, unless that is UTF-8. */
  textEncoding: string | null = null
  private receipts: Receipts | null = null
  /** For how many more microtasks a batch may gather. */
  private patience = 0
  /** `null` when batches are unbounded: a field that holds Infinity takes an allocation. */
  readonly maxBatchSize: number | null
  private readonly maxBatchBytes: number | null

  constructor(life: Lifecycle, options?: WriteOptions | null) {
    super(
      life,
      options,
      typed(options?.mapWritable, 'mapWritable'),
      typed(options?.byteLengthWritable, 'byteLengthWritable'),
      markFor(options)
    )
    this.maxBatchSize = options?.maxBatchSize ?? null
    this.maxBatchBytes = options?.maxBatchBytes ?? null
  }

  acceptsWrites(): boolean {
    return this.progress === Progress.Active && this.life.phase <= Phase.Open
  }

  get isBackpressured(): boolean {
    return this.needsDrain || !this.acceptsWrites()
  }

  write(chunk: unknown, isPiped?: boolean): boolean {
    if (!this.acceptsWrites()) return this.refuse()
    if (this.textEncoding !== null) chunk = encode(chunk, this.textEncoding)
    return this.accept(chunk, isPiped)
  }

  /** `write` with all of its arguments. */
  writeWith(chunk: unknown, encoding: unknown, callback?: WriteCallback | null): boolean {
    typed(callback, 'callback')
    if (!this.acceptsWrites()) return this.refuse(callback)
    const hasRoom = this.accept(encode(chunk, encoding ?? this.textEncoding))
    if (callback) this.afterPending(inThisContext(callback))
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
    if (this.progress === Progress.Active) this.progress = Progress.Ending
    this.corks = 0
    if (callback) this.afterEnd(callback)
    // A pipe sees to it that its destination gets to the end. Whoever ends it by hand may not.
    this.hurry(this.lastSource === null)
  }

  cork(): void {
    if (this.acceptsWrites()) this.corks++
  }

  uncork(): void {
    if (this.corks > 0) this.corks--
    this.wake()
  }

  drained(): Promise<boolean> {
    return new Promise((resolve) => {
      const { life } = this
      if (this.inFlight + this.length > 0) this.afterPending((error) => resolve(!error))
      else resolve(!life.isDying || (this.ended && !life.isClosed))
    })
  }

  /** Nothing more will be written: drops what is left, and tells the callbacks. */
  settleCallbacks(): void {
    this.discardAll()
    this.receipts?.settleAll(() => (this.ended ? null : this.life.error))
  }

  /** Drops a chunk that has come too late. */
  refuse(callback?: WriteCallback | null): false {
    this.hasRefused = true
    // As in streamx, where it puts `close` off by a microtask.
    this.wake(true)
    if (callback) {
      const late = this.progress === Progress.Active ? null : StreamError.WRITE_AFTER_END()
      this.afterEnd((error) => callback(late ?? error))
    }
    return false
  }

  /** An overriding `_write` has called the transform's own, so the read side sets the pace. */
  noteIndirectOutput(): void {
    this.output = Output.Indirect
  }

  /** The read side has room for the chunk that is held. */
  unstall(): void {
    this.isStalled = false
    if (this.corks === 0) this.callNext(this.nextHook())
    if (this.inFlight === Flight.None) this.proceed()
  }

  protected pass(): void {
    // Once the output has ended, the read side will not say when to go on.
    if (this.isStalled === true && !this.life.readSide?.isGrowing) this.isStalled = false
    if (this.length !== 0 && this.inFlight === Flight.None && this.isStalled === false)
      this.writeQueued()
    if ((this.progress | this.life.phase) !== 0) this.advance()
  }

  private advance(): void {
    const { life } = this
    if (life.phase !== Phase.Open) {
      life.advance(this)
    } else if (this.progress === Progress.Ending && (this.length | this.inFlight) === 0) {
      this.progress = Progress.Finalizing
      life.callOnce(life.stream._final, () => this.finish())
    }
  }

  protected claim(): Done {
    return this.hookDone as Done
  }

  protected complete(error?: Error | null, result?: unknown): void {
    if (error) {
      this.life.fail(error)
      // Only now: `_predestroy` may have asked for the first receipt.
      if (this.receipts !== null) this.receipts.failure = error
    } else if (this.output > Output.Indirect) {
      this.life.readSide?.pushResult(result, this.output)
    }
    this.inFlight = Flight.None
    // What came meanwhile has gathered for long enough.
    this.patience = 0
    this.afterWrite()
    this.proceed()
  }

  /** Calls hooks for as long as they complete at once. In one piece, as `ReadSide.pump` is. */
  private writeQueued(): void {
    const { life } = this
    while (this.length !== 0 && (this.inFlight | this.corks | life.phase) === 0) {
      const hook = this.nextHook()
      const { output } = this
      if (output !== Output.None && this.awaitsReader()) {
        this.isStalled = true
        return
      }
      if (hook === batchingWrite || output === Output.Batch || this.receipts !== null) {
        // Every batch is counted until `gathers` has seen enough of them.
        if (hook === batchingWrite && !this.isBusy) distrustPace()
        if (this.gathers(hook) || (isLookDue() && this.mustWait())) return
        this.callNext(hook)
        continue
      }
      if (isLookDue() && this.mustWait()) return
      this.callWrite(hook, this.takeFirst())
      if ((this.length === 0 || this.receipts !== null) && this.inFlight === Flight.None) {
        this.afterWrite()
      }
    }
  }

  /** The weight that may still come. The chunk that a stalled transform holds does not count. */
  room(): number {
    return this.highWaterMark - this.buffered + (this.isStalled === true ? this.firstWeight() : 0)
  }

  private accept(chunk: unknown, isPiped?: boolean): boolean {
    if (this.map !== null) chunk = this.map(chunk as never)
    this.append(chunk, this.weigh(chunk))
    this.patience = PATIENCE
    this.wake(isPiped)
    return this.answerWrite()
  }

  /** What `write` returns. A false one earns a `drain`. */
  answerWrite(): boolean {
    if (this.buffered < this.highWaterMark || this.room() > 0) return true
    this.needsDrain = true
    return false
  }

  private afterPending(callback: WriteCallback): void {
    this.receipts ??= new Receipts()
    this.receipts.after(this.length, callback)
  }

  private afterEnd(callback: WriteCallback): void {
    this.receipts ??= new Receipts()
    this.receipts.afterAll(inThisContext(callback))
    if (this.ended || this.life.phase >= Phase.Closing) later(() => this.settleCallbacks())
  }

  /**
   * True when a transform has no room for more output. One that has ended its output early takes
   * no more input either, or an endless source would never stop. It can still finish, but only
   * after `end`, or what it makes of the rest would be delivered. Node's `pipeline` needs that.
   */
  private awaitsReader(): boolean {
    const readSide = this.life.readSide as ReadSide
    if (readSide.hasRoom()) return false
    return !readSide.ended || (this.progress === Progress.Active && !isFinishAwaited(this.stream))
  }

  /** Looks up the hook for the next chunk. The defaults that only lead on are skipped for speed. */
  nextHook(): ChunkHook {
    const { stream } = this.life
    const write = stream._write
    if (write !== transformingWrite) {
      if (this.output > Output.Indirect) this.output = Output.None
      return write
    }
    const transform = stream._transform
    const isBatched = transform === batchingTransform && stream._transformv !== unchangedBatch
    this.output = isBatched ? Output.Batch : Output.Chunk
    return isBatched ? stream._transformv : transform
  }

  /**
   * True when the batch waits a microtask longer for company. That would change streamx's order,
   * so a `_writev` that streamx could run only does it after many small batches in one turn.
   */
  private gathers(hook: ChunkHook): boolean {
    if (this.needsDrain === true || this.progress !== Progress.Active || this.patience === 0) {
      return false
    }
    if (hook === batchingWrite) {
      const writev = this.life.stream._writev
      if (this.callee.hook !== writev) this.meet(writev, 1)
      if (this.callee.style >= Style.Callback && !this.isBusy) return false
    } else if (this.output !== Output.Batch || !this.isBusy) {
      return false
    }
    this.patience--
    this.standBack()
    return true
  }

  /** Gives the first chunk, or the first batch, to `hook`. */
  private callNext(hook: ChunkHook): void {
    if (hook === batchingWrite || this.output === Output.Batch) {
      this.callWithBatch(hook)
    } else {
      if (this.receipts !== null) this.receipts.taken++
      this.callWrite(hook, this.takeFirst())
    }
    if (this.inFlight === Flight.None && (this.length === 0 || this.receipts !== null)) {
      this.afterWrite()
    }
  }

  private callWithBatch(hook: ChunkHook): void {
    const batch = this.takeBatch(this.maxBatchSize ?? Infinity, this.maxBatchBytes ?? Infinity)
    if (this.receipts !== null) this.receipts.taken += batch.length
    this.callWrite(hook === batchingWrite ? this.life.stream._writev : hook, batch)
  }

  private callWrite(hook: ChunkHook, payload: unknown): void {
    const { life } = this
    const done = this.hookDone ?? this.renewHookDone()
    this.inFlight = Flight.InCall
    try {
      if (this.callee.hook !== hook) this.meet(hook, 1)
      const result =
        this.callee.style === Style.Node
          ? hook.call(life.stream, payload, done, done)
          : hook.call(life.stream, payload, done)
      if (result !== undefined || this.inFlight !== Flight.None) this.follow(result, done)
    } catch (thrown) {
      life.hookFailed(thrown, done)
    }
  }

  /**
   * A callback that completes a write later is then retired: the next write starts inside it, and
   * a second call would pass that one off as written. Synchronous hooks share one callback.
   */
  private renewHookDone(): Done {
    let isRetired = false
    const done: Done = (error, result) => {
      if (isRetired === true) return
      if (this.inFlight === Flight.InCall && !error) {
        this.inFlight = Flight.None
        if (this.output > Output.Indirect) this.life.readSide?.pushResult(result, this.output)
      } else if (this.inFlight !== Flight.None) {
        isRetired = true
        this.callee.handlers = null
        this.renewHookDone()
        this.complete(error, result)
      }
    }
    this.hookDone = done
    return done
  }

  private afterWrite(): void {
    const { life } = this
    if (life.phase !== Phase.Open) return
    this.receipts?.settleDue()
    if (this.length === 0 && this.needsDrain === true && life.phase === Phase.Open) {
      this.needsDrain = false
      life.announce('drain')
    }
  }

  /** `_final` has completed. */
  private finish(): void {
    const { life } = this
    letFedCatchUp(life)
    if (life.isDying) {
      if (life.isInDestroyCall) this.hurry()
      else this.run()
      return
    }
    this.progress = Progress.Done
    this.settleCallbacks()
    life.completeSide('finish')
    this.run()
  }
}
