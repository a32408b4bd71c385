import { defineMethods } from '../base/accessors.js'
import { typed } from '../base/arguments.js'
import { callHook, idleHook } from '../engine/hooks/hooks.js'
import type { Done, Host } from '../engine/hooks/host.js'
import type { Lifecycle } from '../engine/lifecycle.js'
import { Output } from '../engine/states.js'
import {
  batchingTransform,
  transformingWrite,
  unchangedBatch
} from '../engine/write/default-writes.js'
import type { TransformCallback, TransformResult, TransformvResult } from '../types/callbacks.js'
import type { DuplexEvents } from '../types/events.js'
import type { TransformHooks } from '../types/options.js'
import { Duplex, type DuplexOptions } from './duplex.js'
import { addReadSide } from './readable.js'
import { SET_UP } from './stream.js'
import { addWriteSide } from './write-api.js'

/** The options of a `Transform`. */
export type TransformOptions<In = unknown, Out = In, Self = Transform<In, Out>> = DuplexOptions<
  In,
  Out,
  Self
> &
  TransformHooks<In, Out, Self>

// biome-ignore lint/correctness/noUnusedVariables: merged declarations share their parameters
export interface Transform<In = unknown, Out = In, Events = DuplexEvents<Out>> {
  /** Turns a chunk into any number of chunks: through `push`, `done` or its promise. */
  _transform(chunk: In, done: TransformCallback<Out>): TransformResult<Out>
  /** Without a `_transform`, turns all that is queued into an array of results. It may keep `chunks`. */
  _transformv(chunks: In[], done: TransformCallback<Out[]>): TransformvResult<Out>
  /** Runs after the last chunk, and may produce more before the output ends. */
  _flush(done: TransformCallback<Out>): TransformResult<Out>
}

/**
 * A duplex whose output is made from its input. It takes input only while its output has room.
 *
 * @example
 * ```ts
 * import { Readable, Transform } from '@x/streams'
 *
 * const lengths = new Transform({ transform: (text: string) => text.length })
 * for await (const length of Readable.from(['a', 'bc']).pipe(lengths)) console.log(length)
 * ```
 */
export class Transform<In = unknown, Out = In, Events = DuplexEvents<Out>> extends Duplex<
  In,
  Out,
  Events
> {
  constructor(options?: TransformOptions<In, Out> | null) {
    super(options as DuplexOptions<In, Out>)
  }

  /** @internal */
  override [SET_UP](life: Lifecycle, options: TransformOptions | null): void {
    addReadSide(life, options as object)
    addWriteSide(life, options as object)
    if (!options) return
    const { transform, transformv, flush } = options
    if (typed(transform, 'transform')) this._transform = transform as this['_transform']
    if (typed(transformv, 'transformv')) this._transformv = transformv as this['_transformv']
    if (typed(flush, 'flush')) this._flush = flush as this['_flush']
  }
}

defineMethods(Transform.prototype, {
  _write: transformingWrite,
  _transform: batchingTransform,
  _transformv: unchangedBatch,
  _flush: idleHook,

  _final(this: Host, done: Done): void {
    const { life } = this._writableState
    const flush = this._flush
    const then: Done = (error, result) => {
      if (!error) {
        this._readableState.pushResult(result, Output.Chunk)
        this.push(null)
      }
      done(error)
    }
    if (flush === idleHook) then()
    else callHook(life, flush, then)
  }
})

/**
 * A transform that changes nothing.
 *
 * @example
 * ```ts
 * import { PassThrough } from '@x/streams'
 *
 * const events = new PassThrough<string>()
 * events.write('started')
 * events.end('stopped')
 * for await (const event of events) console.log(event)
 * ```
 */
export class PassThrough<T = unknown> extends Transform<T, T> {}
