import type { Meter } from './meter.js'
import type { Patches } from './patches.js'
import type { Timeline } from './timeline.js'

/** What it takes to measure one stream. */
export interface Probe {
  meter: Meter
  timeline: Timeline
  patches: Patches
}
