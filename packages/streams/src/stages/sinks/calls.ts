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
    const { life } = input
    for await (const batch of input.batches()) {
      for (let index = 0; index < batch.length; index++) {
        if (budget.allowance() === 0) await new Promise<void>((go) => budget.nextTurn(go))
        if (this.isStopped === true || life.isDying) return
        budget.spend(1)
        const value = work.call(batch[index])
        if (!isThenable(value)) {
          work.settle(value)
        } else if (work.concurrency === 1) {
          this.running = 1
          try {
            work.settle(await value)
          } finally {
            this.running = 0
          }
        } else if (this.follow(value) >= work.concurrency) {
          await new Promise<void>((go) => {
            this.onRoom = go
          })
        }
      }
    }
  }

  /** Starts no more calls, and reports when the last has settled. */
  stop(error: unknown): void {
    this.isStopped = true
    this.error ??= error
    if (this.running === 0) this.report(this.error)
  }

  fail(thrown: unknown): void {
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
      (thrown) => calls.fail(thrown)
    )
  }).finally(() => {
    for (const unsubscribe of undo) unsubscribe()
  })
}
