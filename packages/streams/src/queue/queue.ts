/** Taken slots that a queue may keep before it moves its chunks up. */
const SLACK = 1024
/** Stands in for the array while there is none. Never written to. */
const NO_CHUNKS: unknown[] = []

/**
 * Chunks that wait, each with the weight it had on arrival. It is not a `fast-fifo`, which cannot
 * hold `undefined`, put a chunk back, or hand its array to `_writev`. Only this file assigns its fields.
 */
export class ChunkQueue {
  length = 0
  /** The weight of all chunks. */
  buffered = 0
  /** A lone chunk waits here, so a stream that keeps up allocates nothing. */
  lone: unknown = undefined
  /** Once a second has come, they wait here, from index `first` to the end. */
  chunks = NO_CHUNKS
  first = 0
  /** The weight of each chunk, for as long as they all weigh the same, as objects do. */
  unit = 0
  /** Beside `chunks`, once the weights differ. */
  weights: number[] | null = null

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

  takeFirst(): unknown {
    if (this.chunks !== NO_CHUNKS) return this.takeFromArray()
    const chunk = this.lone
    this.lone = undefined
    this.length = this.buffered = 0
    return chunk
  }

  /** Takes one chunk, and as many more as fit both bounds. The array is the caller's. */
  takeBatch(maxSize: number, maxWeight: number): unknown[] {
    let count = Math.min(this.length, Math.floor(maxSize))
    if (this.buffered > maxWeight) {
      const most = count
      let weight = this.firstWeight()
      for (count = 1; count < most; count++) {
        weight += this.weightAt(count)
        if (weight > maxWeight) break
      }
    }
    return this.takeMany(count)
  }

  discardAll(): void {
    this.length = this.buffered = this.first = 0
    this.weights = null
    this.chunks = NO_CHUNKS
    this.lone = undefined
  }

  firstWeight(): number {
    return this.weightAt(0)
  }

  takeMany(count: number): unknown[] {
    const { chunks } = this
    if (chunks.length === count && count === this.length) {
      this.discardAll()
      return chunks
    }
    const taken = new Array(count)
    for (let i = 0; i < count; i++) taken[i] = this.takeFirst()
    return taken
  }

  spill(): void {
    this.chunks = [this.lone]
    this.lone = undefined
  }

  private weightAt(index: number): number {
    return this.weights === null ? this.unit : this.weights[this.first + index]
  }

  weightList(): number[] {
    this.weights ??= this.chunks.map(() => this.unit)
    return this.weights
  }

  private takeFromArray(): unknown {
    const { chunks, first } = this
    const chunk = chunks[first]
    chunks[first] = undefined
    this.buffered -= this.weights === null ? this.unit : this.weights[first]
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

// What only a read side needs is no method, so that a bundle without one can drop it.

/** Appends chunks of one weight, or with a weight each. The arrays become the queue's. */
export function appendAll(queue: ChunkQueue, chunks: unknown[], weights: number | number[]): void {
  const isUnit = typeof weights === 'number'
  const { length } = chunks
  if (queue.length !== 0 || length < 2) {
    for (let i = 0; i < length; i++) queue.append(chunks[i], isUnit ? weights : weights[i])
    return
  }
  queue.chunks = chunks
  queue.length = length
  queue.buffered = isUnit ? length * weights : weights.reduce((sum, weight) => sum + weight)
  if (isUnit) queue.unit = weights
  else queue.weights = weights
}

/** Moves one chunk to `target`, and goes on until they weigh `room` or none is left. */
export function moveChunks(queue: ChunkQueue, target: ChunkQueue, room: number): void {
  const { unit, length, weights } = queue
  if (weights === null && target.length === 0 && length > 1) {
    const count = room > queue.buffered - unit ? length : Math.max(1, Math.ceil(room / unit) || 1)
    appendAll(target, queue.takeMany(count), unit)
    return
  }
  if (weights !== null && queue.first === 0 && room > queue.buffered) {
    appendAll(target, queue.takeMany(length), weights)
    return
  }
  do {
    const weight = queue.firstWeight()
    room -= weight
    target.append(queue.takeFirst(), weight)
  } while (queue.length !== 0 && room > 0)
}

/** The chunk at `index`, which stays in the queue. */
export function peek(queue: ChunkQueue, index: number): unknown {
  return queue.chunks === NO_CHUNKS ? queue.lone : queue.chunks[queue.first + index]
}

export function prepend(queue: ChunkQueue, chunk: unknown, weight: number): void {
  if (queue.length === 0) {
    queue.append(chunk, weight)
    return
  }
  if (queue.chunks === NO_CHUNKS) queue.spill()
  if (queue.first === 0) {
    // As much room in front as there are chunks, so that many calls take linear time.
    const weights = queue.weightList()
    queue.first = queue.length
    queue.chunks = new Array(queue.length).fill(undefined).concat(queue.chunks)
    queue.weights = weights.concat(weights)
  }
  queue.weightList()[--queue.first] = weight
  queue.chunks[queue.first] = chunk
  queue.buffered += weight
  queue.length++
}
