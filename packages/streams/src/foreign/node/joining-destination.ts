import type { ReadSide } from '../../engine/read/read-side.js'
import { peek } from '../../queue/queue.js'
import { ForeignDestination } from '../destination.js'
import { isJoinable, join } from './join.js'
import { carrierOf, takesBytes } from './traits.js'

/** More than this is not worth holding twice. A short string weighs 1024. */
const MOST_WEIGHT = 4 << 20

/** Gives a batch to a file, a socket or a response as one write. */
export class JoiningDestination extends ForeignDestination {
  private readonly joins = takesBytes(this.stream)

  override wantsBatches(): boolean {
    return this.joins
  }

  override takeFrom(source: ReadSide): boolean | undefined {
    if (!this.joins || !source.holdsBatch) return undefined
    // Any other chunk goes alone, for the stream to refuse.
    let count = 0
    while (count < source.length && isJoinable(peek(source, count))) count++
    if (count < 2) return undefined
    const batch = source.takeBatch(count, MOST_WEIGHT) as Array<string | Uint8Array>
    const encoding = carrierOf(this.stream)._writableState?.defaultEncoding
    return this.write(batch.length === 1 ? batch[0] : join(batch, encoding))
  }

  override written(): Promise<unknown> | null {
    return super.written(carrierOf(this.stream))
  }
}
