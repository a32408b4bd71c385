/** What fits where in a pipe or a pipeline. Foreign streams fit by their shape. */
import type { EmitterLike } from './node.js'

/** Any readable stream: ours, Node's, readable-stream's or streamx's. */
export interface ReadableLike extends EmitterLike {
  pipe(destination: never): unknown
}

type TextOrBytes = string | Uint8Array

/** Any writable stream that takes chunks of type `T`. */
export interface WritableLike<T> extends EmitterLike {
  // A property, because the parameters of a method are checked loosely.
  // A stream that does not name its chunks may also go to a sink for text and bytes.
  write: ((chunk: T) => unknown) | (unknown extends T ? (chunk: TextOrBytes) => unknown : never)
  end(...args: never): unknown
}

/** Any stream that takes `In` and yields `Out`. */
export type DuplexLike<In, Out> = WritableLike<In> & AsyncIterable<Out>

/** The first stage of a pipeline: a readable stream or an iterable. */
export type Source = ReadableLike | AsyncIterable<unknown> | Iterable<unknown>

/** The type of the chunks that `Readable.from(source)` yields. */
export type ChunkOf<S> = S extends string | ArrayBufferView
  ? S
  : S extends AsyncIterable<infer T> | Iterable<infer T>
    ? T
    : S extends ReadableLike
      ? // biome-ignore lint/suspicious/noExplicitAny: a stream that does not say may yield anything
        any
      : S

/** What a function in a pipeline gets besides its input. */
export interface StageContext {
  /** Aborts when the pipeline is torn down. */
  signal: AbortSignal
}

/** A function in a pipeline. */
export type StageFunction<In, Result> = (source: AsyncIterable<In>, context: StageContext) => Result

/** A middle stage of a pipeline: a duplex stream or an async generator function. */
export type Through<In, Out> = DuplexLike<In, Out> | StageFunction<In, AsyncIterable<Out>>

/** The last stage of `pipelinePromise`: a writable stream or an async function. */
export type Sink<In, Result> = WritableLike<In> | StageFunction<In, PromiseLike<Result>>

/** What the stage `S` passes on. */
type OutputOf<S> = S extends StageFunction<never, infer Result> ? ChunkOf<Result> : ChunkOf<S>

type Following<In, Stages> = Stages extends readonly [infer Next, infer Then, ...infer Rest]
  ? [Through<In, unknown>, ...Following<OutputOf<Next>, [Then, ...Rest]>]
  : [Sink<In, unknown>]

type AnyStage = Source | WritableLike<never> | StageFunction<never, unknown>

/**
 * What a list of stages must be for each to take what the one before yields. Of a list whose
 * length is not known, only that it holds stages.
 */
export type Fitting<Stages extends readonly unknown[]> = number extends Stages['length']
  ? readonly AnyStage[]
  : Stages extends readonly [infer First, ...infer Rest]
    ? readonly [Source, ...Following<ChunkOf<First>, Rest>]
    : never

/** The last of a list of stages. */
export type Last<Stages extends readonly unknown[]> = Stages extends readonly [
  ...unknown[],
  infer L
]
  ? L
  : Stages[number]
