import { defaultWeight, OBJECT_WEIGHT } from '../stages/support/door.js'

/** What it costs to hold and to clone `chunk`. A tiny buffer costs as much as any other object. */
export function weightOf(chunk: unknown): number {
  return Math.max(defaultWeight(chunk), OBJECT_WEIGHT)
}
