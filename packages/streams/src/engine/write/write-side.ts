import { isFinishAwaited } from '../../platform/portable.js'
import { WriteGathering } from '../../schedule/gather.js'
import { enter } from '../../schedule/loop.js'
import { Style } from '../hooks/hook-style.js'
import type { ChunkHook, Done } from '../hooks/host.js'
import type { Lifecycle } from '../lifecycle.js'
import type { ReadSide } from '../read/read-side.js'
import { Flight, Output, Phase, Progress } from '../states.js'
import {
  batchingTransform,
  batchingWrite,
  transformingWrite,
  unchangedBatch
} from './default-writes.js'
import { Inbox, type WriteOptions } from './inbox.js'

/** Feeds what is written to `_write`, `_writev`, `_transform` or `_transformv`. */
export class WriteSide extends Inbox {
  /** A transform holds its next chunk until the read side has room, and says so. */
  isStalled = false
  output = Output.None
  private gathering: WriteGathering | null = null
  /** `null` when batches are unbounded: a field that holds Infinity takes an allocation. */
  readonly maxBatchSize: number | null
  private readonly maxBatchBytes: number | null

  constructor(life: Lifecycle, options?: WriteOptions | null) {
    super(life, options)
    this.maxBatchSize = options?.maxBatchSize ?? null
    this.maxBatchBytes = options?.maxBatchBytes ?? null
  }

  get isTransforming(): boolean {
    return this.inFlight !== Flight.None && this.output !== Output.None
  }

  /** An overriding `_write` has called the transform's own, so the read side sets the pace. */
  noteIndirectOutput(): void {
    this.output = Output.Indirect
  }

  /** The read side has room for the chunk that is held. */
  unstall(): void {
    this.isStalled = false
    const outer = enter(this)
    if (this.corks === 0) this.callNext(this.nextHook())
    if (this.inFlight === Flight.None) this.proceed()
    enter(outer)
  }

  protected pass(): void {
    // Once the output has ended, the read side will not say when to go on.
    if (this.isStalled === true && !this.life.readSide?.isGrowing) this.isStalled = false
    if (this.inFlight === Flight.None) {
      // What has waited for this turn.
      if (this.owesAnswer) this.answerWriters()
      if (this.length !== 0 && this.isStalled === false) this.writeQueued()
    }
    if ((this.progress | this.life.phase) !== 0) this.advance()
  }

  private advance(): void {
    const { life } = this
    if (life.phase !== Phase.Open) {
      life.advance()
    } else if (this.progress === Progress.Ending && (this.length | this.inFlight) === 0) {
      this.progress = Progress.Finalizing
      life.callOnce(life.stream._final, () => this.finish())
    }
  }

  override forgoCallback(error: Error): void {
    if (this.inFlight !== Flight.None) this.receipts?.fail(error)
    super.forgoCallback(error)
  }

  protected claim(): Done {
    return this.hookDone as Done
  }

  protected complete(error?: Error | null, result?: unknown): void {
    if (error) {
      this.life.fail(error)
      // Only now: `_predestroy` may have asked for the first receipt.
      if (this.receipts !== null) this.receipts.fail(error)
    } else if (this.output > Output.Indirect) {
      this.life.readSide?.pushResult(result, this.output)
    }
    this.inFlight = Flight.None
    // What came meanwhile has gathered for long enough.
    this.gathering?.settle(this.length)
    if (this.owesAnswer) {
      // As this side's own work, so that it is seen if that only lets another stream go on.
      const outer = enter(this)
      this.answerWriters()
      enter(outer)
    }
    this.noteRelease()
    this.proceed()
  }

  /** Calls hooks for as long as they complete at once. In one piece, as `ReadSide.pump` is. */
  private writeQueued(): void {
    const { life } = this
    while (this.length !== 0 && (this.inFlight | this.corks | life.phase) === 0) {
      if (this.refill !== 0 && this.mustHold()) return
      const hook = this.nextHook()
      const { output } = this
      if (output !== Output.None && this.awaitsReader()) {
        this.isStalled = true
        return
      }
      if (hook === batchingWrite || output === Output.Batch || this.receipts !== null) {
        if (hook === batchingWrite && this.gathers()) return
        this.callNext(hook)
        continue
      }
      this.callWrite(hook, this.takeFirst())
      if (this.owesAnswer && this.inFlight === Flight.None) this.answerWriters()
    }
  }

  /** The chunk that a stalled transform holds does not count. */
  room(): number {
    return this.highWaterMark - this.buffered + (this.isStalled === true ? this.firstWeight() : 0)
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
   * True when the batch waits a microtask longer for company. A `destroy` could overtake it, so
   * a `_writev` that streamx could run never does.
   */
  private gathers(): boolean {
    if (this.needsDrain === true || this.progress !== Progress.Active) return false
    const writev = this.life.stream._writev
    if (this.callee.hook !== writev) this.meet(writev, 1)
    if (this.callee.style >= Style.Callback) return false
    this.gathering ??= new WriteGathering()
    if (!this.gathering.goesOn(this.length)) return false
    this.standBack()
    return true
  }

  /** Gives the first chunk, or the first batch, to `hook`. */
  private callNext(hook: ChunkHook): void {
    if (hook === batchingWrite || this.output === Output.Batch) {
      this.callWithBatch(hook)
    } else {
      if (this.receipts !== null) this.receipts.take(1)
      this.callWrite(hook, this.takeFirst())
    }
    if (this.owesAnswer && this.inFlight === Flight.None) this.answerWriters()
  }

  private callWithBatch(hook: ChunkHook): void {
    const batch = this.takeBatch(this.maxBatchSize ?? Infinity, this.maxBatchBytes ?? Infinity)
    this.receipts?.take(batch.length)
    this.gathering?.settle(this.length)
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

  /** `_final` has completed. */
  private finish(): void {
    const { life } = this
    if (life.phase !== Phase.Open) {
      if (life.isInDestroyCall) this.wakeOnMicrotask()
      else this.run()
      return
    }
    this.progress = Progress.Done
    this.settleCallbacks()
    life.completeSide('finish')
    this.run()
  }
}
