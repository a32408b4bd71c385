import { atLeast, typed } from '../arguments.js'
import { hookFailed, isPromise, noop } from './hooks.js'
import type { ChunkHook, Done, Hook, Host } from './host.js'
import type { Lifecycle } from './lifecycle.js'
import { ChunkQueue } from './queue.js'
import { Flight, Progress } from './states.js'

export type Mapper = (chunk: never) => unknown
export type Weigher = (chunk: never) => number

/** The options that both sides read. */
export interface SideOptions {
  highWaterMark?: number | null
  map?: Mapper | null
  byteLength?: Weigher | null
}

interface PromiseHandlers {
  hook: unknown
  resolved(result: unknown): void
  rejected(thrown: unknown): void
}

const DEFAULT_HIGH_WATER_MARK = 16384
const OBJECT_WEIGHT = 1024

function defaultWeight(chunk: unknown): number {
  if (typeof chunk === 'string') return Math.max(chunk.length, OBJECT_WEIGHT)
  if (typeof chunk !== 'object' || chunk === null) return OBJECT_WEIGHT
  // V8 inlines `length`, but not `byteLength`; and `isView` is the cheaper way to rule objects out.
  if (ArrayBuffer.isView(chunk) && chunk instanceof Uint8Array) return chunk.length || 1
  const { byteLength } = chunk as { byteLength?: unknown }
  return typeof byteLength === 'number' ? byteLength || 1 : OBJECT_WEIGHT
}

/** What the read side and the write side share. Each is its own queue, which saves an object. */
export abstract class Side extends ChunkQueue {
  readonly stream: Host
  highWaterMark: number
  map: Mapper | null
  readonly weigh: (chunk: unknown) => number
  progress = Progress.Active
  /** The callback for the side's hook, made on first need. */
  protected hookDone: Done | null = null
  inFlight: number = Flight.None
  /** For the hook that last completed by promise: handlers that serve all of its calls. */
  protected promised: PromiseHandlers | null = null

  constructor(
    readonly life: Lifecycle,
    options: SideOptions | null | undefined,
    ownMap: Mapper | null | undefined,
    ownWeigher: Weigher | null | undefined
  ) {
    super()
    const map = typed(options?.map, 'map')
    const weigher = typed(options?.byteLength, 'byteLength')
    this.stream = life.stream
    this.highWaterMark =
      atLeast(options?.highWaterMark, 'highWaterMark', 0) ?? DEFAULT_HIGH_WATER_MARK
    this.map = ownMap ?? map ?? null
    this.weigh = (ownWeigher ?? weigher ?? defaultWeight) as (chunk: unknown) => number
  }

  /** Completes the hook in flight. */
  protected abstract complete(error?: Error | null, result?: unknown): void

  /** Returns what completes the hook in flight, and does nothing once that has completed. */
  protected abstract claim(): Done

  /** A hook with `arity` parameters before its callback has returned a value, or is not done. */
  protected follow(result: unknown, hook: Hook | ChunkHook, arity: number): void {
    const isDone = this.inFlight === Flight.None
    if (!isDone) this.inFlight = Flight.Pending
    if (!isPromise(result)) return
    const { promised } = this
    if (!isDone && promised !== null && promised.hook === hook) {
      result.then(promised.resolved, promised.rejected)
    } else {
      this.followAnew(result, hook, arity)
    }
  }

  /** Apart from `follow`, whose every call would otherwise allocate the scope of its closure. */
  private followAnew(result: PromiseLike<unknown>, hook: Hook | ChunkHook, arity: number): void {
    if (this.inFlight === Flight.None || hook.length > arity) {
      const done = this.inFlight === Flight.None ? noop : this.claim()
      result.then(null, (thrown) => hookFailed(this.life, thrown, done))
    } else {
      this.promised = this.makePromiseHandlers(hook)
      result.then(this.promised.resolved, this.promised.rejected)
    }
  }

  private makePromiseHandlers(hook: unknown): PromiseHandlers {
    const done: Done = (error, result) => {
      if (this.promised === handlers && this.inFlight !== Flight.None) this.complete(error, result)
    }
    const handlers: PromiseHandlers = {
      hook,
      resolved: (result) => done(null, result),
      rejected: (thrown) => hookFailed(this.life, thrown, done)
    }
    return handlers
  }

  get busy(): boolean {
    return this.inFlight !== Flight.None
  }

  // Packages built on streamx read these.

  get queue(): ChunkQueue {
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
    return this.life.failure !== null
  }
}
