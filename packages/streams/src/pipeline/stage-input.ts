import type { Readable } from '../classes/readable.js'
import { delivered } from '../engine/delivery.js'
import type { Lifecycle } from '../engine/lifecycle.js'
import { ChunkIterator } from '../engine/read/iterator.js'
import type { ReadSide } from '../engine/read/read-side.js'
import { watchersOf } from '../engine/status.js'

/** What a function in a pipeline reads. If it leaves its loop, the pipeline sees to the source. */
export class StageInput<T> implements AsyncIterable<T> {
  isUsed = false
  private onThrough: (() => void) | null = null

  constructor(
    private readonly source: Readable<T>,
    /** Of the stream that stands for the function. */
    readonly life: Lifecycle,
    /** Of the pipeline. */
    readonly signal?: AbortSignal | null
  ) {
    const side = source._readableState as ReadSide
    // From now on: the function may take its time before it starts a loop, or between two.
    const release = side.holdForLoop()
    const reader = { hear(): void {}, flushed: (): Promise<void> => this.flushed(side) }
    side.life.watch(reader)
    life.watch({
      hear: (event): void => {
        this.onThrough?.()
        if (event !== 'close') return
        release()
        side.life.unwatch(reader)
      }
    })
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    this.isUsed = true
    return this.source.iterator({ destroyOnReturn: false })
  }

  /** Arrays of the chunks that are there. */
  batches(): AsyncIterableIterator<T[]> {
    this.isUsed = true
    return this.source.iterator({ destroyOnReturn: false, batches: true })
  }

  /** A function is through with its chunks when it asks for more, or leaves its loop. */
  private async flushed(side: ReadSide): Promise<void> {
    const { life } = this
    const loop = watchersOf(side.life).find((watcher) => watcher instanceof ChunkIterator)
    if (loop && !loop.isAsking && !life.isDying) {
      await new Promise<void>((resolve) => {
        const { onThrough } = this
        loop.onIdle = this.onThrough = (): void => resolve(onThrough?.())
      })
    }
    if (life.readSide) await delivered(life.readSide)
  }
}
