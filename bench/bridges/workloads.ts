import type { Sample } from '../harness/contestant.js'
import { socketWorkloads } from './sockets.js'
import { webWorkloads } from './web.js'

/** The contestants of each workload: `ours`, and those it is measured against. */
export const workloads: Record<string, Record<string, Sample>> = {
  ...socketWorkloads,
  ...webWorkloads
}
