import type { Callback, Duplex, Writable } from '@x/streams'
import { type Writer, writerFor } from '../shared/writer.js'
import { errorFor, reasonFor } from './reasons.js'

/** Carries the chunks of a Web stream into ours, one at a time. */
export class Courier {
  /** True while a chunk or the end is under way. */
  isBusy = false
  private readonly writer: Writer

  constructor(private readonly stream: Writable | Duplex) {
    this.writer = writerFor(stream)
  }

  /** Resolves when the hook of the stream is done with `chunk`. */
  carry(chunk: unknown): Promise<void> {
    return this.call((done) => this.writer.write(chunk, done))
  }

  /** Resolves when the stream has finished. */
  end(): Promise<void> {
    return this.call((done) => this.writer.end(done))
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
}
