import type { ForeignStatus } from './kinds/standard.js'

/**
 * Streams of ours that a bridge has put over a foreign one, each with the status of that one. A
 * pipeline treats them as it would that one.
 */
export const standIns: WeakMap<object, ForeignStatus> = new WeakMap()
