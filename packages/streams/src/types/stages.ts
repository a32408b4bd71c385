/** What fits where in a pipe or a pipeline. Foreign streams fit by their shape. */
import type { EmitterLike } from './node.js'
import type { WebReadable, WebWritable } from './web.js'

/** Any readable stream: ours, Node's, readable-stream's or streamx's. */
export interface ReadableLike extends EmitterLike {
  pipe(destination: never): unknown
}

type TextOrBytes = string | Uint8Array
/** Every type but `unknown`. */
// biome-ignore lint/suspicious/noConfusingVoidType: `undefined` would leave `void` out
type Named = object | string | number | bigint | boolean | symbol | null | void

/** Any writable stream that takes chunks of type `T`. */
export interface WritableLike<T> extends EmitterLike {
  // A property, because the parameters of a method are checked loosely.
  // A stream that does not name its chunks may also go to a sink for text and bytes.
  write: ((chunk: T) => unknown) | ([T] extends [Named] ? never : (chunk: TextOrBytes) => unknown)
  end: CallableFunction
}

// biome-ignore lint/suspicious/noExplicitAny: chunks whose type nobody has named may be anything
type Unnamed = any

type Unmatched = { on: never }

/**
 * Nothing matches it. An inline `new` or operator in its place learns its chunk type from it. The
 * compiler reads those before it reads inline generators, so right after one the type is `any`.
 */
export type Fed<In> = (Destination<In> | WritableLike<[In] extends [never] ? Unnamed : In>) &
  Unmatched

/** Any stream that takes `In` and yields `Out`. */
export type DuplexLike<In, Out> = WritableLike<In> & AsyncIterable<Out>

/** A `TransformStream`, or any other pair of a writable and a readable stream. */
interface Pair<In, Out> {
  readonly writable: WebWritable<In> | WritableLike<In>
  readonly readable: WebReadable<Out> | AsyncIterable<Out>
}

/**
 * A classic stream, from before `destroy`, such as JSONStream's. Their declarations say text and
 * bytes whatever they take.
 */
interface ClassicDuplex extends ReadableLike {
  write: unknown
  end: unknown
  destroy?: undefined
}

/** What can be read: a readable stream, a Web stream or an iterable. */
export type Source =
  ReadableLike | AsyncIterable<unknown> | Iterable<unknown> | WebReadable<unknown>

/**
 * The chunks of `S` if it is a source, or else `Other`. `ChunkOf` and `OutputOf` share it, so that
 * the compiler sees that they agree where `S` is a type parameter.
 */
type Chunks<S, Other> = S extends string | ArrayBufferView
  ? S
  : S extends AsyncIterable<infer T> | Iterable<infer T>
    ? T
    : S extends WebReadable<infer T>
      ? T
      : S extends ReadableLike
        ? Unnamed
        : Other

/** The type of the chunks that `Readable.from(source)` yields. */
export type ChunkOf<S> = Chunks<S, S>

/** What a function in a pipeline gets besides its input. */
export interface StageContext {
  /** Aborts when the pipeline is torn down. */
  signal: AbortSignal
}

/** A function in a pipeline. */
export type StageFunction<In, Result> = (source: AsyncIterable<In>, context: StageContext) => Result

/** The first stage of a pipeline: a source, a pair, or a generator function. */
export type Head =
  | Source
  | Pair<never, unknown>
  | ((context: StageContext) => AsyncIterable<unknown> | Iterable<unknown>)

/** A middle stage of a pipeline: a duplex stream, a pair, or an async generator function. */
export type Through<In, Out> =
  | DuplexLike<In, Out>
  | Pair<In, Out>
  | (ClassicDuplex & AsyncIterable<Out>)
  | StageFunction<In, AsyncIterable<Out>>
  | Fed<In>

/** The last stage of `pipeline`: a writable stream or a pair. */
export type Destination<In> = WritableLike<In> | WebWritable<In> | Pair<In, unknown>

/** The last stage of `pipelinePromise`: a writable stream, a pair, or an async function. */
export type Sink<In, Result> = Destination<In> | StageFunction<In, PromiseLike<Result>> | Fed<In>

/** What the stage `S` passes on. */
export type OutputOf<S> = Chunks<S, S extends Source ? Unnamed : Made<S>>

/** What a function or a pair passes on. */
type Made<S> = S extends (...args: never) => infer Result
  ? ChunkOf<Result>
  : S extends { readable: infer Half extends Source }
    ? ChunkOf<Half>
    : S

/**
 * Nothing matches it. It learns whether the last stage is `collect`, since the compiler does not
 * hand the chunk type to a generic function where a stream would fit too.
 */
export type Gathering<Is> = { readonly gathersChunks?: Is } & Unmatched

/** What a pipeline resolves to: `Result`, or its chunks if the last stage gathers them. */
export type Resolved<Result, IsGathering, Chunk> = IsGathering extends true
  ? NoInfer<unknown extends Chunk ? Unnamed : Chunk>[]
  : Result

type Following<In, Stages> = Stages extends readonly [infer Next, infer Then, ...infer Rest]
  ? [Through<In, unknown>, ...Following<OutputOf<Next>, [Then, ...Rest]>]
  : [Sink<In, unknown>]

/** A stage, in whatever place. */
export type AnyStage = Head | Sink<never, unknown> | StageFunction<never, unknown>

/**
 * Changes nothing about what fits. But the compiler tries all signatures strictly before it tries
 * any as usual, and strictly nothing fits this. A list would otherwise take a call that holds a
 * Node stream, whose chunks are `any`, away from the signature that types its inline functions.
 */
export type LastResort<T> = T & { readonly lastResort?: never }

/**
 * What a list of stages must be for each to take what the one before yields. Of a list whose
 * length is not known, only that it holds stages.
 */
export type Fitting<Stages extends readonly unknown[]> = number extends Stages['length']
  ? readonly (unknown[] extends Stages ? LastResort<AnyStage> : AnyStage)[]
  : Stages extends readonly [infer First, ...infer Rest]
    ? readonly [Head, ...Following<OutputOf<First>, Rest>]
    : never

/** The last of a list of stages. */
export type Last<Stages extends readonly unknown[]> = Stages extends readonly [
  ...unknown[],
  infer L
]
  ? L
  : Stages[number]
