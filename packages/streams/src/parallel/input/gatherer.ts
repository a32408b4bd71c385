import type { Job } from '../messages.js'

/** Gathers the input into the next block. */
export abstract class Gatherer {
  /** The weight of the whole lines or items that `take` would give. */
  weight = 0
  /** How many bytes of lines have been loaded. What an item is worth shows only when it has run. */
  bytesSeen = 0
  /** What is wrong with the input that follows the gathered. Nothing more is gathered. */
  fault: Error | null = null
  private backlog: unknown[] = []
  private index = 0

  /** True while some of the loaded chunks are still needed. */
  get hasBacklog(): boolean {
    return this.index < this.backlog.length
  }

  /** Takes the next chunks, once there is no backlog. */
  load(chunks: unknown[]): void {
    this.backlog = chunks
    this.index = 0
  }

  /** Adds to the block until it weighs `limit`, or the backlog is used up. */
  gather(limit: number): void {
    this.unlessFaulty(() => {
      while (this.weight < limit && this.hasBacklog) {
        if (this.add(this.backlog[this.index], limit)) this.index++
      }
    })
    if (!this.hasBacklog) this.load([])
  }

  /** No more chunks follow, so what has been gathered is whole. */
  end(): void {}

  /** Gives the block, and begins the next. */
  abstract take(): Job

  /** Adds `chunk`, or as much as brings the block to `limit`. True if nothing is left of it. */
  protected abstract add(chunk: unknown, limit: number): boolean

  /** Runs `step` if there is no `fault`. What it throws becomes that. */
  protected unlessFaulty(step: () => void): void {
    try {
      if (this.fault === null) step()
    } catch (thrown) {
      this.fault = thrown as Error
    }
  }
}
