import queueTick from 'queue-tick'
import type { Destination } from './destination.js'
import type { AnyStream } from './foreign.js'

/** A stream that is not ours. */
export class ForeignDestination implements Destination {
  private isCorked = false

  constructor(
    private readonly stream: AnyStream,
    private readonly corksEachTick: boolean
  ) {}

  get isFull(): boolean {
    return Boolean(this.stream.writableNeedDrain ?? this.stream._writableState?.needDrain)
  }

  open(): void {}

  write(chunk: unknown): boolean {
    if (this.corksEachTick === true && !this.isCorked) this.corkForThisTick()
    return this.stream.write(chunk) !== false
  }

  takeFrom(): undefined {}

  wantsBatches(): boolean {
    return false
  }

  flushed(): null {
    return null
  }

  private corkForThisTick(): void {
    this.isCorked = true
    this.stream.cork?.()
    queueTick(() => {
      this.isCorked = false
      this.stream.uncork?.()
    })
  }
}
