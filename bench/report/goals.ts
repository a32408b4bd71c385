import { isWhole, type Results } from '../sections.js'
import { JOB_PEERS, lead, meanLead, OTHER_BUILD, PEERS, type Row, type Verdict } from './rows.js'

/**
 * In kB. Sizes do not depend on the machine, so a run fails when one grows past its ceiling. The
 * main entry misses its goal: its ceiling only keeps it from growing further.
 */
export const SIZES: Record<string, { goal: number; ceiling: number }> = {
  'Main entry': { goal: 21, ceiling: 24 },
  'Writable alone': { goal: 9, ceiling: 9 }
}

/** A turn of 100 ms, and then what four queues of 16 chunks hold, at 2 ms each. */
const SLOW_HOOKS_MS = 100 + 4 * 16 * 2
const TIE = 0.95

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

function each(rows: Row[], rival: string, peers: string[], least: number): Verdict[] {
  return rows.flatMap((row) => atLeast(`${row.name}, against ${rival}`, lead(row, peers), least))
}

function named(rows: Row[], ...names: string[]): Row[] {
  return rows.filter(({ name }) => names.includes(name))
}

function worst(rows: Row[], figure = (row: Row): number => row.values.ours): number {
  return Math.max(...rows.map(figure))
}

/** Names the rows that are slower than on the other build, by more than two runs of one build differ. */
function noneSlower(rows: Row[]): Verdict[] {
  const raced = rows.filter(({ unit, values }) => unit.startsWith('ns') && OTHER_BUILD in values)
  if (raced.length === 0) return []
  const slower = raced
    .filter((row) => lead(row, [OTHER_BUILD]) < TIE)
    .map((row) => `${row.name} ${times(lead(row, [OTHER_BUILD]))}`)
  const goal = `Timed rows under ${TIE}x against the other build: none`
  return [{ goal, measured: slower.join(', ') || 'none', met: slower.length === 0 }]
}

export function judge(results: Results): Verdict[] {
  const { jobs, flow, batches, async, programs, heap, resident, delay, size } = results
  // The mean of some of the rows says nothing about a goal for all of them.
  const mean = (section: keyof Results, peers: string[]): number =>
    isWhole(section, results[section]) ? meanLead(results[section], peers) : Number.NaN
  const overLoop = 1 / mean('jobs', ['loop']) || Number.NaN
  const heapShare = worst(heap, ({ values }) => (100 * values.ours) / values.streamx)
  const slowHooks = named(delay, 'slow hooks')
  const quickHooks = delay.filter((row) => !slowHooks.includes(row))
  const generators = "async generators in Node's pipeline"
  return [
    atMost("Jobs on files, mean time over the plain loop's", overLoop, 1.1, 'x'),
    each(jobs, 'the fastest peer in its usual idiom', JOB_PEERS, 1),
    each(batches, 'stream/iter', ['stream/iter'], 1),
    each(named(async, 'async hooks', 'async operators'), generators, ['node'], 0.8),
    each(named(async, 'async chain'), generators, ['node'], 1),
    each(named(flow, 'generator'), 'Node core', ['node'], 0.9),
    atLeast('Single chunks, mean against streamx', mean('flow', ['streamx']), 2.8),
    atLeast('Single chunks, mean against the fastest peer', mean('flow', PEERS), 1.7),
    each(programs, 'the fastest peer', PEERS, 1),
    atMost("Idle heap, of streamx's", heapShare, 55, '%'),
    atMost('The main example on a large log, resident', worst(resident), 150, ' MB'),
    atMost('Longest wait of a timer, with quick hooks', worst(quickHooks), 25, ' ms'),
    atMost('The same with slow hooks', worst(slowHooks), SLOW_HOOKS_MS, ' ms'),
    ...size.map(({ name, values }) => atMost(name, values.ours, SIZES[name].goal, ' kB')),
    noneSlower(Object.values(results).flat())
  ].flat()
}
