import { flowOn } from '../../engine/loop.js'
import { awaitTurn } from '../../engine/turn.js'
import { defaultWeight, OBJECT_WEIGHT } from '../../engine/weight.js'
import { type Callback, Readable } from '../../index.js'
import { Pace } from './pace.js'
import { asError, Stage, type StageOptions, streamOptions } from './stage.js'

/** A value, or a promise of it. */
export type MaybePromise<T> = T | PromiseLike<T>

const enum Awaits {
  Nothing,
  /** A promise, or a turn of the event loop. */
  Time,
  Room,
  /** It has failed, and only delivers what came before. */
  Failure
}

/** A batch of results weighs so many times the high-water mark at most: 256 KiB by default. */
const MARKS_PER_BATCH = 16
const NO_CHUNKS: never[] = []

/** The weight of a result within a batch, where small ones count for less: 1024 fit by default. */
export function weightInBatch(result: unknown): number {
  const weight = defaultWeight(result)
  return weight > OBJECT_WEIGHT ? weight : OBJECT_WEIGHT / 4
}

/**
 * The base of the operators. It works through a batch of chunks, and pushes the results together:
 * when the batch is done, when they have grown heavy, and before any wait or failure.
 */
export abstract class Operator<In, Out> extends Stage<In, Out> {
  protected chunks: In[] = NO_CHUNKS
  /** The first of `chunks` that has not been worked on. */
  protected index = 0
  protected results: Out[] = []
  /** The weight that `results` may still gain. */
  protected room: number
  private readonly pace = new Pace()
  private awaits = Awaits.Nothing

  constructor(options: StageOptions | null | undefined) {
    super(streamOptions(options))
    this.room = this.batchWeight
  }

  /**
   * Makes up to `limit` calls of the user's code, and returns how many. It stops early when the
   * results have no `room`, when it has to `waitFor` a promise, and when the stream is destroyed.
   */
  protected abstract work(limit: number): number

  /** Takes the value of the promise that `work` has waited for. */
  protected abstract settle(value: unknown): void

  /** How many calls are known to be left for this batch. */
  protected get backlog(): number {
    return this.chunks.length - this.index
  }

  protected get isWaiting(): boolean {
    return this.awaits === Awaits.Time
  }

  override _transformv(chunks: In[], done: Callback): void {
    this.held = done
    this.chunks = chunks
    this.index = 0
    this.proceed()
  }

  override _read(done: Callback): void {
    if (this.awaits === Awaits.Room) this.proceed()
    done()
  }

  override _predestroy(): void {
    this.chunks = NO_CHUNKS
    super._predestroy()
  }

  protected add(result: Out): void {
    this.results.push(result)
    this.room -= weightInBatch(result)
  }

  protected waitFor(promise: PromiseLike<unknown>): void {
    this.awaits = Awaits.Time
    Promise.resolve(promise).then(this.onValue, this.onFault)
  }

  /** Runs when all the results of a batch have been pushed. */
  protected finishBatch(): void {
    this.chunks = NO_CHUNKS
    this.index = 0
    this.release()
  }

  private get batchWeight(): number {
    return this.readableHighWaterMark * MARKS_PER_BATCH
  }

  private readonly onValue = (value: unknown): void => flowOn(this.goOnWith, value)

  private readonly goOnWith = (value: unknown): void => {
    try {
      this.settle(value)
    } catch (thrown) {
      this.onFault(thrown)
      return
    }
    this.proceed()
  }

  private readonly onFault = (thrown: unknown): void => {
    this.awaits = Awaits.Failure
    this.pushResults()
    this.failAfterDelivery(asError(thrown))
  }

  private proceed(): void {
    this.awaits = Awaits.Nothing
    try {
      while (this.awaits === Awaits.Nothing && this.backlog > 0 && !this.destroying) this.step()
    } catch (thrown) {
      this.onFault(thrown)
      return
    }
    this.pushResults()
    if (this.awaits === Awaits.Nothing) this.finishBatch()
  }

  private step(): void {
    const { pace } = this
    if (this.room <= 0) this.pushResults()
    if (Readable.isBackpressured(this)) this.awaits = Awaits.Room
    else if (pace.mustWait(this.backlog)) this.waitForTurn()
    else pace.left -= this.work(pace.left)
  }

  private waitForTurn(): void {
    this.awaits = Awaits.Time
    awaitTurn(() => this.proceed())
  }

  private pushResults(): void {
    const { results } = this
    if (results.length === 0) return
    this.results = []
    this.room = this.batchWeight
    this.pushv(results)
  }
}
