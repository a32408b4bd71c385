/** One measure, for each library that takes part. Less is better in all of them. */
export interface Row {
  name: string
  description: string
  unit: string
  values: Record<string, number>
}

/** A goal, and how near this run came. */
export interface Verdict {
  goal: string
  measured: string
  met: boolean
}

/** The peers of the workloads that move one chunk at a time. */
export const PEERS = ['streamx', 'node', 'minipass']

/** The peers of the whole jobs. The plain loop is their yardstick, and no peer. */
export const JOB_PEERS = ['streamx', 'node', 'node-operators', 'effect']

/** How many times as fast ours is as the best of `peers` that took part. */
export function lead({ values }: Row, peers: string[]): number {
  return Math.min(...peers.map((peer) => values[peer] ?? Infinity)) / values.ours
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
}
