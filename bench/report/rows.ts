/** One measure, for each library that takes part. Less is better in all of them. */
export interface Row {
  name: string
  description: string
  unit: string
  values: Record<string, number>
  /** It is shown beside the means of its section, and counts in none. */
  standsApart?: boolean
}

/** A goal, and how near this run came. */
export interface Verdict {
  goal: string
  measured: string
  met: boolean
}

/** The peers of the workloads that move one chunk at a time. */
export const PEERS = ['streamx', 'node', 'minipass']

/** The peers of the whole jobs, each in its usual idiom. The plain loop is a yardstick, and no peer. */
export const JOB_PEERS = ['streamx', 'node', 'node-operators', 'effect']

/** The contestant that is ours, as another checkout has built it. */
export const OTHER_BUILD = 'other build'

/** How many times as fast ours is as the best of `peers` that took part. */
export function lead({ values }: Row, peers: string[]): number {
  return Math.min(...peers.map((peer) => values[peer] ?? Infinity)) / values.ours
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
}

/** The mean of `lead` over the rows that count. It is not finite if one of them lacks the peers. */
export function meanLead(rows: Row[], peers: string[]): number {
  return geometricMean(rows.filter((row) => !row.standsApart).map((row) => lead(row, peers)))
}
