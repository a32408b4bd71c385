/** The default weights and marks. */
import { atLeast } from '../base/arguments.js'

export const DEFAULT_HIGH_WATER_MARK = 16384
export const OBJECT_WEIGHT = 1024

export function defaultWeight(chunk: unknown): number {
  if (typeof chunk === 'string') return Math.max(chunk.length, OBJECT_WEIGHT)
  if (typeof chunk !== 'object' || chunk === null) return OBJECT_WEIGHT
  // V8 inlines `length`, but not `byteLength`; and `isView` is the cheaper way to rule objects out.
  if (ArrayBuffer.isView(chunk) && chunk instanceof Uint8Array) return chunk.length || 1
  const { byteLength } = chunk as { byteLength?: unknown }
  return typeof byteLength === 'number' && byteLength >= 0 ? byteLength || 1 : OBJECT_WEIGHT
}

/** The weight that all of `chunks` have, or else that of each. */
export function defaultWeights(chunks: unknown[]): number | number[] {
  const unit = defaultWeight(chunks[0])
  for (let index = 1; index < chunks.length; index++) {
    if (defaultWeight(chunks[index]) !== unit) return chunks.map(defaultWeight)
  }
  return unit
}

export interface BatchLimits {
  maxBatchSize?: number | null
  maxBatchBytes?: number | null
}

/** The default mark of a write side: room for one full batch. */
export function markFor(options?: BatchLimits | null): number {
  const size = atLeast(options?.maxBatchSize, 'maxBatchSize', 1) ?? Infinity
  const bytes = atLeast(options?.maxBatchBytes, 'maxBatchBytes', 1) ?? Infinity
  const batch = Math.min(size * OBJECT_WEIGHT, bytes)
  return batch < Infinity && batch > DEFAULT_HIGH_WATER_MARK ? batch : DEFAULT_HIGH_WATER_MARK
}
