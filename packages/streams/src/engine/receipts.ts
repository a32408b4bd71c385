import FIFO from 'fast-fifo'

export type WriteCallback = (error: Error | null) => void

interface Receipt {
  /** Due when this many chunks have been written. */
  position: number
  callback: WriteCallback
}

/** The callbacks of one write side, in order. Made when the first one is given. */
export class Receipts {
  private readonly perChunk = new FIFO<Receipt>()
  /** The callbacks of `end`, and of the writes that were refused. */
  private readonly atEnd = new FIFO<WriteCallback>()
  private written = 0
  private lastOutcome: Error | null = null

  /** Calls back when `pending` more chunks have been written. */
  after(pending: number, callback: WriteCallback): void {
    this.perChunk.push({ position: this.written + pending, callback })
  }

  /** Calls back when the side has finished or is destroyed. */
  afterAll(callback: WriteCallback): void {
    this.atEnd.push(callback)
  }

  /** A hook is done with `count` chunks. `settleDue` must come before the next one is called. */
  record(count: number, error?: Error | null): void {
    this.written += count
    this.lastOutcome = error || null
  }

  settleDue(): void {
    const { perChunk } = this
    while (perChunk.length > 0 && (perChunk.peek() as Receipt).position <= this.written) {
      perChunk.shift()?.callback(this.lastOutcome)
    }
  }

  /** Settles every callback. Those whose chunk was not written get what `outcome` returns. */
  settleAll(outcome: () => Error | null): void {
    this.settleDue()
    while (this.perChunk.length > 0) this.perChunk.shift()?.callback(outcome())
    while (this.atEnd.length > 0) this.atEnd.shift()?.(outcome())
  }
}
