import type { Lifecycle } from '../engine/lifecycle.js'
import type { DuplexEvents } from '../types/events.js'
import type {
  QueueOptions,
  ReadSideOptions,
  StreamOptions,
  WriteSideOptions
} from '../types/options.js'
import type { SideState } from '../types/state.js'
import { addReadSide, Readable, type ReadableOptions } from './readable.js'
import { SET_UP } from './stream.js'
import { addWriteSide, defineWriteApi, type WriteApi } from './write-api.js'

/** The options of a `Duplex`. */
export interface DuplexOptions<In = unknown, Out = In, Self = Duplex<In, Out>>
  extends StreamOptions<Self>,
    QueueOptions<NoInfer<In | Out>>,
    ReadSideOptions<Out, Self>,
    WriteSideOptions<In, Self> {}

// biome-ignore lint/correctness/noUnusedVariables: merged declarations share their parameters
export interface Duplex<In = unknown, Out = In, Events = DuplexEvents<Out>> extends WriteApi<In> {}

/**
 * A stream that takes chunks of type `In` and, independently, yields chunks of type `Out`.
 *
 * @example
 * ```ts
 * import { Duplex } from '@x/streams'
 *
 * const echo = new Duplex<string>({
 *   write(text) {
 *     setTimeout(() => this.push(text), 10)
 *   }
 * })
 * echo.once('data', (text) => console.log(text)).write('hello')
 * ```
 */
export class Duplex<In = unknown, Out = In, Events = DuplexEvents<Out>> extends Readable<
  Out,
  Events
> {
  declare _writableState: SideState

  constructor(options?: DuplexOptions<In, Out> | null) {
    super(options as ReadableOptions<Out>)
  }

  /** @internal */
  override [SET_UP](life: Lifecycle, options: object | null): void {
    addReadSide(life, options)
    addWriteSide(life, options)
  }
}

defineWriteApi(Duplex.prototype)
