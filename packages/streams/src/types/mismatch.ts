/** What the arguments of a pipeline should be, put so that the compiler's message helps. */
import type { ResultCallback } from './callbacks.js'
import type { PipelineOptions } from './options.js'
import type { AnyStage, Destination, Head, LastResort, OutputOf, Sink, Through } from './stages.js'
import type { WebWritable } from './web.js'

type List = readonly unknown[]

/** What the stage `S` takes. */
type InputOf<S> = S extends (source: AsyncIterable<infer In>, context: never) => unknown
  ? In
  : S extends { writable: infer Half extends object }
    ? InputOf<Half>
    : S extends WebWritable<infer In>
      ? In
      : S extends { write(chunk: infer In, ...rest: never): unknown }
        ? In
        : never

/** `Wanted`, unless `S` is the right kind of stage and only its chunks are wrong. */
type Verdict<S, In, Wanted, Kind> = [S] extends [Wanted]
  ? Wanted
  : [S] extends [Kind]
    ? { stageBeforeYields: In; thisStageTakes: InputOf<S> }
    : Wanted

type Following<In, L, MayEndInFunction> = L extends readonly [infer S, infer Then, ...infer Rest]
  ? [
      Verdict<S, In, Through<In, unknown>, Through<never, unknown>>,
      ...Following<OutputOf<S>, [Then, ...Rest], MayEndInFunction>
    ]
  : L extends readonly [infer S]
    ? MayEndInFunction extends true
      ? [Verdict<S, In, Sink<In, unknown>, Sink<never, unknown>>]
      : [Verdict<S, In, Destination<In>, Destination<never>>]
    : [Destination<In>]

type Chain<L, MayEndInFunction> = L extends readonly [infer First, ...infer Rest]
  ? [Head, ...Following<OutputOf<First>, Rest, MayEndInFunction>]
  : [Head, Destination<never>]

type Stages<L, MayEndInFunction> = L extends readonly [infer Listed extends List]
  ? [Readonly<Chain<Listed, MayEndInFunction>>]
  : Chain<L, MayEndInFunction>

type WithOptions<L, MayEndInFunction> = L extends readonly [...infer Before, infer Final]
  ? [Exclude<Final, AnyStage> & object] extends [never]
    ? Stages<L, MayEndInFunction>
    : [...Stages<Before, MayEndInFunction>, PipelineOptions]
  : Stages<L, MayEndInFunction>

/**
 * `Arguments`, while `L` is inferred from the call. Until the compiler has looked at inline
 * functions, `L` is a list of anything.
 */
type For<L, Arguments> = [L] extends [never]
  ? L
  : unknown[] extends L
    ? LastResort<AnyStage | PipelineOptions>[]
    : Arguments

/** What the arguments `L` of `pipelinePromise` should be. */
export type Explained<L> = For<L, WithOptions<L, true>>

/** What the arguments `L` of `pipeline` should be. */
export type ExplainedWithCallback<L> = For<
  L,
  L extends readonly [...infer Before, (...args: never) => unknown]
    ? [...WithOptions<Before, false>, ResultCallback]
    : WithOptions<L, false>
>
