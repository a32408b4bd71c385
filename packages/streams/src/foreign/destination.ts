import type { ReadSide } from '../engine/read/read-side.js'
import type { Status } from '../engine/status.js'
import { soon } from '../platform/portable.js'
import { onDrain } from './drains.js'
import { hasReader } from './kinds/standard.js'
import type { AnyStream } from './shape.js'

/** What a pipe does to the stream at its far end. */
export interface Destination {
  /** True when it waits to drain from an earlier write. */
  readonly isFull: boolean
  /** Readies it for the first chunk. */
  open(): void
  /** False when it is full; `null` when somebody else has ended it, and the chunk is dropped. */
  write(chunk: unknown): boolean | null
  /** Takes several chunks out of `source` and answers as `write`, or takes none: `undefined`. */
  takeFrom(source: ReadSide): boolean | undefined
  /** True when a source that has many chunks at hand should push them as one batch. */
  wantsBatches(): boolean
  /** Resolves when what it was given is written, as far as that can be known. Never rejects. */
  flushed(): Promise<unknown> | null
  /** The same, but it follows no output further, and waits for no reader that is yet to come. */
  written(): Promise<unknown> | null
}

/** What a pipe does to a stream that is not ours. */
export class ForeignDestination implements Destination {
  private isCorked = false

  constructor(
    protected readonly stream: AnyStream,
    private readonly statusOf: (stream: AnyStream) => Status,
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

    const status = this.statusOf(this.stream)
    return new Promise<void>((resolve) => {
      const done = (): void => {
        stopWaiting()
        status.unwatch(watcher)
        resolve()
      }
      const watcher = { hear: (event: string) => event === 'end' || event === 'drain' || done() }
      status.watch(watcher)
      // By then a cork for this tick is gone. Any other stays until its owner has heard from us.
      soon(() => {
        if (status.isClosed || state?.corked || !(state?.length || carrier.errored)) done()
        else if (state) state.needDrain = true
      })
      const stopWaiting = onDrain(carrier, done)
    })
  }

  private corkForThisTick(): void {
    this.isCorked = true
    this.stream.cork?.()
    soon(() => {
      this.isCorked = false
      this.stream.uncork?.()
    })
  }
}
