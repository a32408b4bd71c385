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
  Head,
  Last,
  OutputOf,
  Sink,
  StageFunction,
  Through
} from './stages.js'

type Tail = [callback?: ResultCallback] | [options: PipelineOptions, callback?: ResultCallback]
type List = readonly unknown[]
type From<S> = NoInfer<OutputOf<S>>
// biome-ignore lint/suspicious/noConfusingVoidType: it is the result of a promise
type ResultOf<Stage> = Stage extends StageFunction<never, PromiseLike<infer R>> ? R : void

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
  <S extends Head, A, B, C, D, E, F, G, H, I, J, R = void>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, g: Through<F, G>, h: Through<G, H>, i: Through<H, I>,
    j: Through<I, J>, last: Sink<J, R>, options?: PipelineOptions
  ): Promise<R>
  <S extends Head, A, B, C, D, E, F, G, H, I, R = void>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, g: Through<F, G>, h: Through<G, H>, i: Through<H, I>,
    last: Sink<I, R>, options?: PipelineOptions
  ): Promise<R>
  <S extends Head, A, B, C, D, E, F, G, H, R = void>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, g: Through<F, G>, h: Through<G, H>, last: Sink<H, R>,
    options?: PipelineOptions
  ): Promise<R>
  <S extends Head, A, B, C, D, E, F, G, R = void>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, g: Through<F, G>, last: Sink<G, R>,
    options?: PipelineOptions
  ): Promise<R>
  <S extends Head, A, B, C, D, E, F, R = void>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, f: Through<E, F>, last: Sink<F, R>, options?: PipelineOptions
  ): Promise<R>
  <S extends Head, A, B, C, D, E, R = void>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    e: Through<D, E>, last: Sink<E, R>, options?: PipelineOptions
  ): Promise<R>
  <S extends Head, A, B, C, D, R = void>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, d: Through<C, D>,
    last: Sink<D, R>, options?: PipelineOptions
  ): Promise<R>
  <S extends Head, A, B, C, R = void>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, c: Through<B, C>, last: Sink<C, R>,
    options?: PipelineOptions
  ): Promise<R>
  <S extends Head, A, B, R = void>(
    source: S, a: Through<From<S>, A>, b: Through<A, B>, last: Sink<B, R>, options?: PipelineOptions
  ): Promise<R>
  <S extends Head, A, R = void>(
    source: S, a: Through<From<S>, A>, last: Sink<A, R>, options?: PipelineOptions
  ): Promise<R>
  <S extends Head, R = void>(
    source: S, last: Sink<From<S>, R>, options?: PipelineOptions
  ): Promise<R>

  <const L extends List>(
    stages: L & Fitting<L>, options?: PipelineOptions
  ): Promise<ResultOf<Last<L>>>
  <L extends List>(
    ...args: [...stages: L, options: PipelineOptions] & readonly [...Fitting<L>, unknown]
  ): Promise<ResultOf<Last<L>>>
  <L extends List>(...stages: L & Fitting<L>): Promise<ResultOf<Last<L>>>

  <const L extends List>(...args: Explained<L>): Promise<ResultOf<Last<L>>>
}
