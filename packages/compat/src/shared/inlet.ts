import type { Callback, Readable } from '@x/streams'

/** The read side of a stream whose chunks come from a foreign one. */
export class Inlet {
  /** True once there has been a reader. A write opens a duplex too, but asks for nothing. */
  asked = false
  /** The end is queued, or a chunk could not be: nothing may follow. */
  private sealed = false
  /** The callback of `_read`. It is held until a chunk comes, which then flows without a tick. */
  private pendingRead: Callback | null = null
  /** What had arrived when the foreign stream failed, last chunk first. */
  private leftovers: unknown[] = []
  private isOpen = false
  private afterOpen: (() => void) | null = null
  private readonly take: () => unknown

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
    stream.read = (): unknown => {
      this.ask()
      return this.leftovers.length > 0 ? this.leftovers.pop() : this.take()
    }
    stream.resume = (): Readable => {
      this.ask()
      return resume.call(stream)
    }
    stream.iterator = (options): AsyncIterableIterator<unknown> =>
      this.withLeftovers(iterator.call(stream, options))
    stream[Symbol.asyncIterator] = stream.iterator
    stream.on('piping', this.ask).on('newListener', this.noticeListener).on('open', this.onOpen)
  }

  /** Runs `task` once chunks can pass through the stream, and opens it for that. */
  whenOpen(task: () => void): void {
    if (this.isOpen) {
      task()
    } else {
      this.afterOpen = task
      this.take()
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
    if (this.stream._readableState.queue.length === 0) this.take()
    this.release()
  }

  /**
   * The stream is about to be destroyed, which empties its queue. Gives the queue, and `last`, to
   * whoever reads right now, and keeps the rest for a `for await` or a `read` that is yet to come.
   */
  flush(last: unknown[]): void {
    const { stream } = this
    for (const chunk of last) this.enqueue(chunk)
    while (stream.readableFlowing && this.take() !== null);
    if (stream._readableState.queue.length === 0) return

    if (stream.listenerCount('readable') > 0) stream.emit('readable')
    else if (stream.readableFlowing === false) return
    for (let chunk = this.take(); chunk !== null; chunk = this.take()) this.leftovers.push(chunk)
    this.leftovers.reverse()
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

  private withLeftovers(inner: AsyncIterableIterator<unknown>): AsyncIterableIterator<unknown> {
    const chunks = inner as Required<typeof inner>
    let left = false
    const outer: AsyncIterableIterator<unknown> = {
      [Symbol.asyncIterator]: () => outer,
      next: () =>
        this.leftovers.length > 0 && !left
          ? Promise.resolve({ value: this.leftovers.pop(), done: false })
          : chunks.next(),
      return: () => {
        left = true
        return chunks.return()
      },
      throw: (error) => {
        left = true
        return chunks.throw(error)
      }
    }
    return outer
  }
}
