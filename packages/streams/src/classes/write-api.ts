/** The write side's public face, which `Writable` and `Duplex` share. */
import { defineAccessors, defineMethods } from '../base/accessors.js'
import { typed } from '../base/arguments.js'
import { canonicalName, type Encoding } from '../base/text/encodings.js'
import { idleHook } from '../engine/hooks/hooks.js'
import type { Done, Host } from '../engine/hooks/host.js'
import type { Lifecycle } from '../engine/lifecycle.js'
import { write } from '../engine/methods.js'
import { Progress } from '../engine/states.js'
import { batchingWrite } from '../engine/write/default-writes.js'
import { WriteSide } from '../engine/write/write-side.js'
import type { Callback, ResultCallback } from '../types/callbacks.js'
import type { ChunkOfEventMap } from '../types/events.js'
import type { QueueOptions, WriteSideOptions } from '../types/options.js'
import { Stream } from './stream.js'

/** What a stream with a write side can do with chunks of type `T`. */
export interface WriteApi<T> {
  /** Writes one chunk. Without it, chunks go to `_writev`. */
  _write(chunk: T, done: Callback): unknown
  /** Writes all that is queued, within `maxBatchSize` and `maxBatchBytes`. It may keep the array. */
  _writev(batch: T[], done: Callback): unknown
  /** Runs after the last write, before `finish`. */
  _final(done: Callback): unknown

  /** Cannot be called. It lets Node's types take the stream as a destination. */
  write(chunk: never, encoding: never): boolean
  /** For declarations written against streamx, whose type argument names the events. */
  write(chunk: ChunkOfEventMap<T>): boolean
  /**
   * Queues a chunk. Returns false when the writer should wait for `drain`. `callback` runs once
   * the chunk is written, or with the reason why it was not.
   */
  write(chunk: T, callback?: ResultCallback): boolean
  write(chunk: T, encoding?: Encoding | null, callback?: ResultCallback): boolean
  /** Cannot be called. It lets Node's types take the stream as a destination. */
  end(chunk: never, encoding: never): this
  /** For declarations written against streamx, whose type argument names the events. */
  end(chunk: ChunkOfEventMap<T>): this
  /** Ends the writing, after one last chunk if given. `callback` runs at `finish`, or on failure. */
  end(callback?: ResultCallback): this
  end(chunk: T | null | undefined, callback?: ResultCallback): this
  end(chunk: T | null | undefined, encoding?: Encoding | null, callback?: ResultCallback): this
  /** Holds chunks in the queue, until as many calls of `uncork`, or `end`. */
  cork(): void
  /** Undoes one `cork`. */
  uncork(): void
  /** Sets the encoding of strings that are written without one. */
  setDefaultEncoding(encoding: Encoding): this

  /** True until `end()` or `destroy()` is called. */
  readonly writable: boolean
  /** The weight of the queued chunks. */
  writableLength: number
  /** How many calls of `cork` are not undone. */
  writableCorked: number
  /** True once `end()` has been called. */
  writableEnded: boolean
  /** True once `finish` has been emitted. */
  writableFinished: boolean
  /** True from a `write` that returned false until `drain`. */
  writableNeedDrain: boolean
  /** The `highWaterMark` of the write side. */
  writableHighWaterMark: number
  /** Always true: any value is a chunk. */
  writableObjectMode: boolean
}

/** @internal */
export function addWriteSide(
  life: Lifecycle,
  options: (QueueOptions<unknown> & WriteSideOptions<unknown, unknown>) | null
): void {
  const { stream } = life
  stream._writableState = life.writeSide = new WriteSide(life, options)
  if (!options) return
  const { write, writev, final } = options
  if (typed(write, 'write')) stream._write = write as Host['_write']
  if (typed(writev, 'writev')) stream._writev = writev as Host['_writev']
  if (typed(final, 'final')) stream._final = final as Host['_final']
}

const methods = {
  _write: batchingWrite,
  _final: idleHook,
  write,

  _writev(_batch: unknown[], done: Done): void {
    done(null)
  },

  end(this: Host, chunk?: unknown, encoding?: unknown, callback?: ResultCallback): Host {
    const side = this._writableState
    if (typeof chunk === 'function') side.end(null, null, chunk as ResultCallback)
    else if (typeof encoding === 'function') side.end(chunk, null, encoding as ResultCallback)
    else side.end(chunk, encoding, callback)
    return this
  },

  cork(this: Host): void {
    this._writableState.cork()
  },

  uncork(this: Host): void {
    this._writableState.uncork()
  },

  setDefaultEncoding(this: Host, encoding: Encoding): Host {
    const name = canonicalName(encoding)
    this._writableState.textEncoding = name === 'utf8' ? null : name
    return this
  },

  /** A foreign source shows itself by this event alone, and `explain` has to find it. */
  emit(this: Host, event: string, source?: object): boolean {
    // Between pipes it comes every few chunks, and mostly to nobody.
    if (event === 'drain' && this._events?.drain === undefined) return false
    if (event === 'pipe') {
      this._writableState.lastSource = source ?? null
    } else if (event === 'unpipe' && source === this._writableState.lastSource) {
      this._writableState.lastSource = null
    }
    // biome-ignore lint/complexity/noArguments: passes every argument on without an array
    return Reflect.apply(Stream.prototype.emit, this, arguments)
  }
}

/** @internal */
export function defineWriteApi(prototype: object): void {
  defineMethods(prototype, methods)
  Object.defineProperty(prototype, 'writable', {
    configurable: true,
    get(this: Host): boolean {
      return this._writableState.acceptsWrites()
    }
  })
  defineAccessors<Host>(prototype, {
    writableLength: (stream) => stream._writableState.buffered,
    writableCorked: (stream) => stream._writableState.corks,
    writableEnded: (stream) => stream._writableState.progress !== Progress.Active,
    writableFinished: (stream) => stream._writableState.ended,
    writableNeedDrain: ({ _writableState: side }) => side.needsDrain && side.acceptsWrites(),
    writableHighWaterMark: (stream) => stream._writableState.highWaterMark,
    writableObjectMode: () => true
  })
}
