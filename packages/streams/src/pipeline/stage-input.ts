import { delivered } from '../engine/delivery.js'
import type { Lifecycle } from '../engine/lifecycle.js'
import { ChunkIterator, type LoopOptions } from '../engine/read/iterator.js'
import type { ReadSide } from '../engine/read/read-side.js'

/** What a function in a pipeline reads. If it leaves its loop, the pipeline sees to the source. */
export class StageInput<T> implements AsyncIterable<T> {
  private loop: ChunkIterator<unknown> | null = null
  private onIdle: (() => void) | null = null

  constructor(
    private readonly source: ReadSide,
    /** Of the stream that stands for the function. */
    readonly life: Lifecycle,
    /** Of the pipeline. */
    readonly signal?: AbortSignal | null
  ) {
    // From now on: the function may take its time before it starts a loop, or between two.
    const release = source.holdForLoop()
    const reader = { hear(): void {}, flushed: (): Promise<void> => this.flushed() }
    source.life.watch(reader)
    life.watch({
      hear: (event): void => {
        this.onIdle?.()
        if (event !== 'close') return
        release()
        source.life.unwatch(reader)
      }
    })
  }

  get isUsed(): boolean {
    return this.loop !== null
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return this.iterate({ destroyOnReturn: false })
  }

  /** Arrays of the chunks that are there. */
  batches(): AsyncIterableIterator<T[]> {
    return this.iterate({ destroyOnReturn: false, batches: true })
  }

  private iterate<Item>(options: LoopOptions): ChunkIterator<Item> {
    const loop = new ChunkIterator<Item>(this.source, options)
    this.loop = loop
    loop.onIdle = (): void => this.onIdle?.()
    return loop
  }

  /** A function is through with its chunks when it asks for more. */
  private async flushed(): Promise<void> {
    const { life } = this
    if (this.loop?.isIdle === false && !life.isDying) {
      await new Promise<void>((resolve) => {
        this.onIdle = resolve
      })
    }
    if (life.readSide) await delivered(life.readSide)
  }
}
