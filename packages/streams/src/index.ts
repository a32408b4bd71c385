export { drained, isBackpressured } from './backpressure.js'
export { Duplex, type DuplexOptions } from './duplex.js'
export { StreamError, type StreamErrorCode } from './errors.js'
export { pipeline, pipelinePromise } from './pipeline.js'
export {
  getStreamError,
  isDisturbed,
  isEnded,
  isEnding,
  isFinished,
  isFinishing,
  isStream,
  isStreamx
} from './predicates.js'
export { type IteratorOptions, Readable, type ReadableOptions } from './readable.js'
export { signalOf } from './signal-of.js'
export { Stream } from './stream.js'
export type { Encoding } from './text/encodings.js'
export { PassThrough, Transform, type TransformOptions } from './transform.js'
export type {
  Callback,
  ResultCallback,
  TransformCallback,
  TransformResult,
  TransformvResult
} from './types/callbacks.js'
export type { DuplexEvents, ReadableEvents, StreamEvents, WritableEvents } from './types/events.js'
export type { PipelineOptions, PipeOptions, StreamOptions } from './types/options.js'
export type {
  ChunkOf,
  DuplexLike,
  Fitting,
  ReadableLike,
  Sink,
  Source,
  StageContext,
  Through,
  WritableLike
} from './types/stages.js'
export type { SideState } from './types/state.js'
export { Writable, type WritableOptions } from './writable.js'
