import { typed } from '../../base/arguments.js'
import { FIFO } from '../../platform/portable.js'
import { isReadOut } from '../lifecycle.js'
import type { Watcher } from '../status.js'
import type { ReadSide } from './read-side.js'

interface Request<T> {
  resolve(result: IteratorResult<T, undefined>): void
  reject(error: unknown): void
}

interface LoopOptions {
  destroyOnReturn?: boolean | null
  batches?: boolean | null
}

/** Serves `for await` straight from the queue, chunk by chunk or in batches. */
export class ChunkIterator<T> implements AsyncIterableIterator<T>, Watcher {
  readonly handlesErrors = true
  private readonly requests = new FIFO<Request<T>>()
  /** The loop was left, and only waits for the stream to close. */
  private left = false
  private over = false
  private readonly destroyOnReturn: boolean
  private readonly givesBatches: boolean
  /** Hears that the loop is through with what it was given. */
  onIdle: (() => void) | null = null
  private readonly release: () => void
  readonly hear = (): void => this.update()

  constructor(
    private readonly side: ReadSide,
    options?: LoopOptions | null
  ) {
    this.destroyOnReturn = typed(options?.destroyOnReturn, 'destroyOnReturn', 'boolean') ?? true
    this.givesBatches = typed(options?.batches, 'batches', 'boolean') ?? false
    side.life.watch(this)
    this.release = side.holdForLoop()
    if (this.givesBatches) side.batchReader = this
    // A real listener: dependents of streamx start to flow when they see one added.
    side.stream.on('readable', this.hear)
  }

  get isAsking(): boolean {
    return this.requests.length > 0
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  next(): Promise<IteratorResult<T, undefined>> {
    if (this.requests.length === 0 && this.mayTake()) {
      return Promise.resolve({ value: this.take(), done: false })
    }
    return new Promise((resolve, reject) => {
      this.requests.push({ resolve, reject })
      this.update()
    })
  }

  return(): Promise<IteratorResult<T, undefined>> {
    return this.leave()
  }

  async throw(error?: Error): Promise<never> {
    await this.leave(error)
    throw error
  }

  private mayTake(): boolean {
    const { side } = this
    if (this.left === true || !side.hasChunk()) return false
    if (!side.mustHoldChunk()) return true
    side.remindReaders()
    return false
  }

  private take(): T {
    return (this.givesBatches === true ? this.side.readBatch() : this.side.readForLoop()) as T
  }

  private update(): void {
    const { side, requests } = this
    const { life } = side
    while (requests.length > 0) {
      if (this.over) {
        requests.shift()?.resolve({ value: undefined, done: true })
      } else if (this.mayTake()) {
        const value = this.take()
        requests.shift()?.resolve({ value, done: false })
      } else if (isReadOut(life)) {
        const error = this.left ? null : life.isEnded ? life.failure : life.error
        this.stop()
        if (error) requests.shift()?.reject(error)
      } else {
        if (!this.left && !life.isDying) side.askForLoop()
        this.onIdle?.()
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
    const { side } = this
    if (this.over) return
    this.over = this.left = true
    this.release()
    this.onIdle?.()
    if (side.batchReader === this) side.batchReader = null
    side.life.unwatch(this)
    side.stream.removeListener('readable', this.hear)
  }
}
