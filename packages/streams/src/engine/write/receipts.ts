import { FIFO } from '../../platform/portable.js'
import { guarded } from '../../schedule/callbacks.js'

export type WriteCallback = (error: Error | null) => void

interface Receipt {
  /** Due when this many chunks have left the queue, and no hook is in flight. */
  position: number
  callback: WriteCallback
}

/** The callbacks of one write side, in order. Made when the first one is given. */
export class Receipts {
  private readonly perChunk = new FIFO<Receipt>()
  /** The callbacks of `end`, and of the writes that were refused. */
  private readonly atEnd = new FIFO<WriteCallback>()
  /** How many chunks have left the queue for a hook. */
  private taken = 0
  /** How many had left before the last hook: those were written, whatever becomes of it. */
  private written = -1
  private failure: Error | null = null

  get isDue(): boolean {
    const { perChunk } = this
    return perChunk.length > 0 && (perChunk.peek() as Receipt).position <= this.taken
  }

  /** So many chunks go to the next hook. */
  take(count: number): void {
    this.written = this.taken
    this.taken += count
  }

  /** The last hook has failed. */
  fail(error: Error): void {
    this.failure = error
  }

  /** Calls back when the `queued` chunks, and those in flight, have been written. */
  after(queued: number, callback: WriteCallback): void {
    this.perChunk.push({ position: this.taken + queued, callback })
  }

  /** Calls back when the side has finished or is destroyed. */
  afterAll(callback: WriteCallback): void {
    this.atEnd.push(callback)
  }

  /** To be called if one `isDue`, and no hook is in flight. */
  settleNext(): void {
    const { position, callback } = this.perChunk.shift() as Receipt
    guarded(callback, position > this.written ? this.failure : null)
  }

  /** Settles every callback. Those whose chunk was not written get what `outcome` returns. */
  settleAll(outcome: () => Error | null): void {
    while (this.isDue) this.settleNext()
    const { perChunk, atEnd } = this
    while (perChunk.length > 0) guarded((perChunk.shift() as Receipt).callback, outcome())
    while (atEnd.length > 0) guarded(atEnd.shift() as WriteCallback, outcome())
  }
}
