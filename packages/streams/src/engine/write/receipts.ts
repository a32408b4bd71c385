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
  taken = 0
  /** What the last hook failed with. */
  failure: Error | null = null

  /** Calls back when the `queued` chunks, and those in flight, have been written. */
  after(queued: number, callback: WriteCallback): void {
    this.perChunk.push({ position: this.taken + queued, callback })
  }

  /** Calls back when the side has finished or is destroyed. */
  afterAll(callback: WriteCallback): void {
    this.atEnd.push(callback)
  }

  /** To be called between any two hooks. */
  settleDue(): void {
    const { perChunk } = this
    while (perChunk.length > 0 && (perChunk.peek() as Receipt).position <= this.taken) {
      guarded((perChunk.shift() as Receipt).callback, this.failure)
    }
  }

  /** Settles every callback. Those whose chunk was not written get what `outcome` returns. */
  settleAll(outcome: () => Error | null): void {
    this.settleDue()
    const { perChunk, atEnd } = this
    while (perChunk.length > 0) guarded((perChunk.shift() as Receipt).callback, outcome())
    while (atEnd.length > 0) guarded(atEnd.shift() as WriteCallback, outcome())
  }
}
