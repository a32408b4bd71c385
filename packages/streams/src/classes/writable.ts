import { badArgument } from '../base/arguments.js'
import type { Lifecycle } from '../engine/lifecycle.js'
import { WriteSide } from '../engine/write/write-side.js'
import type { WritableEvents } from '../types/events.js'
import type { QueueOptions, StreamOptions, WriteSideOptions } from '../types/options.js'
import type { SideState } from '../types/state.js'
import { SET_UP, Stream } from './stream.js'
import { addWriteSide, defineWriteApi, type WriteApi } from './write-api.js'

/** The options of a `Writable`. */
export interface WritableOptions<T = unknown, Self = Writable<T>>
  extends StreamOptions<Self>,
    QueueOptions<T>,
    WriteSideOptions<T, Self> {}

function sideOf(stream: { _writableState: SideState }): WriteSide {
  const side = stream?._writableState
  if (side instanceof WriteSide) return side
  throw badArgument('The stream', 'a Writable or a Duplex of this library', stream)
}

// biome-ignore lint/correctness/noUnusedVariables: merged declarations share their parameters
export interface Writable<T = unknown, Events = WritableEvents> extends WriteApi<T> {}

/**
 * A sink for chunks of type `T`.
 *
 * @example
 * ```ts
 * import { pipelinePromise, Writable } from '@x/streams'
 *
 * const table = new Writable<number>({ maxBatchSize: 2, writev: (rows) => console.log(rows) })
 * await pipelinePromise([1, 2, 3], table) // [1, 2], then [3]
 * ```
 */
export class Writable<T = unknown, Events = WritableEvents> extends Stream<Events> {
  declare _writableState: SideState

  constructor(options?: WritableOptions<T> | null) {
    super(options as StreamOptions)
  }

  /** @internal */
  override [SET_UP](life: Lifecycle, options: object | null): void {
    addWriteSide(life, options)
  }

  /** True from a `write` that returned false until `drain`, and once the stream takes no more. */
  static isBackpressured(stream: { _writableState: SideState }): boolean {
    return sideOf(stream).isBackpressured
  }

  /** Resolves to true when all that was written so far is done, and to false if it never will be. */
  static drained(stream: { _writableState: SideState }): Promise<boolean> {
    return sideOf(stream).drained()
  }
}

defineWriteApi(Writable.prototype)
