import { handedOn } from '../engine/delivery.js'
import { lifecycleOf } from '../engine/lifecycle.js'
import { write } from '../engine/methods.js'
import type { ReadSide } from '../engine/read/read-side.js'
import { Output, Progress } from '../engine/states.js'
import type { WriteSide } from '../engine/write/write-side.js'
import type { Destination } from '../foreign/destination.js'
import { ForeignDestination } from '../foreign/portable.js'
import type { AnyStream } from '../foreign/shape.js'
import { statusOf } from '../foreign/status-of.js'
import type { PipeOptions } from '../types/options.js'
import { carry, takesWholeBatches } from './carry.js'

export function destinationFor(stream: AnyStream, options?: PipeOptions | null): Destination {
  const side = lifecycleOf(stream)?.writeSide
  return side
    ? new OwnDestination(side)
    : new ForeignDestination(stream, statusOf, options?.cork === true)
}

/** One of our streams. An overridden `write` sees every chunk. */
export class OwnDestination implements Destination {
  constructor(private readonly side: WriteSide) {}

  get isFull(): boolean {
    return this.side.needsDrain
  }

  open(): void {
    this.side.wake()
  }

  write(chunk: unknown): boolean | null {
    const { side } = this
    if (side.progress !== Progress.Active) return side.refuse() || null
    const { stream } = side.life
    return stream.write === write ? side.writePiped(chunk) : stream.write(chunk) !== false
  }

  takeFrom(source: ReadSide): boolean | undefined {
    const { side } = this
    return side.life.stream.write === write ? carry(source, side) : undefined
  }

  /** Not for a `_writev`, which streamx would give a queue's worth at a time. */
  wantsBatches(): boolean {
    return takesWholeBatches(this.side) && this.side.output === Output.Batch
  }

  flushed(): Promise<void> {
    return handedOn(this.side)
  }

  written(): Promise<unknown> | null {
    const { side } = this
    const isUnread = side.life.readSide?.hasReader === false && '_transform' in side.stream
    return side.corks > 0 || isUnread || side.length + side.inFlight === 0 ? null : side.drained()
  }
}
