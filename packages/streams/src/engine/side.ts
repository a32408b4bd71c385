import { atLeast, typed } from '../arguments.js'
import type { Done, Host } from './host.js'
import type { Lifecycle } from './lifecycle.js'
import { ChunkQueue } from './queue.js'
import { Progress } from './states.js'

export type Mapper = (chunk: never) => unknown
export type Weigher = (chunk: never) => number

/** The options that both sides read. */
export interface SideOptions {
  highWaterMark?: number | null
  map?: Mapper | null
  byteLength?: Weigher | null
}

const DEFAULT_HIGH_WATER_MARK = 16384
const OBJECT_WEIGHT = 1024

function defaultWeight(chunk: unknown): number {
  if (typeof chunk === 'string') return Math.max(chunk.length, OBJECT_WEIGHT)
  if (typeof chunk !== 'object' || chunk === null) return OBJECT_WEIGHT
  // Reading bytes apart from all other objects keeps that read monomorphic.
  if (chunk instanceof Uint8Array) return chunk.length || 1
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
