import { defineAccessors, defineMethods } from '../base/accessors.js'
import { typed } from '../base/arguments.js'
import { noop } from '../base/promises.js'
import { checkSignal, followSignal } from '../engine/abort.js'
import { idleHook } from '../engine/hooks/hooks.js'
import type { Host } from '../engine/hooks/host.js'
import { LIFECYCLE, Lifecycle, lifecycleOf } from '../engine/lifecycle.js'
import { LazyEmitter, prepareListeners } from '../platform/portable.js'
import type { Callback } from '../types/callbacks.js'
import type { StreamEvents } from '../types/events.js'
import type { StreamOptions } from '../types/options.js'
import type { SideState } from '../types/state.js'
import { SUMMARY } from './summary/portable.js'

/** @internal */
export const SET_UP = Symbol('setUp')

// biome-ignore lint/correctness/noUnusedVariables: merged declarations share their parameters
export interface Stream<Events = StreamEvents> extends AsyncDisposable {
  /** Acquires what the stream needs. Runs once, on first use, before any other hook. */
  _open(done: Callback): unknown
  /** Runs inside `destroy()`: the place to cancel whatever a hook in flight is waiting for. */
  _predestroy(): unknown
  /** Releases what the stream holds. Runs once, last, even if `_open` never did. */
  _destroy(done: Callback): unknown
  /** True from `close` on. */
  closed: boolean
  /** The error that the stream was destroyed with. */
  errored: Error | null
}

/**
 * What all streams share: events, and one lifecycle from `_open` to `close`.
 *
 * @example
 * ```ts
 * import { Stream } from '@x/streams'
 *
 * const resource = new Stream({ destroy: () => console.log('released') })
 * resource.on('close', () => console.log('closed')).destroy()
 * ```
 */
export class Stream<Events = StreamEvents> extends LazyEmitter<Events> {
  /** The read side, if there is one. */
  declare _readableState: SideState | null
  /** The write side, if there is one. */
  declare _writableState: SideState | null

  constructor(options?: StreamOptions<Stream> | null) {
    super()
    const life = new Lifecycle(this as unknown as Host)
    ;(this as unknown as { [LIFECYCLE]: Lifecycle })[LIFECYCLE] = life
    this[SET_UP](life, options ? typed(options, 'options', 'object') : null)
    if (!options) return

    const { open, predestroy, destroy, signal, eagerOpen } = options
    if (typed(open, 'open')) this._open = open as Stream['_open']
    if (typed(predestroy, 'predestroy')) this._predestroy = predestroy as Stream['_predestroy']
    if (typed(destroy, 'destroy')) this._destroy = destroy as Stream['_destroy']
    typed(eagerOpen, 'eagerOpen', 'boolean')
    if (checkSignal(signal)) followSignal(life, signal as AbortSignal)
    if (eagerOpen) life.openEagerly()
  }

  /**
   * Adds the sides and the hooks of a subclass. It runs first, so that a bad option throws before
   * the stream listens to a signal or starts to open.
   * @internal
   */
  [SET_UP](_life: Lifecycle, _options: object | null): void {}

  /** True from the call of `destroy()` on, or once all sides are done. */
  get destroying(): boolean {
    return lifecycleOf(this).isDying
  }

  /** True from `close` on. */
  get destroyed(): boolean {
    return lifecycleOf(this).isClosed
  }

  /**
   * Tears the stream down: calls `_predestroy`, waits for hooks in flight, runs `_destroy`, emits
   * `error` if there is one, and then `close`. Only the first call counts.
   */
  destroy(error?: Error | null): void {
    lifecycleOf(this).destroy(error)
  }
}

/** Wraps a method that adds a listener: some listeners set a stream going. */
function noticing(add: (event: string, listener: () => void) => unknown): unknown {
  return function (this: Stream, event: string, listener: () => void): Stream {
    prepareListeners(this)
    add.call(this, event, listener)
    const life = lifecycleOf(this)
    life.readSide?.listen(event)
    if (event === 'drain') life.writeSide?.wakeByHand()
    return this
  }
}

const on = noticing(LazyEmitter.prototype.on)

defineMethods(Stream.prototype, {
  _readableState: null,
  _writableState: null,
  _open: idleHook,
  _predestroy: noop,
  _destroy: idleHook,
  on,
  addListener: on,
  prependListener: noticing(LazyEmitter.prototype.prependListener),
  [Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')](this: Stream): Promise<void> {
    const life = lifecycleOf(this)
    life.fail()
    return new Promise((resolve) => (life.isClosed ? resolve() : this.once('close', resolve)))
  },
  ...SUMMARY
})

defineAccessors<Stream>(Stream.prototype, {
  closed: (stream) => lifecycleOf(stream).isClosed,
  errored: (stream) => lifecycleOf(stream).failure
})
