import type { Results } from '../sections.js'
import { geometricMean, JOB_PEERS, lead, PEERS, type Row, type Verdict } from './rows.js'

/**
 * In kB. Sizes do not depend on the machine, so a run fails when one grows past its ceiling. The
 * main entry misses its goal: its ceiling only keeps it from growing further.
 */
export const SIZES: Record<string, { goal: number; ceiling: number }> = {
  'Main entry': { goal: 18, ceiling: 22 },
  'Writable alone': { goal: 8, ceiling: 8 }
}

const times = (ratio: number): string => `${ratio.toFixed(2)}x`

/** A goal is left out when this run has not measured it, which shows as a figure that is not finite. */
function verdict(goal: string, figure: number, measured: string, met: boolean): Verdict[] {
  return Number.isFinite(figure) ? [{ goal, measured, met }] : []
}

function atLeast(goal: string, ratio: number, least: number): Verdict[] {
  return verdict(`${goal}: at least ${least}x`, ratio, times(ratio), ratio >= least)
}

function atMost(goal: string, figure: number, most: number, unit: string): Verdict[] {
  const measured = `${figure.toFixed(2)}${unit}`
  return verdict(`${goal}: at most ${most}${unit}`, figure, measured, figure <= most)
}

function ahead(rows: Row[], rival: string, peers: string[]): Verdict[] {
  return rows.flatMap((row) => atLeast(`${row.name}, against ${rival}`, lead(row, peers), 1))
}

function meanLead(rows: Row[], peers: string[]): number {
  return geometricMean(rows.map((row) => lead(row, peers)))
}

function worst(rows: Row[], figure = (row: Row): number => row.values.ours): number {
  return Math.max(...rows.map(figure))
}

export function judge(results: Results): Verdict[] {
  const { jobs, flow, batches, programs, heap, resident, delay, size } = results
  const overLoop = geometricMean(jobs.map(({ values }) => values.ours / values.loop))
  const heapShare = worst(heap, ({ values }) => (100 * values.ours) / values.streamx)
  const generator = flow.filter(({ name }) => name === 'generator')
  return [
    atMost("Jobs, mean time over the plain loop's", overLoop, 1.25, 'x'),
    ahead(jobs, 'the fastest peer', JOB_PEERS),
    ahead(batches, 'stream/iter', ['stream/iter']),
    ahead(results.async, "async generators in Node's pipeline", ['node']),
    ahead(generator, 'Node core', ['node']),
    atLeast('Single chunks, mean against streamx, the aim', meanLead(flow, ['streamx']), 4),
    atLeast('Single chunks, mean against streamx, the floor', meanLead(flow, ['streamx']), 3.2),
    atLeast('Single chunks, mean against the fastest peer, the aim', meanLead(flow, PEERS), 2),
    atLeast('Single chunks, mean against the fastest peer, the floor', meanLead(flow, PEERS), 1.6),
    ahead(programs, 'the fastest peer', PEERS),
    atMost("Idle heap, of streamx's", heapShare, 55, '%'),
    atMost('The main example on a large log, resident', worst(resident), 150, ' MB'),
    atMost('Longest wait of a timer', worst(delay), 25, ' ms'),
    ...size.map(({ name, values }) => atMost(name, values.ours, SIZES[name].goal, ' kB'))
  ].flat()
}
