export { StreamError, type StreamErrorCode } from './base/errors.js'
export type { Encoding } from './base/text/encodings.js'
export { drained, isBackpressured } from './classes/backpressure.js'
export { Duplex, type DuplexOptions } from './classes/duplex.js'
export { failAfterDelivery } from './classes/fail-after-delivery.js'
export { type IteratorOptions, Readable, type ReadableOptions } from './classes/readable.js'
export { signalOf } from './classes/signal-of.js'
export { Stream } from './classes/stream.js'
export { PassThrough, Transform, type TransformOptions } from './classes/transform.js'
export { Writable, type WritableOptions } from './classes/writable.js'
export {
  getStreamError,
  isDisturbed,
  isEnded,
  isEnding,
  isFinished,
  isFinishing,
  isStream,
  isStreamx
} from './engine/predicates.js'
export { pipeline, pipelinePromise } from './pipeline/pipeline.js'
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
