import { type Duplex, type Readable, StreamError, type Writable } from '@x/streams'
import { Outlet } from '../shared/outlet.js'
import {
  type Follower,
  follow,
  hasHadEnough,
  isComplete,
  type OwnStream,
  sidesOf,
  type Taking,
  type Yielding
} from '../shared/own-stream.js'
import { Courier } from './courier.js'
import { withOwnMemory } from './own-memory.js'
import { errorFor, reasonFor } from './reasons.js'
import { webClasses } from './web-classes.js'

/** The two Web streams of a duplex: what `pipeThrough` takes. For a `Response`, use `toBody`. */
export interface WebPair<In, Out> {
  readable: ReadableStream<Out>
  writable: WritableStream<In>
}

/** What the runtime counts for a chunk that is not bytes. */
const OBJECT_WEIGHT = 1024

function weigh(chunk: unknown): number {
  if (!ArrayBuffer.isView(chunk)) return OBJECT_WEIGHT
  // V8 inlines `length`, but not `byteLength`.
  return (chunk instanceof Uint8Array ? chunk.length : chunk.byteLength) || 1
}

/** The Web streams over one of ours. */
class WebFace implements Follower {
  readonly readable: ReadableStream | null
  readonly writable: WritableStream | null
  /** Each controller is `null` once its stream needs no more news. */
  private source: ReadableStreamDefaultController | null = null
  private sink: WritableStreamDefaultController | null = null
  private outlet: Outlet | null = null
  private onClose!: (error: Error | null) => void
  private readonly closed = new Promise<Error | null>((resolve) => {
    this.onClose = resolve
  })

  constructor(private readonly own: OwnStream) {
    this.readable = own.readable && this.makeReadable(own.readable)
    this.writable = own.writable && this.makeWritable(own.writable)
    follow(own, this)
  }

  end(): void {
    // A duplex may stay open for long. Any other stream is about to tell how its `_destroy` went.
    if (this.own.writable) this.closeSource()
    // That fails the writable side, as `terminate()` does, and so cancels a source.
    if (hasHadEnough(this.own)) this.own.stream.destroy()
  }

  finish(): void {}

  close(error: Error | null): void {
    this.onClose(error)
    if (error || !isComplete(this.own)) {
      const reason = error ? reasonFor(error) : StreamError.STREAM_DESTROYED()
      this.outlet?.failAfterLeftovers(() => this.source?.error(reason))
      this.sink?.error(reason)
      return
    }
    this.closeSource()
    // Something else has ended the stream. Only who holds the lock can close a Web stream.
    if (this.writable?.locked) this.sink?.error(StreamError.WRITE_AFTER_END())
    else if (this.sink) this.writable?.close().catch(() => {})
  }

  private closeSource(): void {
    this.source?.close()
    this.source = null
  }

  /** Destroys the stream, and resolves when it has closed. Rejects if closing itself fails. */
  private async destroy(reason: unknown): Promise<void> {
    const { stream } = this.own
    const wasAlive = !stream.destroying
    const cause = reason === undefined ? null : errorFor(reason)
    stream.destroy(cause)
    const error = await this.closed
    if (wasAlive && error && error !== cause) throw error
  }

  private makeReadable(stream: Readable): ReadableStream {
    this.outlet = new Outlet(stream, (chunk) => {
      this.source?.enqueue(withOwnMemory(chunk))
      return false
    })
    return new (webClasses().ReadableStream)(
      {
        start: (controller): void => {
          this.source = controller
        },
        pull: this.outlet.pull,
        cancel: (reason): Promise<void> => {
          this.source = null
          return this.destroy(reason)
        }
      },
      // Our stream reads ahead already, and a Web stream with room would pull before it is read.
      { highWaterMark: 0 }
    )
  }

  private makeWritable(stream: Writable | Duplex): WritableStream {
    const courier = new Courier(stream)
    return new (webClasses().WritableStream)(
      {
        start: (controller): void => {
          this.sink = controller
          // `abort` is not called until the call in flight is done, which may take a `destroy()`.
          const { signal } = controller
          const interrupt = (): void => {
            if (courier.isBusy) stream.destroy(errorFor(signal.reason))
          }
          signal?.addEventListener('abort', interrupt, { once: true })
        },
        write: (chunk): Promise<void> => courier.carry(chunk),
        close: async (): Promise<void> => {
          this.sink = null
          await courier.end()
          const error = this.own.readable ? null : await this.closed
          if (error) throw error
        },
        abort: (reason): Promise<void> => this.destroy(reason)
      },
      { highWaterMark: Math.max(stream._writableState.highWaterMark, 1), size: weigh }
    )
  }
}

/**
 * A `{ readable, writable }` pair over a duplex. Cancelling or aborting either destroys it.
 *
 * @example
 * ```ts
 * import { toWeb } from '@x/compat/web'
 * import { lines } from '@x/streams/stages'
 *
 * const text = new Blob(['one\ntwo\n']).stream()
 * for await (const line of text.pipeThrough(toWeb(lines()))) console.log(line) // 'one', then 'two'
 * ```
 */
export function toWeb<In, Out>(stream: Taking<In> & Yielding<Out>): WebPair<In, Out>
/**
 * A `ReadableStream` of the chunks of `stream`. Cancelling it destroys `stream`.
 *
 * @example
 * ```ts
 * import { toWeb } from '@x/compat/web'
 * import { Readable } from '@x/streams'
 *
 * const body = Readable.from([new TextEncoder().encode('hello')])
 * console.log(await new Response(toWeb(body)).text()) // 'hello'
 * ```
 */
export function toWeb<T>(stream: Yielding<T>): ReadableStream<T>
/** A `WritableStream` into `stream`. Aborting it destroys `stream`. */
export function toWeb<T>(stream: Taking<T>): WritableStream<T>
export function toWeb(stream: unknown): unknown {
  const { readable, writable } = new WebFace(sidesOf(stream))
  return readable && writable ? { readable, writable } : (readable ?? writable)
}
