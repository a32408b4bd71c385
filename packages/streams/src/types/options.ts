import type { Encoding } from '../base/text/encodings.js'
import type { Callback, TransformCallback, TransformResult, TransformvResult } from './callbacks.js'

/** `null` and `undefined` both mean that an option is not given. */
type Optional<T> = T | null | undefined

// biome-ignore lint/suspicious/noExplicitAny: a map exists to take what the stream's type does not
type Unmapped = any

/** The options of every stream. `Self` is what `this` is in a hook. */
export interface StreamOptions<Self = unknown> {
  /** Destroys the stream with `ABORTED` when it aborts. */
  signal?: Optional<AbortSignal>
  /** Opens the stream without waiting for its first use. */
  eagerOpen?: Optional<boolean>
  /** See `_open`. */
  open?: Optional<(this: Self, done: Callback) => unknown>
  /** See `_predestroy`. */
  predestroy?: Optional<(this: Self) => unknown>
  /** See `_destroy`. */
  destroy?: Optional<(this: Self, done: Callback) => unknown>
}

/** The options of a queue. On a duplex they apply to both sides. */
export interface QueueOptions<T> {
  /** The weight at which the stream pushes back: 16384 by default, and 0 for no read-ahead. */
  highWaterMark?: Optional<number>
  /** Applied to each chunk before it is queued. On the read side, `null` drops the chunk. */
  map?: Optional<(chunk: Unmapped) => T | null>
  /** The weight of a chunk. */
  byteLength?: Optional<(chunk: T) => number>
}

/** The options of a read side. */
export interface ReadSideOptions<T, Self> {
  /** Like `map`, for the read side alone. */
  mapReadable?: Optional<(chunk: Unmapped) => T | null>
  /** Like `byteLength`, for the read side alone. */
  byteLengthReadable?: Optional<(chunk: T) => number>
  /** See `setEncoding`. */
  encoding?: Optional<Encoding>
  /** See `_read`. */
  read?: Optional<(this: Self, done: Callback) => unknown>
}

/** The options of a write side. */
export interface WriteSideOptions<T, Self> {
  /** Like `map`, for the write side alone. */
  mapWritable?: Optional<(chunk: Unmapped) => T>
  /** Like `byteLength`, for the write side alone. */
  byteLengthWritable?: Optional<(chunk: T) => number>
  /** The most chunks in one batch for `_writev`. */
  maxBatchSize?: Optional<number>
  /** The most weight in one batch for `_writev`. A heavier chunk goes alone. */
  maxBatchBytes?: Optional<number>
  /** See `_write`. */
  write?: Optional<(this: Self, chunk: T, done: Callback) => unknown>
  /** See `_writev`. */
  writev?: Optional<(this: Self, batch: T[], done: Callback) => unknown>
  /** See `_final`. */
  final?: Optional<(this: Self, done: Callback) => unknown>
}

/** The hooks of a transform. A `this` parameter would settle `Out` before a result could tell it. */
export type TransformHooks<In, Out, Self> = ThisType<Self> & {
  /** See `_transform`. */
  transform?: Optional<(chunk: In, done: TransformCallback<Out>) => TransformResult<Out>>
  /** See `_transformv`. */
  transformv?: Optional<(chunks: In[], done: TransformCallback<Out[]>) => TransformvResult<Out>>
  /** See `_flush`. */
  flush?: Optional<(done: TransformCallback<Out>) => TransformResult<Out>>
}

/** The options of `pipe`. */
export interface PipeOptions {
  /** `false` leaves the destination open, whether the source ends or fails. */
  end?: Optional<boolean>
  /** Corks the destination for each tick, so that a burst reaches it as one `writev`. */
  cork?: Optional<boolean>
}

/** The options of `pipeline` and `pipelinePromise`. */
export interface PipelineOptions {
  /** Fails the pipeline with `ABORTED` when it aborts. */
  signal?: Optional<AbortSignal>
  /** `false` leaves the last stage open, whether the pipeline ends or fails. */
  end?: Optional<boolean>
}
