/** Taken slots that a queue may keep before it moves its chunks up. */
const SLACK = 1024
/** Stands in for the array while there is none. Never written to. */
const NO_CHUNKS: unknown[] = []

/**
 * Chunks that wait, each with the weight it had on arrival. It is not a `fast-fifo`, which cannot
 * hold `undefined`, put a chunk back, or hand its array to `_writev`.
 */
export class ChunkQueue {
  length = 0
  /** The weight of all chunks. */
  buffered = 0
  /** A lone chunk waits here, so a stream that keeps up allocates nothing. */
  private lone: unknown = undefined
  /** Once a second has come, they wait here, from index `first` to the end. */
  private chunks = NO_CHUNKS
  private first = 0
  /** The weight of each chunk, for as long as they all weigh the same, as objects do. */
  private unit = 0
  /** Beside `chunks`, once the weights differ. */
  private weights: number[] | null = null

  append(chunk: unknown, weight: number): void {
    if (this.length === 0) {
      this.lone = chunk
      this.unit = weight
    } else {
      if (this.chunks === NO_CHUNKS) this.spill()
      if (this.weights !== null || this.unit !== weight) this.weightList().push(weight)
      this.chunks.push(chunk)
    }
    this.buffered += weight
    this.length++
  }

  prepend(chunk: unknown, weight: number): void {
    if (this.length === 0) {
      this.append(chunk, weight)
      return
    }
    if (this.chunks === NO_CHUNKS) this.spill()
    if (this.first === 0) {
      // As much room in front as there are chunks, so that many calls take linear time.
      const weights = this.weightList()
      this.first = this.length
      this.chunks = new Array(this.length).fill(undefined).concat(this.chunks)
      this.weights = weights.concat(weights)
    }
    this.weightList()[--this.first] = weight
    this.chunks[this.first] = chunk
    this.buffered += weight
    this.length++
  }

  takeFirst(): unknown {
    if (this.chunks !== NO_CHUNKS) return this.takeFromArray()
    const chunk = this.lone
    this.lone = undefined
    this.length = this.buffered = 0
    return chunk
  }

  /** Takes one chunk, and as many more as fit both bounds. The array is the caller's. */
  takeBatch(maxSize: number, maxWeight: number): unknown[] {
    const { chunks, length } = this
    if (chunks.length === length && length <= maxSize && this.buffered <= maxWeight) {
      this.discardAll()
      return chunks
    }

    const batch: unknown[] = []
    let weight = 0
    do {
      weight += this.firstWeight()
      batch.push(this.takeFirst())
    } while (
      this.length > 0 &&
      batch.length + 1 <= maxSize &&
      weight + this.firstWeight() <= maxWeight
    )
    return batch
  }

  discardAll(): void {
    this.length = this.buffered = this.first = 0
    this.weights = null
    this.chunks = NO_CHUNKS
    this.lone = undefined
  }

  private spill(): void {
    this.chunks = [this.lone]
    this.lone = undefined
  }

  private firstWeight(): number {
    return this.weights === null ? this.unit : this.weights[this.first]
  }

  private weightList(): number[] {
    this.weights ??= this.chunks.map(() => this.unit)
    return this.weights
  }

  private takeFromArray(): unknown {
    const { chunks, first } = this
    const chunk = chunks[first]
    chunks[first] = undefined
    this.buffered -= this.firstWeight()
    this.first = first + 1
    if (--this.length === 0) this.discardAll()
    else if (first > SLACK && first > 2 * this.length) this.moveUp()
    return chunk
  }

  private moveUp(): void {
    this.weights &&= this.weights.slice(this.first)
    this.chunks = this.chunks.slice(this.first)
    this.first = 0
  }
}
