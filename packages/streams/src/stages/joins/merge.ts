import {
  type Callback,
  type ChunkOf,
  PassThrough,
  pipeline,
  Readable,
  type Source,
  StreamError
} from '../../index.js'
import { checkSource, isReadableStream } from '../support/sources.js'

/** Each source has one request out at a time, so those that have chunks take turns. */
class Merge<T> extends Readable<T> {
  /** The sources that wait for room in the output. */
  private parked: Array<AsyncIterator<T>> = []
  private unfinished: number

  constructor(private readonly sources: Array<Readable<T>>) {
    super()
    this.unfinished = sources.length
    for (const source of sources) source.on('error', (error) => this.destroy(error))
  }

  override _open(done: Callback): void {
    this.parked = this.sources.map((source) => source.iterator())
    if (this.unfinished === 0) this.push(null)
    done()
  }

  override _read(done: Callback): void {
    if (this.parked.length > 0) for (const iterator of this.parked.splice(0)) this.pull(iterator)
    done()
  }

  override async _destroy(): Promise<void> {
    // A duplex that has been read to its end stays open for its writer.
    const open = this.sources.filter((source) => !source.readableEnded && !source.destroyed)
    const closings = open.map((source) => new Promise<void>((then) => source.once('close', then)))
    for (const source of open) source.destroy(this.errored)
    await Promise.all(closings)
  }

  private pull(iterator: AsyncIterator<T>): void {
    iterator.next().then(
      ({ done, value }) => {
        if (done) {
          if (--this.unfinished === 0) this.push(null)
        } else if (this.push(value) && this.parked.length === 0) {
          this.pull(iterator)
        } else {
          this.parked.push(iterator)
        }
      },
      (error) => this.destroy(closedEarly(error))
    )
  }
}

/** To pass a source's plain `destroy()` on as it is would hide the chunks that never came. */
function closedEarly(error: Error): Error {
  if (!StreamError.isStreamDestroyed(error)) return error
  return StreamError.PREMATURE_CLOSE('A source of merge closed before its end')
}

function toReadable(source: Source): Readable {
  if (source instanceof Readable || !isReadableStream(source)) return Readable.from(source)
  // The pipeline fails its last stage with the error of the source, and the other way round.
  return pipeline(source, new PassThrough())
}

/**
 * Many streams or iterables as one. Those that have chunks take turns, and each keeps its order.
 * It ends when all have ended. If one fails, or the result is destroyed, all are destroyed.
 *
 * @example
 * ```ts
 * import { collect, merge } from '@x/streams/stages'
 *
 * console.log(await collect(merge([1, 2, 3], ['a', 'b']))) // [1, 'a', 2, 'b', 3]
 * ```
 */
export function merge<Sources extends Source[]>(
  ...sources: Sources
): Readable<ChunkOf<Sources[number]>> {
  for (const [index, source] of sources.entries())
    checkSource(source, `Source ${index + 1} of merge`)
  return new Merge(sources.map(toReadable) as Array<Readable<ChunkOf<Sources[number]>>>)
}
