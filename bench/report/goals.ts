import { geometricMean, lead, type Row, type Verdict } from './rows.js'

/** The rows of one run, by section. */
export interface Results {
  flow: Row[]
  jobs: Row[]
  heap: Row[]
  delay: Row[]
  size: Row[]
}

const times = (ratio: number): string => `${ratio.toFixed(2)}x`

function atLeast(goal: string, ratio: number, least: number): Verdict {
  return { goal: `${goal}: ${least}x`, measured: times(ratio), met: ratio >= least }
}

function atMost({ name, unit, values }: Row, most: number): Verdict {
  const measured = `${values.ours.toFixed(1)} ${unit}`
  return { goal: `${name}: at most ${most} ${unit}`, measured, met: values.ours <= most }
}

export function judge({ flow, jobs, heap, delay, size }: Results): Verdict[] {
  const behind = flow.filter((row) => lead(row) < 1)
  const heapShare = Math.max(...heap.map((row) => 1 / lead(row, ['streamx'])))
  const longest = Math.max(...delay.map(({ values }) => values.ours))
  return [
    {
      goal: 'No workload slower than on its fastest peer',
      measured: behind.map((row) => `${row.name} ${times(lead(row))}`).join(', ') || 'none is',
      met: behind.length === 0
    },
    atLeast(
      'Geometric mean against the fastest peer',
      geometricMean(flow.map((row) => lead(row))),
      1.5
    ),
    atLeast(
      'Geometric mean against streamx',
      geometricMean(flow.map((row) => lead(row, ['streamx']))),
      4.5
    ),
    ...jobs.map((row) => atLeast(`${row.name}, against the fastest peer`, lead(row), 1)),
    {
      goal: "Idle heap: at most 55% of streamx's",
      measured: `${(heapShare * 100).toFixed(0)}% at worst`,
      met: heapShare <= 0.55
    },
    atMost({ ...delay[0], name: 'Longest event-loop delay', values: { ours: longest } }, 25),
    atMost(size[0], 10),
    atMost(size[1], 4.4)
  ]
}
