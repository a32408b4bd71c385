import type { Callback } from '../../index.js'
import { CallBudget } from '../support/door.js'
import { asError, Stage, type StageOptions, streamOptions } from '../support/stage.js'
import { LEAD, type Lead } from './lead.js'
import { Results } from './results.js'

/** A value, or a promise of it. */
export type MaybePromise<T> = T | PromiseLike<T>

const enum Awaits {
  Nothing,
  Promise,
  Turn,
  Room
}

const NO_CHUNKS: never[] = []

/**
 * The base of the operators. It works through a batch of chunks, and pushes the results together:
 * when the batch is done, when they have grown heavy, and at any wait or failure.
 */
export abstract class Operator<In, Out> extends Stage<In, Out> {
  protected chunks: In[] = NO_CHUNKS
  /** The first of `chunks` that has not been worked on. */
  protected index = 0
  protected readonly results = new Results(this.output)
  private readonly budget = new CallBudget()
  private awaits = Awaits.Nothing

  constructor(options: StageOptions | null | undefined) {
    super(streamOptions(options))
  }

  /**
   * Makes up to `limit` calls of the user's code, and returns how many. It stops early when the
   * results are full, when it has to `waitFor` a promise, and when the stream is destroyed.
   */
  protected abstract work(limit: number): number

  /** Takes the value of the promise that `work` has waited for. */
  protected abstract settle(value: unknown): void

  /** How many calls are known to be left for this batch. */
  protected get backlog(): number {
    return this.chunks.length - this.index
  }

  get [LEAD](): Lead {
    return this.results.lead
  }

  protected get awaitsPromise(): boolean {
    return this.awaits === Awaits.Promise
  }

  override _transformv(chunks: In[], done: Callback): void {
    this.held = done
    this.chunks = chunks
    this.results.slots = this.slotsFor(chunks)
    this.inPipeline(this.proceed, undefined)
  }

  override _read(done: Callback): void {
    if (this.awaits === Awaits.Room) {
      this.results.lead.noteReleased()
      this.inPipeline(this.proceed, undefined)
    }
    done()
  }

  protected waitFor(promise: PromiseLike<unknown>): void {
    this.awaits = Awaits.Promise
    Promise.resolve(promise).then(this.onValue, this.onFault)
  }

  protected slotsFor(chunks: In[]): unknown[] {
    return chunks
  }

  /** Runs when all the results of a batch have been pushed. */
  protected finishBatch(): void {
    this.chunks = this.results.slots = NO_CHUNKS
    this.index = 0
    this.release()
  }

  private readonly onValue = (value: unknown): void => {
    try {
      this.settle(value)
    } catch (thrown) {
      this.onFault(thrown)
      return
    }
    if (this.backlog > 0) this.proceed()
    else this.output.flowOn(this.proceedNow, undefined)
  }

  private readonly proceedNow = (): void => this.proceed()

  private readonly onFault = (thrown: unknown): void => {
    this.awaits = Awaits.Nothing
    this.results.push()
    this.failAfterDelivery(asError(thrown))
  }

  private proceed(): void {
    const { output, budget, results } = this
    this.awaits = Awaits.Nothing
    try {
      while (this.awaits === Awaits.Nothing && this.backlog > 0 && !output.life.isDying) {
        const calls = budget.allowance()
        if (results.isFull && !results.startBatch()) this.waitForRoom()
        else if (calls === 0) this.waitForTurn()
        else budget.spend(this.work(calls))
      }
    } catch (thrown) {
      this.onFault(thrown)
      return
    }
    if (this.awaitsPromise) results.pushSoon()
    else results.push()
    if (this.awaits === Awaits.Nothing) this.finishBatch()
  }

  private waitForRoom(): void {
    this.awaits = Awaits.Room
    this.results.lead.noteHeld()
  }

  private waitForTurn(): void {
    this.awaits = Awaits.Turn
    this.budget.nextTurn(this.proceedNow)
  }
}
