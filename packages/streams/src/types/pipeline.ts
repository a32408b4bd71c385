/**
 * The signatures of the pipeline functions, in three groups:
 *
 * 1. One for each length up to twelve, since only so does an inline function learn the type of its
 *    input. The longest comes first, because an inline `new` or call keeps the types of its first try.
 * 2. Arrays and longer pipelines, which are checked as a list.
 * 3. The one that says what is wrong. When none fits, the compiler only reports on the last.
 */
import type { ResultCallback } from './callbacks.js'
import type { Explained, ExplainedWithCallback } from './mismatch.js'
import type { PipelineOptions } from './options.js'
import type {
  Destination,
  Fed,
  Fitting,
  Gathering,
  Head,
  Last,
  OutputOf,
  Resolved,
  Sink,
  StageFunction,
  Through
} from './stages.js'

type Tail = [callback?: ResultCallback] | [options: PipelineOptions, callback?: ResultCallback]
type List = readonly unknown[]
type From<S> = NoInfer<OutputOf<S>>
type Ending<In, Result, IsGathering> = Sink<In, Result> | Gathering<IsGathering>

type ResultOf<Stage, In> =
  Stage extends StageFunction<never, PromiseLike<infer R>>
    ? Resolved<R, Stage extends { gathersChunks?: infer Is } ? Is : false, In>
    : // biome-ignore lint/suspicious/noConfusingVoidType: it is the result of a promise
      void
type ResultOfList<L extends List> = ResultOf<
  Last<L>,
  L extends readonly [...List, infer Before, unknown] ? OutputOf<Before> : unknown
>

/** `Fitting` for `pipeline`, whose last stage cannot be a function. */
type Piped<L extends List> =
  Last<L> extends (...args: never) => unknown ? readonly never[] : Fitting<L>

/** The type of `pipeline`. */
// biome-ignore format: a parameter to a line would make it three times as long
export interface PipelineFunction {
  <S extends Head, A, B, C, D, E, F, G, H, I, J, W extends Destination<J>>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, g: Through<F, G>, h: Through<G, H>, i: Through<H, I>,
    j: Through<I, J>, last: W | Fed<J>, ...tail: Tail
  ): W
  <S extends Head, A, B, C, D, E, F, G, H, I, W extends Destination<I>>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, g: Through<F, G>, h: Through<G, H>, i: Through<H, I>,
    last: W | Fed<I>, ...tail: Tail
  ): W
  <S extends Head, A, B, C, D, E, F, G, H, W extends Destination<H>>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, g: Through<F, G>, h: Through<G, H>, last: W | Fed<H>,
    ...tail: Tail
  ): W
  <S extends Head, A, B, C, D, E, F, G, W extends Destination<G>>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, g: Through<F, G>, last: W | Fed<G>, ...tail: Tail
  ): W
  <S extends Head, A, B, C, D, E, F, W extends Destination<F>>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, last: W | Fed<F>, ...tail: Tail
  ): W
  <S extends Head, A, B, C, D, E, W extends Destination<E>>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, last: W | Fed<E>, ...tail: Tail
  ): W
  <S extends Head, A, B, C, D, W extends Destination<D>>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    last: W | Fed<D>, ...tail: Tail
  ): W
  <S extends Head, A, B, C, W extends Destination<C>>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, last: W | Fed<C>,
    ...tail: Tail
  ): W
  <S extends Head, A, B, W extends Destination<B>>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, last: W | Fed<B>, ...tail: Tail
  ): W
  <S extends Head, A, W extends Destination<A>>(
    source: S, a: Through<From<S>, A>, last: W | Fed<A>, ...tail: Tail
  ): W
  <S extends Head, W extends Destination<From<S>>>(
    source: S, last: W | Fed<From<S>>, ...tail: Tail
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

  <const L extends List>(...args: ExplainedWithCallback<L>): Last<L>
}

/** The type of `pipelinePromise`. */
// biome-ignore format: as above
export interface PipelinePromiseFunction {
  <S extends Head, A, B, C, D, E, F, G, H, I, J, R = void, Y = false>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, g: Through<F, G>, h: Through<G, H>, i: Through<H, I>,
    j: Through<I, J>, last: Ending<J, R, Y>, options?: PipelineOptions
  ): Promise<Resolved<R, Y, J>>
  <S extends Head, A, B, C, D, E, F, G, H, I, R = void, Y = false>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, g: Through<F, G>, h: Through<G, H>, i: Through<H, I>,
    last: Ending<I, R, Y>, options?: PipelineOptions
  ): Promise<Resolved<R, Y, I>>
  <S extends Head, A, B, C, D, E, F, G, H, R = void, Y = false>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, g: Through<F, G>, h: Through<G, H>,
    last: Ending<H, R, Y>, options?: PipelineOptions
  ): Promise<Resolved<R, Y, H>>
  <S extends Head, A, B, C, D, E, F, G, R = void, Y = false>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, g: Through<F, G>, last: Ending<G, R, Y>,
    options?: PipelineOptions
  ): Promise<Resolved<R, Y, G>>
  <S extends Head, A, B, C, D, E, F, R = void, Y = false>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, last: Ending<F, R, Y>, options?: PipelineOptions
  ): Promise<Resolved<R, Y, F>>
  <S extends Head, A, B, C, D, E, R = void, Y = false>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, last: Ending<E, R, Y>, options?: PipelineOptions
  ): Promise<Resolved<R, Y, E>>
  <S extends Head, A, B, C, D, R = void, Y = false>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    last: Ending<D, R, Y>, options?: PipelineOptions
  ): Promise<Resolved<R, Y, D>>
  <S extends Head, A, B, C, R = void, Y = false>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, last: Ending<C, R, Y>,
    options?: PipelineOptions
  ): Promise<Resolved<R, Y, C>>
  <S extends Head, A, B, R = void, Y = false>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, last: Ending<B, R, Y>,
    options?: PipelineOptions
  ): Promise<Resolved<R, Y, B>>
  <S extends Head, A, R = void, Y = false>(
    source: S, a: Through<From<S>, A>, last: Ending<A, R, Y>, options?: PipelineOptions
  ): Promise<Resolved<R, Y, A>>
  <S extends Head, R = void, Y = false>(
    source: S, last: Ending<From<S>, R, Y>, options?: PipelineOptions
  ): Promise<Resolved<R, Y, OutputOf<S>>>

  <const L extends List>(
    stages: L & Fitting<L>, options?: PipelineOptions
  ): Promise<ResultOfList<L>>
  <L extends List>(
    ...args: [...stages: L, options: PipelineOptions] & readonly [...Fitting<L>, unknown]
  ): Promise<ResultOfList<L>>
  <L extends List>(...stages: L & Fitting<L>): Promise<ResultOfList<L>>

  <const L extends List>(...args: Explained<L>): Promise<ResultOfList<L>>
}
