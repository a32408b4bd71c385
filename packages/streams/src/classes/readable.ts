import { defineAccessors, defineMethods } from '../base/accessors.js'
import { badArgument, typed } from '../base/arguments.js'
import type { Encoding } from '../base/text/encodings.js'
import { idleHook } from '../engine/hooks/hooks.js'
import type { Host } from '../engine/hooks/host.js'
import { type Lifecycle, lifecycleOf } from '../engine/lifecycle.js'
import { push } from '../engine/methods.js'
import { ChunkIterator } from '../engine/read/iterator.js'
import { ReadSide } from '../engine/read/read-side.js'
import { Demand } from '../engine/states.js'
import { pipe, unpipe } from '../pipe/pipe.js'
import type { Callback, ResultCallback } from '../types/callbacks.js'
import type { ReadableEvents } from '../types/events.js'
import type { PipeOptions, QueueOptions, ReadSideOptions, StreamOptions } from '../types/options.js'
import type { ChunkOf, Fed, WritableLike } from '../types/stages.js'
import type { SideState } from '../types/state.js'
import { feed, feedLater } from './from/feed.js'
import { SET_UP, Stream } from './stream.js'

/** The options of a `Readable`. */
export interface ReadableOptions<T = unknown, Self = Readable<T>>
  extends StreamOptions<Self>,
    QueueOptions<T>,
    ReadSideOptions<T, Self> {}

/** The options of `iterator`. */
export interface IteratorOptions {
  /** `false` leaves the stream alone when the loop is left. */
  destroyOnReturn?: boolean | null
  /** `true` yields arrays of the chunks that are there. */
  batches?: boolean | null
}

function sideOf(stream: { _readableState: SideState }): ReadSide {
  return stream._readableState as ReadSide
}

/** @internal */
export function addReadSide(life: Lifecycle, options: ReadableOptions | null): void {
  const { stream } = life
  stream._readableState = life.readSide = new ReadSide(life, options)
  if (!options) return
  const { read, encoding } = options
  if (typed(read, 'read')) stream._read = read as unknown as Host['_read']
  // Packages built on streamx pass `false` for no encoding.
  if (encoding) stream.setEncoding(encoding)
}

// biome-ignore lint/correctness/noUnusedVariables: merged declarations share their parameters
export interface Readable<T = unknown, Events = ReadableEvents<T>> {
  /** Produces chunks with `push`. It is called again only after both a `push` and `done`. */
  _read(done: Callback): unknown
  /** Queues a chunk, or the end for `null`. Returns false when no more should be pushed for now. */
  push(chunk: T | null): boolean
  /** The weight of the queued chunks. */
  readableLength: number
  /** True once `end` has been emitted. */
  readableEnded: boolean
  /** True while flowing, false while paused, and `null` before either. */
  readableFlowing: boolean | null
  /** The `highWaterMark` of the read side. */
  readableHighWaterMark: number
  /** Always true: any value is a chunk. */
  readableObjectMode: boolean
  /** What `setEncoding` has set. */
  readableEncoding: Encoding | null
  /** True once a chunk has left the queue. */
  readableDidRead: boolean
  /** True when the stream was destroyed before its `end`. */
  readableAborted: boolean
}

/**
 * A source of chunks of type `T`.
 *
 * @example
 * ```ts
 * import { Readable } from '@x/streams'
 *
 * let next = 1
 * const numbers = new Readable<number>({
 *   read() {
 *     this.push(next <= 3 ? next++ : null)
 *   }
 * })
 * for await (const n of numbers) console.log(n)
 * ```
 */
export class Readable<T = unknown, Events = ReadableEvents<T>> extends Stream<Events> {
  declare _readableState: SideState

  constructor(options?: ReadableOptions<T> | null) {
    super(options as StreamOptions)
  }

  /** @internal */
  override [SET_UP](life: Lifecycle, options: object | null): void {
    addReadSide(life, options)
  }

  /**
   * A stream of the items of an array, an iterable or an async iterable. Anything else, a string
   * or a typed array included, is one chunk. A `Readable` is returned as it is.
   */
  static from<S>(source: S, options?: ReadableOptions<ChunkOf<S>> | null): Readable<ChunkOf<S>>
  static from(source: unknown, options?: ReadableOptions | null): Readable {
    if (source === null) throw badArgument('The source', 'an iterable or a chunk', source)
    if (source instanceof Readable) return source
    const stream = new Readable(options)
    feed(sideOf(stream), source)
    return stream
  }

  /** A stream of the chunks of the stream that `make` resolves to; an empty one for `null`. */
  static deferred<T>(
    make: () => PromiseLike<AsyncIterable<T> | null>,
    options?: ReadableOptions<T> | null
  ): Readable<T> {
    if (typeof make !== 'function') throw badArgument('The first argument', 'a function', make)
    const stream = new Readable(options)
    feedLater(sideOf(stream), make)
    return stream
  }

  /** True when `push` would return false: the queue is full, or the stream takes no more. */
  static isBackpressured(stream: { _readableState: SideState }): boolean {
    return sideOf(stream).isBackpressured
  }

  /** True unless the stream is flowing, to a pipe, a `data` listener or after `resume()`. */
  static isPaused(stream: { _readableState: SideState }): boolean {
    return !sideOf(stream).flowing
  }

  /** True until the stream has ended or is being destroyed. */
  get readable(): boolean {
    const life = lifecycleOf(this)
    return !life.isEnded && !life.isDying
  }

  /** Puts a chunk back at the front of the queue. Works until `end` is emitted. */
  unshift(chunk: T): void {
    sideOf(this).unshift(chunk)
  }

  /** `push` for each of `chunks`, at far less cost. The array stays the caller's. */
  pushv(chunks: ReadonlyArray<T | null>): boolean {
    return sideOf(this).pushv(chunks, 'The chunks')
  }

  /**
   * Takes the next chunk, or returns `null` when none is queued. With `size`, it takes exactly so
   * many bytes or characters, or none until they are there; the last piece may be shorter.
   */
  read(size?: number): T | null {
    return sideOf(this).read(size) as T | null
  }

  /** Lets chunks flow to pipes and `data` listeners, as far as backpressure allows. */
  resume(): this {
    sideOf(this).resume()
    return this
  }

  /** Holds the flow, to pipes too. */
  pause(): this {
    sideOf(this).pause()
    return this
  }

  /** True after `pause()`, until the stream is resumed. */
  isPaused(): boolean {
    return sideOf(this).flowing === false
  }

  /** Decodes bytes into strings, those already queued too, and never splits a character. */
  setEncoding(encoding: Encoding = 'utf8'): this {
    sideOf(this).setEncoding(encoding ?? 'utf8')
    return this
  }

  /**
   * Sends every chunk to `destination`, and ends it. A failure on either side destroys the other.
   * `callback` runs when both are done, and takes the error, which is then not thrown.
   */
  pipe<W extends WritableLike<T>>(destination: W | Fed<T>, callback?: ResultCallback): W
  pipe<W extends WritableLike<T>>(
    destination: W | Fed<T>,
    options?: PipeOptions | null,
    callback?: ResultCallback
  ): W
  pipe<W>(
    destination: W,
    options?: PipeOptions | ResultCallback | null,
    callback?: ResultCallback
  ): W {
    if (typeof options === 'function') pipe(sideOf(this), destination, null, options)
    else pipe(sideOf(this), destination, options, callback)
    return destination
  }

  /** Stops piping to `destination`, or to all. What was not delivered stays in this stream. */
  unpipe(destination?: WritableLike<never>): this {
    unpipe(sideOf(this), destination)
    return this
  }

  /**
   * Iterates the chunks, or with `batches: true`, arrays of those that are there. With
   * `destroyOnReturn: false`, the stream outlives the loop.
   */
  // An override is compared with `Batches` erased, so one that knows nothing of batches fits.
  iterator<Batches = true>(
    options: Batches extends true
      ? IteratorOptions & { batches: true }
      : IteratorOptions | undefined
  ): AsyncIterableIterator<Batches extends true ? T[] : T>
  iterator(options?: IteratorOptions & { batches?: false | null }): AsyncIterableIterator<T>
  iterator(options?: IteratorOptions): AsyncIterableIterator<T | T[]>
  iterator(options?: IteratorOptions): AsyncIterableIterator<T | T[]> {
    return new ChunkIterator(sideOf(this), options)
  }

  /** Iterates the chunks, and destroys the stream when the loop is left early. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return new ChunkIterator<T>(sideOf(this))
  }
}

defineMethods(Readable.prototype, { _read: idleHook, push })

defineAccessors<Readable>(Readable.prototype, {
  readableLength: (stream) => sideOf(stream).buffered,
  readableEnded: (stream) => sideOf(stream).ended,
  readableFlowing: (stream) => sideOf(stream).flowing,
  readableHighWaterMark: (stream) =>
    sideOf(stream).demand === Demand.Ahead ? sideOf(stream).highWaterMark : 0,
  readableObjectMode: () => true,
  readableEncoding: (stream) => sideOf(stream).decoder?.encoding ?? null,
  readableDidRead: (stream) => sideOf(stream).hasDelivered,
  readableAborted: (stream) => stream.destroying && !sideOf(stream).ended
})
