import {
  type Callback,
  type ChunkOf,
  PassThrough,
  pipeline,
  Readable,
  type Source,
  StreamError
} from '../../index.js'
import { announceFault, delivered, followFaults, outputOf } from '../support/door.js'
import { checkSource, isReadableStream } from '../support/sources.js'

/** Each source has one request out at a time, so those that have chunks take turns. */
class Merge<T> extends Readable<T> {
  /** The sources that wait for room in the output. */
  private parked: Array<AsyncIterator<T>> = []
  private unfinished: number
  /** How many faults wait for the output to be delivered. Meanwhile no source is asked for more. */
  private faults = 0

  constructor(private readonly sources: Array<Readable<T>>) {
    super()
    this.unfinished = sources.length
    for (const source of sources) this.follow(source)
  }

  override _open(done: Callback): void {
    this.parked = this.sources.map((source) => this.iterate(source))
    if (this.unfinished === 0) this.push(null)
    done()
  }

  override _read(done: Callback): void {
    this.pullParked()
    done()
  }

  override async _destroy(): Promise<void> {
    // A duplex that has been read to its end stays open for its writer.
    const open = this.sources.filter((source) => !source.readableEnded && !source.destroyed)
    const closings = open.map((source) => new Promise<void>((then) => source.once('close', then)))
    for (const source of open) source.destroy(this.errored)
    await Promise.all(closings)
  }

  private follow(source: Readable<T>): Readable<T> {
    followFaults(source, {
      hearFault: (error) => announceFault(this, error),
      flushed: () => this.handOn()
    })
    return source.on('error', (error) => this.destroy(error))
  }

  /** Two loops over one stream would share its chunks, so the second gets them through a pipe. */
  private iterate(source: Readable<T>): AsyncIterator<T> {
    if (!outputOf(source).hasLoop) return source.iterator()
    return this.follow(pipeline(source, new PassThrough<T>())).iterator()
  }

  private async handOn(): Promise<void> {
    if (!outputOf(this).hasReader) return
    this.faults++
    await delivered(this)
    this.faults--
    outputOf(this).askForRead()
  }

  private pullParked(): void {
    if (this.parked.length === 0 || this.faults > 0) return
    for (const iterator of this.parked.splice(0)) this.pull(iterator)
  }

  private pull(iterator: AsyncIterator<T>): void {
    iterator.next().then(
      ({ done, value }) => {
        if (done) {
          if (--this.unfinished === 0) this.push(null)
        } else if (this.push(value) && this.parked.length + this.faults === 0) {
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

/** An array with a stream or an async iterable in it is a list of sources, and not one of chunks. */
function isList(value: unknown): value is Source[] {
  const isStream = (item: unknown): boolean =>
    isReadableStream(item) || Symbol.asyncIterator in Object(item) || 'getReader' in Object(item)
  return Array.isArray(value) && value.some(isStream)
}

function toReadable(source: Source): Readable {
  if (source instanceof Readable || !isReadableStream(source)) return Readable.from(source)
  // The pipeline fails its last stage with the error of the source, and the other way round.
  return pipeline(source, new PassThrough())
}

/**
 * Many streams or iterables as one, given one by one or as an array of streams. Those that have chunks take turns, and each keeps its order.
 * It ends when all have ended. If one fails, or the result is destroyed, all are destroyed.
 *
 * @example
 * ```ts
 * import { collect, merge } from '@x/streams/stages'
 *
 * console.log(await collect(merge([1, 2, 3], ['a', 'b']))) // [1, 'a', 2, 'b', 3]
 * ```
 */
export function merge<S extends AsyncIterable<unknown> | ReadableStream>(
  sources: readonly S[]
): Readable<ChunkOf<S>>
export function merge<Sources extends Source[]>(
  ...sources: Sources
): Readable<ChunkOf<Sources[number]>>
export function merge(...given: unknown[]): Readable {
  const sources = given.length === 1 && isList(given[0]) ? given[0] : given
  for (const [index, source] of sources.entries())
    checkSource(source, `Source ${index + 1} of merge`)
  return new Merge((sources as Source[]).map(toReadable))
}
