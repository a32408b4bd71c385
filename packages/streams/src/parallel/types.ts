import type { ChunkOf } from '../index.js'
import type { StageOptions } from '../stages/support/stage.js'

/** The options of `parallel`. */
export interface ParallelOptions<Data = unknown> extends StageOptions {
  /** With `'lines'`, the input is bytes, and a block is the bytes of whole lines. */
  split?: 'lines' | null
  /** Joins the results, which must be text or bytes, into buffers before they leave the thread. */
  join?: boolean | null
  /** The most threads that are started: one for each core by default. */
  threads?: number | null
  /** Is cloned to each thread, for the module's function. */
  data?: Data
  /**
   * With `split`, how many characters of a line are held while its end has not come: 64 Mi by
   * default. Beyond that it is `LIMIT_EXCEEDED`.
   */
  maxLength?: number | null
}

/** What the default export of a module for `parallel` gets, for each block. */
export interface BlockContext<Data = unknown> {
  /** This thread's clone of the option `data`. */
  data: Data
  /** The number of the block's first line, or without `split` of its first item, from 1. */
  firstLine: number
}

/** A module for `parallel`. */
interface StagesModule<Made = unknown> {
  default: (context: never) => Made
}

type InputOfStage<Stage> = Stage extends { _write(chunk: infer In, done: never): unknown }
  ? In
  : Stage extends (source: AsyncIterable<infer In>, context: never) => unknown
    ? In
    : unknown

type OutputOfStage<Stage> = Stage extends (...args: never) => infer Chunks
  ? ChunkOf<Chunks>
  : Stage extends { readable: infer Half extends object }
    ? ChunkOf<Half>
    : ChunkOf<Stage>

/** An array that is no tuple does not tell which of its stages is the first, or the last. */
type FirstOf<Made> = Made extends readonly [infer First, ...unknown[]]
  ? First
  : Made extends readonly unknown[]
    ? unknown
    : Made

type ResultOf<Made> = Made extends readonly [...unknown[], infer Last]
  ? OutputOfStage<Last>
  : Made extends readonly unknown[]
    ? unknown
    : OutputOfStage<Made>

/** `T`, or what its first stage takes if it is a module. */
export type InputFor<T> = 0 extends 1 & T
  ? T
  : [T] extends [StagesModule<infer Made>]
    ? InputOfStage<FirstOf<Awaited<Made>>>
    : T

/** What the last stage of the module `T` gives. */
export type OutputFor<T> = [T] extends [StagesModule<infer Made>]
  ? ResultOf<Awaited<Made>>
  : unknown

/** The options for the module `T`. It may need `data`. */
export type OptionsFor<T> = ParallelOptions<
  [T] extends [{ default: (context: BlockContext<infer Data>) => unknown }] ? Data : unknown
>
