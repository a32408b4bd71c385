import { atLeast, typed } from '../base/arguments.js'
import { ifRejected, isPromise, noop } from '../base/promises.js'
import { DEFAULT_HIGH_WATER_MARK, defaultWeight } from '../queue/weight.js'
import { Loop } from '../schedule/loop.js'
import { Style, styleOf } from './hooks/hook-style.js'
import type { ChunkHook, Done, Hook, Host } from './hooks/host.js'
import { errorsEmitted, type Lifecycle } from './lifecycle.js'
import { Flight, Phase, Progress } from './states.js'

export type Mapper = (chunk: never) => unknown
export type Weigher = (chunk: never) => number

/** The options that both sides read. */
export interface SideOptions {
  highWaterMark?: number | null
  map?: Mapper | null
  byteLength?: Weigher | null
}

/** What is known of the hook that a side last called. */
export interface Callee {
  readonly hook: Hook | ChunkHook
  readonly style: Style
  /** Handlers that serve the promises of all its calls, until one completes by its callback. */
  handlers: { resolved(result: unknown): void; rejected(thrown: unknown): void } | null
}

/** Its hook is no stream's. A function, as V8 compares those more quickly than with `null`. */
const NO_CALLEE: Callee = { hook: (): void => {}, style: Style.Callback, handlers: null }

/** What the read side and the write side share: a mark, an end, and one hook in flight. */
export abstract class Side extends Loop {
  highWaterMark: number
  map: Mapper | null
  readonly weigh: (chunk: unknown) => number
  progress = Progress.Active
  inFlight: number = Flight.None
  /** The callback for the side's hook, made on first need. */
  protected hookDone: Done | null = null
  protected callee = NO_CALLEE

  constructor(
    readonly life: Lifecycle,
    options: SideOptions | null | undefined,
    ownMap: Mapper | null | undefined,
    ownWeigher: Weigher | null | undefined,
    defaultMark = DEFAULT_HIGH_WATER_MARK
  ) {
    super()
    const map = typed(options?.map, 'map')
    const weigher = typed(options?.byteLength, 'byteLength')
    this.highWaterMark = atLeast(options?.highWaterMark, 'highWaterMark', 0) ?? defaultMark
    this.map = ownMap ?? map ?? null
    this.weigh = (ownWeigher ?? weigher ?? defaultWeight) as (chunk: unknown) => number
  }

  /** Completes the hook in flight. */
  protected abstract complete(error?: Error | null, result?: unknown): void

  /** Returns what completes the hook in flight, and does nothing once that has completed. */
  protected abstract claim(): Done

  /** Stops waiting for a hook that could only complete through its callback. */
  forgoCallback(_error: Error): void {
    if (this.callee.style >= Style.Callback) this.inFlight = Flight.None
  }

  protected isInFullFlow(): boolean {
    return this.progress === Progress.Active && this.life.phase === Phase.Open
  }

  /** Takes note of a hook other than the last, with `arity` parameters before its callback. */
  protected meet(hook: Hook | ChunkHook, arity: number): void {
    this.callee = { hook, style: styleOf(hook, arity), handlers: null }
  }

  /** The hook that was given `done` has returned a value, or has not completed. */
  protected follow(result: unknown, done: Done): void {
    const { style, handlers } = this.callee
    const isDone = this.inFlight === Flight.None
    if (!isPromise(result)) {
      if (style === Style.Plain) done(null, result)
      else if (!isDone) this.inFlight = Flight.Pending
    } else if (isDone || handlers === null) {
      this.followAnew(result, isDone)
    } else {
      this.inFlight = Flight.Pending
      result.then(handlers.resolved, handlers.rejected)
    }
  }

  /** Apart from `follow`, whose every call would otherwise allocate the scope of its closures. */
  private followAnew(result: PromiseLike<unknown>, isDone: boolean): void {
    const { callee, life } = this
    if (!isDone) this.inFlight = Flight.Pending
    if (isDone || callee.style >= Style.Callback) {
      const done = isDone ? noop : this.claim()
      ifRejected(result, (thrown) => life.hookFailed(thrown, done))
      return
    }
    const isOwed = (): boolean => this.callee.handlers === handlers && this.inFlight !== Flight.None
    const succeed = (value: unknown): void => this.complete(null, value)
    const handlers = {
      resolved: (value: unknown) => isOwed() && this.flowOn(succeed, value),
      rejected: (thrown: unknown) =>
        life.hookFailed(thrown, (error) => isOwed() && this.complete(error))
    }
    callee.handlers = handlers
    result.then(handlers.resolved, handlers.rejected)
  }

  get stream(): Host {
    return this.life.stream
  }

  get busy(): boolean {
    return this.inFlight !== Flight.None
  }

  // Packages built on streamx read these.

  get queue(): this {
    return this
  }

  get ending(): boolean {
    return this.progress !== Progress.Active && !this.ended
  }

  get ended(): boolean {
    return this.progress === Progress.Done
  }

  get error(): Error | null {
    return this.life.error
  }

  // Node's `finished`, `pipeline` and `pipe` read these.

  /** Any value is a chunk, and `read()` gives it as it is. */
  get objectMode(): boolean {
    return true
  }

  get autoDestroy(): boolean {
    return true
  }

  get emitClose(): boolean {
    return true
  }

  get closed(): boolean {
    return this.life.isClosed
  }

  get errored(): Error | null {
    return this.life.failure
  }

  get errorEmitted(): boolean {
    return errorsEmitted.has(this.life)
  }
}
