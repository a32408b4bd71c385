// Loaded into a process with --import, it tells what that process has used.
import { writeSync } from 'node:fs'
import { performance } from 'node:perf_hooks'
import { isMainThread } from 'node:worker_threads'

export interface Usage {
  /** The most that was resident, all threads together. */
  megabytes: number
  /** The share of the time in which the main thread's event loop was not idle. */
  busy: number
}

export const GAUGE_DESCRIPTOR = 3

if (isMainThread && process.env.GAUGE) {
  process.on('exit', () => {
    const usage: Usage = {
      megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
      busy: performance.eventLoopUtilization().utilization
    }
    writeSync(GAUGE_DESCRIPTOR, JSON.stringify(usage))
  })
}
