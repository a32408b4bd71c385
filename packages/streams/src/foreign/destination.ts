import type { ReadSide } from '../engine/read/read-side.js'
import { queueTick } from '../engine/tick.js'
import type { Destination } from '../pipe/destination.js'
import { hasReader } from './kinds/standard.js'
import type { AnyStream } from './shape.js'
import { statusOf } from './status-of.js'

/** What a pipe does to a stream that is not ours. */
export class ForeignDestination implements Destination {
  private isCorked = false

  constructor(
    protected readonly stream: AnyStream,
    private readonly corksEachTick?: boolean
  ) {}

  get isFull(): boolean {
    const { stream } = this
    // Behind middleware, the `drain` that we would hear is not the one that the stream owes.
    if (Object.hasOwn(stream, 'on') && Object.hasOwn(stream, 'write')) return false
    return Boolean(stream.writableNeedDrain ?? stream._writableState?.needDrain)
  }

  open(): void {}

  write(chunk: unknown): boolean {
    if (this.corksEachTick === true && !this.isCorked) this.corkForThisTick()
    return this.stream.write(chunk) !== false
  }

  takeFrom(_source: ReadSide): boolean | undefined {
    return undefined
  }

  wantsBatches(): boolean {
    return false
  }

  flushed(): Promise<unknown> | null {
    return this.written()
  }

  /** It goes by the stream's state and its `drain`: middleware may drop a write's callback. */
  written(carrier: AnyStream = this.stream): Promise<unknown> | null {
    const state = carrier._writableState
    if ('_transform' in carrier && !hasReader(carrier)) return null
    // streamx has a function for it, and no `length`.
    const { drained } = carrier.constructor as { drained?(stream: object): Promise<unknown> }
    if (drained) return drained(carrier)
    if (!state?.length && !carrier.errored) return null

    const status = statusOf(this.stream)
    return new Promise<void>((resolve) => {
      const done = (): void => {
        carrier.removeListener('drain', done)
        status.unwatch(watcher)
        resolve()
      }
      const watcher = { hear: (event: string) => event === 'end' || event === 'drain' || done() }
      status.watch(watcher)
      // By then a cork for this tick is gone. Any other stays until its owner has heard from us.
      queueTick(() => {
        if (status.isClosed || state?.corked || !(state?.length || carrier.errored)) done()
        else if (state) state.needDrain = true
      })
      carrier.prependListener?.('drain', done)
    })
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
