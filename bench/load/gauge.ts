import { liveHeap } from '../harness/heap.js'

const CHECKPOINTS = 10
/** Under a byte for each of a million pipelines, so any real leak is far above it. */
const ALLOWED_GROWTH = 500_000

/** Counts units of work, and weighs the heap at every tenth of them. */
export class Gauge {
  done = 0
  private readonly heaps: number[] = []

  constructor(private readonly total: number) {}

  count(): void {
    if (++this.done % (this.total / CHECKPOINTS) === 0) this.heaps.push(liveHeap())
  }

  conclude(): string {
    if (this.done !== this.total) throw new Error(`${this.done} of ${this.total} arrived`)
    const [first] = this.heaps
    const growth = Math.max(...this.heaps) - first
    const summary = `heap ${(first / 1e6).toFixed(1)} MB, grew by ${(growth / 1e3).toFixed(0)} kB`
    if (growth > ALLOWED_GROWTH) throw new Error(summary)
    return summary
  }
}
