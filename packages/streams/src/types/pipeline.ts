/**
 * The signatures of the pipeline functions. Those of up to eight stages have one each, since only
 * so does an inline function learn the type of its input. Longer ones and arrays are checked as a
 * list. The longest comes first, because an inline `new` or call keeps the types of its first try.
 */
import type { ResultCallback } from './callbacks.js'
import type { PipelineOptions } from './options.js'
import type {
  ChunkOf,
  Fitting,
  Last,
  Sink,
  Source,
  StageFunction,
  Through,
  WritableLike
} from './stages.js'

type Tail = [callback?: ResultCallback] | [options: PipelineOptions, callback?: ResultCallback]
type List = readonly unknown[]
type From<S> = NoInfer<ChunkOf<S>>
// biome-ignore lint/suspicious/noConfusingVoidType: it is the result of a promise
type ResultOf<Stage> = Stage extends StageFunction<never, PromiseLike<infer R>> ? R : void

/** Just `W`. Nothing matches the other half, from which an inline `new` learns its chunk type. */
type Ending<W, In> = W | (WritableLike<In> & { on: never })

/** `Fitting` for `pipeline`, whose last stage cannot be a function. */
type Piped<L extends List> =
  Last<L> extends (...args: never) => unknown ? readonly never[] : Fitting<L>

/** The type of `pipeline`. */
export interface PipelineFunction {
  <S extends Source, A, B, C, D, E, F, W extends WritableLike<F>>(
    source: S,
    a: Through<From<S>, A>,
    b: Through<A, B>,
    c: Through<B, C>,
    d: Through<C, D>,
    e: Through<D, E>,
    f: Through<E, F>,
    last: Ending<W, F>,
    ...tail: Tail
  ): W
  <S extends Source, A, B, C, D, E, W extends WritableLike<E>>(
    source: S,
    a: Through<From<S>, A>,
    b: Through<A, B>,
    c: Through<B, C>,
    d: Through<C, D>,
    e: Through<D, E>,
    last: Ending<W, E>,
    ...tail: Tail
  ): W
  <S extends Source, A, B, C, D, W extends WritableLike<D>>(
    source: S,
    a: Through<From<S>, A>,
    b: Through<A, B>,
    c: Through<B, C>,
    d: Through<C, D>,
    last: Ending<W, D>,
    ...tail: Tail
  ): W
  <S extends Source, A, B, C, W extends WritableLike<C>>(
    source: S,
    a: Through<From<S>, A>,
    b: Through<A, B>,
    c: Through<B, C>,
    last: Ending<W, C>,
    ...tail: Tail
  ): W
  <S extends Source, A, B, W extends WritableLike<B>>(
    source: S,
    a: Through<From<S>, A>,
    b: Through<A, B>,
    last: Ending<W, B>,
    ...tail: Tail
  ): W
  <S extends Source, A, W extends WritableLike<A>>(
    source: S,
    a: Through<From<S>, A>,
    last: Ending<W, A>,
    ...tail: Tail
  ): W
  <S extends Source, W extends WritableLike<From<S>>>(
    source: S,
    last: Ending<W, From<S>>,
    ...tail: Tail
  ): W
  <const L extends List>(stages: L & Piped<L>, ...tail: Tail): Last<L>
  <L extends List>(
    ...args: [...stages: L, options: PipelineOptions, callback: ResultCallback] &
      readonly [...Piped<L>, unknown, unknown]
  ): Last<L>
  <L extends List>(
    ...args: [...stages: L, tail: PipelineOptions | ResultCallback] &
      readonly [...Piped<L>, unknown]
  ): Last<L>
  <L extends List>(...stages: L & Piped<L>): Last<L>
}

/** The type of `pipelinePromise`. */
export interface PipelinePromiseFunction {
  <S extends Source, A, B, C, D, E, F, R = void>(
    source: S,
    a: Through<From<S>, A>,
    b: Through<A, B>,
    c: Through<B, C>,
    d: Through<C, D>,
    e: Through<D, E>,
    f: Through<E, F>,
    last: Sink<F, R>,
    options?: PipelineOptions
  ): Promise<R>
  <S extends Source, A, B, C, D, E, R = void>(
    source: S,
    a: Through<From<S>, A>,
    b: Through<A, B>,
    c: Through<B, C>,
    d: Through<C, D>,
    e: Through<D, E>,
    last: Sink<E, R>,
    options?: PipelineOptions
  ): Promise<R>
  <S extends Source, A, B, C, D, R = void>(
    source: S,
    a: Through<From<S>, A>,
    b: Through<A, B>,
    c: Through<B, C>,
    d: Through<C, D>,
    last: Sink<D, R>,
    options?: PipelineOptions
  ): Promise<R>
  <S extends Source, A, B, C, R = void>(
    source: S,
    a: Through<From<S>, A>,
    b: Through<A, B>,
    c: Through<B, C>,
    last: Sink<C, R>,
    options?: PipelineOptions
  ): Promise<R>
  <S extends Source, A, B, R = void>(
    source: S,
    a: Through<From<S>, A>,
    b: Through<A, B>,
    last: Sink<B, R>,
    options?: PipelineOptions
  ): Promise<R>
  <S extends Source, A, R = void>(
    source: S,
    a: Through<From<S>, A>,
    last: Sink<A, R>,
    options?: PipelineOptions
  ): Promise<R>
  <S extends Source, R = void>(
    source: S,
    last: Sink<From<S>, R>,
    options?: PipelineOptions
  ): Promise<R>
  <const L extends List>(
    stages: L & Fitting<L>,
    options?: PipelineOptions
  ): Promise<ResultOf<Last<L>>>
  <L extends List>(
    ...args: [...stages: L, options: PipelineOptions] & readonly [...Fitting<L>, unknown]
  ): Promise<ResultOf<Last<L>>>
  <L extends List>(...stages: L & Fitting<L>): Promise<ResultOf<Last<L>>>
}
