import type { Callback, Readable } from '@x/streams'
import { Leftovers } from './leftovers.js'

/** The read side of a stream whose chunks come from a foreign one. */
export class Inlet {
  /** True once there has been a reader. A write opens a duplex too, but asks for nothing. */
  asked = false
  /** The end is queued, or a chunk could not be: nothing may follow. */
  private sealed = false
  /** The callback of `_read`. It is held until a chunk comes, which then flows without a tick. */
  private pendingRead: Callback | null = null
  private readonly leftovers = new Leftovers()
  private isOpen = false
  private afterOpen: (() => void) | null = null
  private readonly take: (size?: number) => unknown

  /** `pull` asks the foreign stream for more. `fail` takes what `map` or `byteLength` throws. */
  constructor(
    private readonly stream: Readable,
    private readonly pull: () => void,
    private readonly fail: (error: Error) => void
  ) {
    const { read, resume, iterator } = stream
    this.take = read.bind(stream)
    stream._read = (done): void => {
      this.pendingRead = done
      if (this.asked) pull()
    }
    stream.read = (size): unknown => {
      this.ask()
      return size == null && !this.leftovers.isEmpty ? this.leftovers.take() : this.take(size)
    }
    stream.resume = (): Readable => {
      this.ask()
      return resume.call(stream)
    }
    const iterate = (options?: { batches?: boolean | null }): AsyncIterableIterator<unknown> =>
      this.leftovers.mendIterator(iterator.call(stream, options), options?.batches === true)
    Object.assign(stream, { iterator: iterate, [Symbol.asyncIterator]: iterate })
    stream.on('piping', this.ask).on('newListener', this.noticeListener).on('open', this.onOpen)
  }

  /** Runs `task` once chunks can pass through the stream, and opens it for that. */
  whenOpen(task: () => void): void {
    if (this.isOpen) {
      task()
    } else {
      this.afterOpen = task
      this.take(0)
    }
  }

  /** Queues a chunk. False when the foreign stream should wait for the next `pull`. */
  push(chunk: unknown): boolean {
    const hasRoom = this.enqueue(chunk)
    this.release()
    return hasRoom || this.pendingRead !== null
  }

  /** Ends the side. With nothing left to read, it needs no reader to emit `end`. */
  end(): void {
    this.enqueue(null)
    this.sealed = true
    if (this.stream._readableState.queue.length === 0) this.take(0)
    this.release()
  }

  /**
   * The stream is about to be destroyed, which empties its queue. Gives the queue, and `last`, to
   * whoever reads right now, and keeps the rest for a `for await` or a `read` that is yet to come.
   */
  flush(last: unknown[]): void {
    const { stream } = this
    for (const chunk of last) this.enqueue(chunk)
    const isAskedFor = stream.listenerCount('readable') > 0
    if (isAskedFor && stream._readableState.queue.length > 0) stream.emit('readable')
    // Taking a chunk shows it to pipes and `data` listeners, which a pause forbids.
    this.leftovers.keep(() => (isAskedFor || stream.readableFlowing !== false ? this.take() : null))
  }

  /** Completes the `_read` in flight, so that the stream can close. */
  stop(): void {
    this.stream.off('open', this.onOpen)
    this.stopListening()
    this.release()
  }

  private release(): void {
    const done = this.pendingRead
    this.pendingRead = null
    done?.(null)
  }

  private enqueue(chunk: unknown): boolean {
    if (this.sealed) return false
    try {
      return this.stream.push(chunk)
    } catch (thrown) {
      this.sealed = true
      this.fail((thrown as Error) || new Error(`A chunk failed with ${thrown}`))
      return false
    }
  }

  private readonly onOpen = (): void => {
    this.stream.off('open', this.onOpen)
    this.isOpen = true
    this.afterOpen?.()
  }

  private readonly ask = (): void => {
    if (this.asked) return
    this.asked = true
    this.stopListening()
    if (this.pendingRead) this.pull()
  }

  private readonly noticeListener = (event: string | symbol): void => {
    if (event === 'data' || event === 'readable') this.ask()
  }

  private stopListening(): void {
    this.stream.off('piping', this.ask).off('newListener', this.noticeListener)
  }
}
