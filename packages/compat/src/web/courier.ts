import {
  type Callback,
  type Duplex,
  drained,
  getStreamError,
  Readable,
  type Writable
} from '@x/streams'
import { errorFor, reasonFor } from './reasons.js'

/**
 * Carries the chunks of a Web stream into ours, one at a time. `write` would take a tick for each,
 * which between promises costs nearly as much as the Web stream itself. A pipe takes none.
 */
export class Courier {
  /** True while a chunk or the end is under way. */
  isBusy = false
  private source: Readable | null = null
  /** The callback of `source._read`. Calling it sends what was pushed, at once. */
  private send: Callback | null = null

  constructor(private readonly stream: Writable | Duplex) {}

  /** Resolves when the hook of the stream is done with `chunk`. No promise means that it is. */
  carry(chunk: unknown): Promise<void> | undefined {
    const { stream, source, send } = this
    if (!source || !send || chunk === null || !stream.writable) return this.write(chunk)
    this.isBusy = true
    this.send = null
    source.push(chunk)
    send(null)
    // The pipe has held the chunk back, to give the event loop a turn.
    if (source.readableLength > 0) source.read()
    // The pipe has broken: `map` or `byteLength` threw.
    if (source.errored) stream.destroy(source.errored)
    const { busy, queue } = stream._writableState
    if (busy || queue.length > 0 || stream.destroying) return drained(stream).then(this.checkTaken)
    this.isBusy = false
    return undefined
  }

  /** Resolves when the stream has finished. */
  end(): Promise<void> {
    return this.call((done) => this.stream.end(done))
  }

  private readonly checkTaken = (isTaken: boolean): void => {
    this.isBusy = false
    if (!isTaken) throw reasonFor(getStreamError(this.stream, { all: true }))
  }

  private write(chunk: unknown): Promise<void> {
    const { stream } = this
    if (!this.source && stream.writable) this.connect()
    return this.call((done) => stream.write(chunk, done))
  }

  private call(method: (done: Callback) => void): Promise<void> {
    this.isBusy = true
    return new Promise((resolve, reject) => {
      const done: Callback = (error) => {
        this.isBusy = false
        if (error) reject(reasonFor(error))
        else resolve()
      }
      try {
        method(done)
      } catch (thrown) {
        const error = errorFor(thrown)
        this.stream.destroy(error)
        done(error)
      }
    })
  }

  private connect(): void {
    this.source = new Readable({
      read: (done): void => {
        this.send = done
      },
      predestroy: (): void => {
        this.send?.(null)
        this.send = null
      }
    })
    // The callback takes the error, which the stream reports too.
    this.source.pipe(this.stream, { end: false }, () => {})
  }
}
