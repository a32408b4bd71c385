import FIFO from 'fast-fifo'
import type { ReadSide } from './read-side.js'
import { awaitTurn, mustYield } from './scheduler.js'
import { Phase } from './states.js'
import type { Watcher } from './status.js'

interface Request<T> {
  resolve(result: IteratorResult<T, undefined>): void
  reject(error: unknown): void
}

/** Serves `for await` straight from the queue. */
export class ChunkIterator<T> implements AsyncIterableIterator<T>, Watcher {
  readonly handlesErrors = true
  private readonly requests = new FIFO<Request<T>>()
  /** The loop was left, and only waits for the stream to close. */
  private left = false
  private over = false
  readonly hear = (): void => this.update()

  constructor(
    private readonly side: ReadSide,
    private readonly destroyOnReturn: boolean
  ) {
    side.life.watch(this)
    // A real listener: dependents of streamx start to flow when they see one added.
    side.stream.on('readable', this.hear)
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  next(): Promise<IteratorResult<T, undefined>> {
    const { side, requests } = this
    if (side.length === 0) this.refill()
    const ready = side.hasChunk() && requests.length === 0 && !this.left
    if (ready && !mustYield()) return Promise.resolve({ value: side.read() as T, done: false })

    return new Promise((resolve, reject) => {
      requests.push({ resolve, reject })
      if (ready) awaitTurn(this.hear)
      else this.update()
    })
  }

  return(): Promise<IteratorResult<T, undefined>> {
    return this.leave()
  }

  async throw(error?: Error): Promise<never> {
    await this.leave(error)
    throw error
  }

  /** Saves the loop a tick and a promise. Not for a duplex, whose writes gather until the tick. */
  private refill(): void {
    const { life } = this.side
    if (life.phase === Phase.Open && life.writeSide === null && !this.left) life.proceed()
  }

  private update(): void {
    const { side, requests } = this
    const { life } = side
    while (requests.length > 0) {
      if (this.over) {
        requests.shift()?.resolve({ value: undefined, done: true })
      } else if (side.hasChunk() && !this.left) {
        requests.shift()?.resolve({ value: side.read() as T, done: false })
      } else if (life.isReadOut) {
        const error = this.left ? null : life.isEnded ? life.failure : life.error
        this.stop()
        if (error) requests.shift()?.reject(error)
      } else {
        if (!this.left) side.read()
        return
      }
    }
  }

  private leave(error?: Error): Promise<IteratorResult<T, undefined>> {
    if (!this.destroyOnReturn) this.stop()
    else if (!this.over) this.side.life.fail(error)
    this.left = true
    return this.next()
  }

  private stop(): void {
    this.over = this.left = true
    this.side.life.unwatch(this)
    this.side.stream.removeListener('readable', this.hear)
  }
}
