/** Spare slots that a queue may keep. */
const SLACK = 1024
/** Stands in for the arrays until a chunk has to wait. Never written to. */
const UNALLOCATED: never[] = []

/**
 * Chunks that wait, each with the weight it had on arrival. It is not a `fast-fifo`, which cannot
 * hold `undefined`, put a chunk back, or hand its array to `_writev`.
 */
export class ChunkQueue {
  length = 0
  /** The weight of all chunks. */
  buffered = 0
  private first = 0
  private chunks: unknown[] = UNALLOCATED
  private weights: number[] = UNALLOCATED

  append(chunk: unknown, weight: number): void {
    if (this.chunks === UNALLOCATED) this.relocate(0)
    const slot = this.first + this.length++
    this.chunks[slot] = chunk
    this.weights[slot] = weight
    this.buffered += weight
  }

  prepend(chunk: unknown, weight: number): void {
    if (this.first === 0) this.relocate(this.length + 1)
    const slot = --this.first
    this.chunks[slot] = chunk
    this.weights[slot] = weight
    this.length++
    this.buffered += weight
  }

  takeFirst(): unknown {
    const { chunks, first } = this
    const chunk = chunks[first]
    chunks[first] = undefined
    if (--this.length === 0) {
      this.first = this.buffered = 0
      if (first > SLACK) this.discardAll()
    } else {
      this.buffered -= this.weights[this.first++]
      if (first > SLACK + 2 * this.length) this.relocate(0)
    }
    return chunk
  }

  /** Takes one chunk, and as many more as fit both bounds. The array is the caller's. */
  takeBatch(maxSize: number, maxWeight: number): unknown[] {
    // `chunks` is exactly the batch when no slot before or after it is spare.
    const { chunks, length } = this
    if (chunks.length === length && length <= maxSize && this.buffered <= maxWeight) {
      this.chunks = []
      this.length = this.buffered = 0
      if (length > SLACK) this.discardAll()
      return chunks
    }

    const batch: unknown[] = []
    let weight = this.weights[this.first]
    do {
      batch.push(this.takeFirst())
    } while (
      this.length > 0 &&
      batch.length + 1 <= maxSize &&
      // biome-ignore lint/suspicious/noAssignInExpressions: the sum is only needed up to here
      (weight += this.weights[this.first]) <= maxWeight
    )
    if (this.length === 0) this.chunks = []
    return batch
  }

  discardAll(): void {
    this.length = this.buffered = this.first = 0
    this.chunks = this.weights = UNALLOCATED
  }

  /** Moves the chunks to fresh arrays, with `gap` free slots before them. */
  private relocate(gap: number): void {
    const chunks: unknown[] = []
    const weights: number[] = []
    for (let i = -gap; i < this.length; i++) {
      chunks.push(i < 0 ? undefined : this.chunks[this.first + i])
      weights.push(i < 0 ? 0 : this.weights[this.first + i])
    }
    this.chunks = chunks
    this.weights = weights
    this.first = gap
  }
}
