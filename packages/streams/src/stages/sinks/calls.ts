import { StreamError } from '../../index.js'
import { announceFault, CallBudget, onAbort, type StageInput } from '../support/door.js'
import { asError, isThenable } from '../support/stage.js'

/** What a sink does with each chunk. */
export interface Work<T> {
  concurrency: number
  call(chunk: T): unknown
  /** Takes what a call has given, or resolved to. */
  settle(value: unknown): void
}

/** The calls that a sink makes. After a failure it waits for those that run, and after an abort not. */
class Calls<T> {
  private readonly budget = new CallBudget()
  /** The next chunk of the batch. */
  private index = 0
  private running = 0
  private isStopped = false
  private error: unknown = null
  /** Lets the loop go on, which waits for a call to settle. */
  private onRoom: (() => void) | null = null

  constructor(
    private readonly input: StageInput<T>,
    private readonly work: Work<T>,
    private readonly report: (error: unknown) => void
  ) {}

  async run(): Promise<void> {
    const { input, work, budget } = this
    for await (const batch of input.batches()) {
      for (this.index = 0; this.index < batch.length; ) {
        if (this.isStopped === true || input.life.isDying) return
        const promise = this.callOn(batch)
        if (promise === null) {
          if (budget.allowance() === 0) await new Promise<void>((go) => budget.nextTurn(go))
        } else if (work.concurrency === 1) {
          this.running = 1
          work.settle(await promise)
          this.running = 0
        } else if (this.follow(promise) >= work.concurrency) {
          await new Promise<void>((go) => {
            this.onRoom = go
          })
        }
      }
    }
  }

  /** Makes the calls that the budget allows, up to the first that gives a promise, and returns that. */
  private callOn(batch: T[]): PromiseLike<unknown> | null {
    const { budget, index: first } = this
    const { call, settle } = this.work
    const { life } = this.input
    const end = Math.min(batch.length, first + budget.allowance())
    let promise: PromiseLike<unknown> | null = null
    let index = first
    while (index < end && promise === null && this.isStopped === false && !life.isDying) {
      const value = call(batch[index++])
      if (isThenable(value)) promise = value
      else settle(value)
    }
    this.index = index
    budget.spend(index - first)
    return promise
  }

  /** Starts no more calls, and reports when the last has settled. */
  stop(error: unknown): void {
    this.isStopped = true
    this.error ??= error
    if (this.running === 0) this.report(this.error)
  }

  /** A lone call is awaited by the loop, so it is over when the loop is. */
  failLoop(thrown: unknown): void {
    if (this.work.concurrency === 1) this.running = 0
    this.fail(thrown)
  }

  private fail(thrown: unknown): void {
    const error = asError(thrown)
    // The pipeline may fail for another reason before the other calls have settled.
    if (this.running > 0) announceFault(this.input.life.stream, error)
    this.stop(error)
  }

  /** Returns how many calls run. */
  private follow(call: PromiseLike<unknown>): number {
    Promise.resolve(call)
      .then(this.work.settle, (thrown) => this.fail(thrown))
      .then(() => {
        this.running--
        if (this.isStopped) this.stop(null)
        this.onRoom?.()
      })
    return ++this.running
  }
}

/** Does `work` on all of `input`. */
export function callOnEach<T>(
  input: StageInput<T>,
  signal: AbortSignal | undefined,
  work: Work<T>
): Promise<void> {
  const { life } = input
  const undo: Array<() => void> = []
  const follow = (followed: AbortSignal | null | undefined, handler: () => void): void => {
    if (followed?.aborted) handler()
    else if (followed) undo.push(onAbort(followed, handler))
  }
  return new Promise<void>((resolve, reject) => {
    const calls = new Calls(input, work, (error) => (error ? reject(error) : resolve()))
    const giveUp = (reason: unknown): void => {
      calls.stop(reason)
      reject(reason)
    }
    follow(input.signal, () => giveUp(StreamError.ABORTED(input.signal?.reason)))
    follow(signal, () => {
      // The stage's own signal also aborts when the pipeline fails.
      if (life.isDying && !StreamError.isAborted(life.failure)) calls.stop(signal?.reason)
      else giveUp(signal?.reason)
    })
    calls.run().then(
      () => calls.stop(life.error),
      (thrown) => calls.failLoop(thrown)
    )
  }).finally(() => {
    for (const unsubscribe of undo) unsubscribe()
  })
}
