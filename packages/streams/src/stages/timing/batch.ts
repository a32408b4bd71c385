import { type Callback, Duplex, type ResultCallback } from '../../index.js'
import { count, countOrInfinity, delay, ofType } from '../support/checks.js'
import { CallBudget, later } from '../support/door.js'
import { asError, isThenable, Stage, type StageOptions, streamOptions } from '../support/stage.js'
import { Timer } from '../support/timer.js'

/** The options of `batch`. */
export interface BatchOptions<T, Out = T[]> extends StageOptions {
  /** How many items make a batch: 1000 by default, or `maxBatchSize` if that is less. */
  batchSize?: number | null
  /** How many milliseconds the oldest item waits for its batch to fill: no limit by default. */
  batchTimeMs?: number | null
  /** How large a batch grows while the reader is paused or slow: `batchSize` by default. */
  maxBatchSize?: number | null
  /** Makes a chunk of a batch, one batch at a time. `null` and `undefined` emit nothing. */
  encoder?: Encoder<T, Out> | null
}

type Encoded<Out> = Out | null | undefined
type Encoder<T, Out> = (
  this: Batcher<T, unknown>,
  items: T[]
) => Encoded<Out> | PromiseLike<Encoded<Out>>

/** The stream that `batch` returns. */
export interface Batcher<T, Out = T[]> extends Duplex<T, Out> {
  /** Sends all that was written so far, full batch or not. Fails if the stream is destroyed first. */
  flush(): Promise<void>
  flush(callback: ResultCallback): void
}

interface Limits {
  size: number
  maxSize: number
  timeMs: number
}

const DEFAULT_SIZE = 1000

/** Goes through the write queue, so that a flush keeps its place among the items. */
class Flush {
  constructor(readonly resolve: () => void) {}
}

/**
 * A batch is made only when a reader waits for it, so items gather for as long as none does. The
 * read side has no read-ahead, which makes each `_read` the proof of such a reader.
 */
class Batch<T, Out> extends Stage<T, Out> implements Batcher<T, Out> {
  /** Leads to `_writev`. A transform's own would take no input while a batch is unread. */
  override _write = Duplex.prototype._write as Duplex<T>['_write']
  /** What the `_writev` in flight was given, from `next` on. */
  private incoming: Array<T | Flush> = []
  private next = 0
  private pauses = 0
  private readonly budget = new CallBudget()
  private items: T[] = []
  private readonly timer: Timer
  private isOverdue = false
  /** The reader had fallen behind, and the items that queued up meanwhile are still coming in. */
  private isCatchingUp = false
  private flushing: Flush | null = null
  private hasAllInput = false
  /** The callback of the hook that waits for an async encoder. */
  private afterEncoding: Callback | null = null

  constructor(
    private readonly limits: Limits,
    private readonly encoder: Encoder<T, Out> | null,
    options: StageOptions
  ) {
    super(options)
    this.output.stopReadingAhead()
    this.timer = new Timer(limits.timeMs, () => {
      this.isOverdue = true
      this.output.askForRead()
    })
  }

  flush(): Promise<void>
  flush(callback: ResultCallback): void
  flush(callback?: ResultCallback | null): Promise<void> | void {
    if (callback != null) ofType(callback, 'callback', 'function')
    const flushed = new Promise<void>((resolve, reject) => {
      const settle = (): void =>
        this.readableEnded ? resolve() : reject(this._readableState.error)
      if (this.writable) this.write(new Flush(resolve) as T, (error) => error && reject(error))
      else if (this.closed) settle()
      else this.once('close', settle)
    })
    if (!callback) return flushed
    flushed.then(() => callback(null), callback)
  }

  protected override handOn(): unknown {
    return this.writable && this.flush()
  }

  override resume(): this {
    if (this.isPaused() && this.hasBacklog) this.isCatchingUp = true
    return super.resume()
  }

  override _writev(incoming: T[], done: Callback): void {
    this.held = done
    this.incoming = incoming
    this.next = 0
    this.gather()
  }

  override _read(done: Callback): void {
    if (this.afterEncoding !== null || !this.isDue) {
      done()
    } else if (this.budget.allowance() === 0) {
      this.budget.nextTurn(() => this.output.askForRead())
      done()
    } else {
      this.budget.spend(this.items.length)
      this.send(done)
    }
  }

  override _final(done: Callback): void {
    this.hasAllInput = true
    this.timer.stop()
    if (this.isEmpty) this.push(null)
    else this.output.askForRead()
    done()
  }

  override _predestroy(): void {
    this.timer.stop()
    this.items = []
    this.incoming = []
    this.endEncoding()
    super._predestroy()
  }

  private get isEmpty(): boolean {
    return this.items.length === 0 && this.afterEncoding === null
  }

  private get hasBacklog(): boolean {
    if (this.next < this.incoming.length) return true
    return this._writableState.queue.length > 0 && this.writableCorked === 0
  }

  private get isDue(): boolean {
    const { length } = this.items
    if (length === 0) return false
    if (length >= this.limits.maxSize || this.flushing !== null || this.hasAllInput) return true
    const isFull = length >= this.limits.size
    if (!isFull && !this.isOverdue) return false
    return !this.hasBacklog || (isFull && !this.isCatchingUp)
  }

  /** Takes items in until a batch is due or a flush comes, and then goes on later. */
  private gather(): void {
    const { incoming, items, limits } = this
    if (this.flushing !== null || items.length >= limits.maxSize) return
    while (this.next < incoming.length) {
      const item = incoming[this.next++]
      if (item instanceof Flush) {
        this.flushing = item
        this.continueFlush()
        return
      }
      if (items.push(item) === 1 && !this.isOverdue) this.timer.start()
      if ((items.length >= limits.size || this.isOverdue) && this.isDue) {
        this.offerBatch()
        return
      }
    }
    if (incoming.length > 0) this.incoming = []
    this.release()
  }

  /** A flush needs no reader, but stays at most one batch ahead of it. */
  private continueFlush(): void {
    if (this.isEmpty) {
      this.flushing?.resolve()
      this.flushing = null
      this.resetClock()
      this.gatherLater()
    } else if (this.afterEncoding === null && this.readableLength === 0) {
      this.send(() => {})
    }
  }

  private resetClock(): void {
    this.timer.stop()
    this.isOverdue = false
  }

  private send(done: Callback): void {
    const { items, encoder, hasBacklog } = this
    this.items = []
    this.isCatchingUp = hasBacklog && items.length > this.limits.size
    // Items that queued up during a stall may be as old as those that leave: they keep the deadline.
    if (!hasBacklog || !(this.isCatchingUp || this.isOverdue)) this.resetClock()

    this.afterEncoding = done
    try {
      const encoded = encoder ? this.inPipeline(encoder, items) : (items as Out)
      if (isThenable(encoded)) encoded.then((chunk) => this.emitBatch(chunk), this.failWith)
      else this.emitBatch(encoded)
    } catch (thrown) {
      this.failWith(thrown)
    }
  }

  private readonly failWith = (thrown: unknown): void => this.failAfterDelivery(asError(thrown))

  private emitBatch(chunk: Encoded<Out>): void {
    if (this.destroying) return
    if (chunk !== null && chunk !== undefined) this.push(chunk)
    if (this.hasAllInput && this.items.length === 0) this.push(null)
    this.endEncoding()
    if (this.flushing !== null) this.continueFlush()
    else this.offerBatch()
  }

  /** Lets a reader have what is due before more items come in. */
  private offerBatch(): void {
    this.output.askForRead()
    this.gatherLater()
  }

  /** Only the last call counts: an earlier one would go on before the reader has had its turn. */
  private gatherLater(): void {
    const pause = ++this.pauses
    later(() => pause === this.pauses && this.gather())
  }

  private endEncoding(): void {
    const done = this.afterEncoding
    this.afterEncoding = null
    done?.()
  }
}

/**
 * Gathers items, and emits an array, or what `encoder` makes of it, when `batchSize` is reached or
 * the oldest item has waited `batchTimeMs`. While the reader is paused or slow, items gather into
 * batches of up to `maxBatchSize`. `flush()` and `end()` send what waits.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { batch, collect } from '@x/streams/stages'
 *
 * const pairs = batch<number>({ batchSize: 2, batchTimeMs: 100 })
 * console.log(await pipelinePromise([1, 2, 3, 4, 5], pairs, collect)) // [[1, 2], [3, 4], [5]]
 * ```
 */
export function batch<T = unknown, Out = T[]>(
  options?: BatchOptions<T, Out> | null
): Batcher<T, Out> {
  const { batchSize, batchTimeMs, maxBatchSize, encoder, highWaterMark } = options ?? {}
  const maxSize = maxBatchSize == null ? Infinity : count(maxBatchSize, 'maxBatchSize')
  const size = count(batchSize ?? Math.min(DEFAULT_SIZE, maxSize), 'batchSize')
  const limits = {
    size,
    maxSize: count(maxBatchSize ?? size, 'maxBatchSize', size),
    timeMs: delay(batchTimeMs ?? Infinity, 'batchTimeMs')
  }
  if (encoder != null) ofType(encoder, 'encoder', 'function')
  if (highWaterMark != null) countOrInfinity(highWaterMark, 'highWaterMark', 0)
  return new Batch(limits, encoder ?? null, streamOptions(options))
}
