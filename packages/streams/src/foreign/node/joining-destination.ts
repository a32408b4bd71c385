import type { ReadSide } from '../../engine/read/read-side.js'
import { peek } from '../../queue/queue.js'
import { ForeignDestination } from '../destination.js'
import { writeQueueOf } from '../flow.js'
import type { AnyStream } from '../shape.js'
import { isHttp2Stream } from './http2-stream.js'
import { join, mostBytesOf } from './join.js'
import { carrierOf, takesBytes } from './traits.js'

/** More than this is not worth holding twice. */
const MOST_BYTES = 4 << 20

/** All streams of an HTTP/2 session share its memory, so each gets what single writes would. */
function mostBytesFor(carrier: AnyStream): number {
  if (!isHttp2Stream(carrier)) return MOST_BYTES
  return Math.min(writeQueueOf(carrier).highWaterMark, MOST_BYTES)
}

/** Gives a batch to a file, a socket or a response as one write. */
export class JoiningDestination extends ForeignDestination {
  private readonly joins = takesBytes(this.stream)

  override wantsBatches(): boolean {
    return this.joins
  }

  override takeFrom(source: ReadSide): boolean | undefined {
    if (!this.joins || !source.holdsBatch) return undefined
    const carrier = carrierOf(this.stream)
    let count = 0
    for (let room = mostBytesFor(carrier); count < source.length; count++) {
      room -= mostBytesOf(peek(source, count))
      if (room < 0) break
    }
    if (count < 2) return undefined
    const batch = source.takeBatch(count, Infinity) as Array<string | Uint8Array>
    return this.write(join(batch, carrier._writableState?.defaultEncoding))
  }

  override written(): Promise<unknown> | null {
    return super.written(carrierOf(this.stream))
  }
}
