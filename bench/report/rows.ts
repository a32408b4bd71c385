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

/** The peers of the flow workloads. stream/iter is shown beside them, but is no classic stream. */
export const PEERS = ['streamx', 'node', 'minipass']

/** How many times as fast ours is as the best of `peers` that took part. */
export function lead({ values }: Row, peers = PEERS): number {
  return Math.min(...peers.map((peer) => values[peer] ?? Infinity)) / values.ours
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
}
