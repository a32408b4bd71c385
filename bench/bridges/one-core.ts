/** Across two cores, a round trip is mostly the time that the other one takes to wake up. */
import { execFileSync, spawnSync } from 'node:child_process'

/** The first core that this process may run on; `undefined` without `taskset`, which is Linux's. */
export function coreToShare(): string | undefined {
  const { stdout } = spawnSync('taskset', ['-pc', String(process.pid)], { encoding: 'utf8' })
  return stdout?.match(/: (\d+)/)?.[1]
}

/** Moves these processes, with all their threads, to one core, where that can be done. */
export function shareOneCore(pids: number[]): void {
  const core = coreToShare()
  if (core === undefined) return
  for (const pid of pids) execFileSync('taskset', ['-apc', core, String(pid)])
}
