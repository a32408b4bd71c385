/**
 * The signatures of the pipeline functions. Short pipelines have one each, since only so does an
 * inline function learn the type of its input. Longer ones and arrays are checked as a list.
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
type ResultOf<Stage> = Stage extends StageFunction<never, PromiseLike<infer R>> ? R : undefined

/** The type of `pipeline`. */
export interface PipelineFunction {
  <S extends Source, W extends WritableLike<ChunkOf<S>>>(source: S, last: W, ...tail: Tail): W
  <S extends Source, A, W extends WritableLike<A>>(
    source: S,
    a: Through<ChunkOf<S>, A>,
    last: W,
    ...tail: Tail
  ): W
  <S extends Source, A, B, W extends WritableLike<B>>(
    source: S,
    a: Through<ChunkOf<S>, A>,
    b: Through<A, B>,
    last: W,
    ...tail: Tail
  ): W
  <S extends Source, A, B, C, W extends WritableLike<C>>(
    source: S,
    a: Through<ChunkOf<S>, A>,
    b: Through<A, B>,
    c: Through<B, C>,
    last: W,
    ...tail: Tail
  ): W
  <const L extends List>(stages: L & Fitting<L>, ...tail: Tail): Last<L>
  <L extends List>(
    ...args: [...stages: L, options: PipelineOptions, callback: ResultCallback] &
      readonly [...Fitting<L>, unknown, unknown]
  ): Last<L>
  <L extends List>(
    ...args: [...stages: L, tail: PipelineOptions | ResultCallback] &
      readonly [...Fitting<L>, unknown]
  ): Last<L>
  <L extends List>(...stages: L & Fitting<L>): Last<L>
}

/** The type of `pipelinePromise`. */
export interface PipelinePromiseFunction {
  <S extends Source, R = void>(
    source: S,
    last: Sink<ChunkOf<S>, R>,
    options?: PipelineOptions
  ): Promise<R>
  <S extends Source, A, R = void>(
    source: S,
    a: Through<ChunkOf<S>, A>,
    last: Sink<A, R>,
    options?: PipelineOptions
  ): Promise<R>
  <S extends Source, A, B, R = void>(
    source: S,
    a: Through<ChunkOf<S>, A>,
    b: Through<A, B>,
    last: Sink<B, R>,
    options?: PipelineOptions
  ): Promise<R>
  <S extends Source, A, B, C, R = void>(
    source: S,
    a: Through<ChunkOf<S>, A>,
    b: Through<A, B>,
    c: Through<B, C>,
    last: Sink<C, R>,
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
