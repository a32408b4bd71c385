import { type Callback, type Duplex, type Readable, StreamError, type Writable } from '@x/streams'
import { checkOptional, wrongKind } from '../shared/arguments.js'
import { Bridge, type BridgeOptions } from '../shared/bridge.js'
import { withOwnMemory } from './own-memory.js'
import { errorFor, reasonFor } from './reasons.js'

/** A `ReadableStream`, as the DOM's types or those of `node:stream/web` declare it. */
export interface WebReadable<T> {
  getReader(): unknown
  pipeTo(destination: WebWritable<T>): Promise<void>
}

/** A `WritableStream`, whichever types declare it. */
export interface WebWritable<T> {
  getWriter(): { write(chunk?: T): Promise<void> }
}

// Taken at load, so that fake timers installed later cannot keep a stream from closing.
const { setTimeout, clearTimeout } = globalThis

function ignore(): void {}

class WebBridge extends Bridge {
  private readonly reader: ReadableStreamDefaultReader | undefined
  private readonly writer: WritableStreamDefaultWriter | undefined
  private reading = false
  private readerClosed = false
  private writerClosed = false
  private closingWriter = false
  private teardown: Promise<unknown> | null = null

  constructor(
    readable: ReadableStream | undefined,
    writable: WritableStream | undefined,
    options: BridgeOptions | null | undefined
  ) {
    super({ readable: Boolean(readable), writable: Boolean(writable) }, options)
    this.reader = readable?.getReader()
    this.writer = writable?.getWriter()
    this.reader?.closed.then(this.onReaderClosed, this.onFailure)
    if (this.writer) this.writeTo(this.writer)
  }

  protected pull(): void {
    if (this.reading || this.readerClosed) return
    this.reading = true
    this.reader?.read().then(this.onRead, ignore)
  }

  protected abort(error: Error | null): void {
    const reason = reasonFor(error)
    this.teardown = Promise.allSettled([this.writer?.abort(reason), this.reader?.cancel(reason)])
  }

  protected release(done: Callback): void {
    const unlock = (): void => {
      this.reader?.releaseLock()
      this.writer?.releaseLock()
      done(null)
    }
    if (!this.teardown) {
      unlock()
      return
    }
    // It gets one turn: `abort` waits for a stalled write, and `cancel` for a tee's other branch.
    new Promise((resolve) => {
      const timer = setTimeout(resolve)
      this.teardown?.then(() => resolve(clearTimeout(timer)))
    }).then(unlock)
  }

  private writeTo(writer: WritableStreamDefaultWriter): void {
    const { stream, onFailure } = this
    const written = (): void => this.settleWrite(null)
    stream._write = (chunk, done): void => {
      this.pendingWrite = done
      writer.write(withOwnMemory(chunk)).then(written, onFailure)
    }
    stream._final = (done): void => {
      this.pendingWrite = done
      this.closingWriter = true
      // `closed` tells the outcome, also of a stream that was closing before it was bridged.
      if (this.writerClosed) written()
      else writer.close().catch(ignore)
    }
    writer.closed.then(() => {
      this.writerClosed = true
      if (this.closingWriter) written()
      else stream.end()
    }, onFailure)
  }

  private readonly onRead = ({ done, value }: ReadableStreamReadResult<unknown>): void => {
    this.reading = false
    if (value === null) {
      this.fail(StreamError.BAD_ARGUMENT('The Web stream gave null, which cannot be a chunk'))
    } else if (!done) {
      this.inlet?.push(value)
    }
    if (done || (this.readerClosed && !this.reading)) this.inlet?.end()
  }

  // A reader's `closed` settles just ahead of the read that took the last chunk. That goes first.

  private readonly onReaderClosed = (): void => {
    this.readerClosed = true
    if (!this.reading) this.inlet?.end()
  }

  private readonly onFailure = (reason: unknown): void => {
    queueMicrotask(() => this.fail(errorFor(reason)))
  }
}

function has(value: unknown, method: 'getReader' | 'getWriter'): boolean {
  return typeof (value as Record<string, unknown> | null | undefined)?.[method] === 'function'
}

function sidesOfWeb(value: unknown): Partial<ReadableWritablePair> {
  if (has(value, 'getReader')) return { readable: value as ReadableStream }
  if (has(value, 'getWriter')) return { writable: value as WritableStream }
  const { readable, writable } = Object(value) as ReadableWritablePair
  if (has(readable, 'getReader') && has(writable, 'getWriter')) return { readable, writable }
  throw wrongKind('The stream', 'a ReadableStream, a WritableStream or a pair of them', value)
}

/**
 * A `Duplex` over a `{ readable, writable }` pair. Both stay locked until it closes.
 *
 * @example
 * ```ts
 * import { fromWeb } from '@x/compat/web'
 *
 * const decoder = fromWeb(new TextDecoderStream('latin1'))
 * decoder.end(Uint8Array.of(0x63, 0x61, 0x66, 0xe9))
 * for await (const text of decoder) console.log(text) // 'café'
 * ```
 */
export function fromWeb<In, Out>(
  pair: { readable: WebReadable<Out>; writable: WebWritable<In> },
  options?: BridgeOptions<NoInfer<In>, NoInfer<Out>> | null
): Duplex<In, Out>
/**
 * A `Readable` over a `ReadableStream`, which stays locked until it closes.
 *
 * @example
 * ```ts
 * import { fromWeb } from '@x/compat/web'
 *
 * const body = fromWeb(new Blob(['hello']).stream(), { encoding: 'utf8' })
 * body.on('data', (text) => console.log(text)) // 'hello'
 * ```
 */
export function fromWeb<T>(
  stream: WebReadable<T>,
  options?: BridgeOptions<NoInfer<T>> | null
): Readable<T>
/** A `Writable` over a `WritableStream`, which stays locked until it closes. */
export function fromWeb<T>(
  stream: WebWritable<T>,
  options?: BridgeOptions<NoInfer<T>> | null
): Writable<T>
export function fromWeb(value: unknown, options?: BridgeOptions | null): unknown {
  const { readable, writable } = sidesOfWeb(value)
  checkOptional(options, 'options', 'object')
  if (readable?.locked || writable?.locked) {
    throw StreamError.BAD_ARGUMENT('The Web stream is locked: it has a reader or a writer already')
  }
  return new WebBridge(readable, writable, options).stream
}
