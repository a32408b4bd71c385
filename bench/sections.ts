/** What the benchmark measures: a table for each section, and a row for each measure. */
import { spawnSync } from 'node:child_process'
import { ASYNC_WORKLOADS, WORKLOADS } from './flow/workloads.js'
import { type Effort, type Program, race, runOnce } from './harness/race.js'
import { JOBS, withJobFiles } from './jobs/jobs.js'
import { bundleSize } from './measures/bundle-size.js'
import { peakResident } from './measures/resident.js'
import { PEERS, type Row } from './report/rows.js'
import { withConversionInput } from './stages/conversion-input.js'

/** How this run measures. */
export interface Run {
  effort: Effort
  quick: boolean
}

/** One column: a library, and the folder of the programs that run it. */
export interface Entrant {
  name: string
  library: string
  folder: string
}

export interface Measure extends Omit<Row, 'values'> {
  contestants: string[]
  /** Measures `chosen`, which are some or all of the contestants. */
  take(chosen: Entrant[], run: Run): Row['values'] | Promise<Row['values']>
}

export interface Section {
  title: string
  measures: Measure[]
  /** The name of its line of geometric means, if it has one. */
  mean?: string
  /** How the program of each column is written. */
  idioms?: Record<string, string>
}

const ITER_FLAGS = ['--experimental-stream-iter', '--no-warnings']
const MODULES: Record<string, string> = {
  ours: '@x/streams',
  streamx: 'streamx',
  node: 'node:stream'
}
const LIBRARIES = Object.keys(MODULES)

const JOB_IDIOMS = {
  ours: "operators between Node's file streams, with default options",
  loop: 'no streams: one `for`, which reads ahead and keeps a write in flight',
  effect: 'its `Stream`, which moves arrays',
  'streamx-arrays': 'a `Transform` for each step, and an array of items in each chunk',
  streamx: 'its usual idiom: one item in each chunk, and a tuned `writev` sink',
  'node-arrays': 'a `Transform` for each step, and an array of items in each chunk',
  node: 'its usual idiom: split2, one item in each chunk, and a tuned `writev` sink',
  'node-operators': "split2, `Readable`'s `map`, `filter` and `reduce`, and the same sink"
}

function each<T>(chosen: Entrant[], make: (entrant: Entrant) => T): Record<string, T> {
  return Object.fromEntries(chosen.map((entrant) => [entrant.name, make(entrant)]))
}

/** Races `file`, which gets its library's name and then `args`. */
function raceOf(
  file: string,
  args: string[],
  chosen: Entrant[],
  effort: Effort
): Promise<Row['values']> {
  const programs = each(chosen, ({ library, folder }) => ({
    file,
    folder,
    args: [library, ...args]
  }))
  return race(programs, effort)
}

/** For samples that are a whole job each, however long that takes. */
function inLongSamples(effort: Effort): Effort {
  return { ...effort, roundMs: 2 * effort.sampleMs }
}

function flowMeasures(workloads: typeof WORKLOADS, contestants: string[]): Measure[] {
  return Object.entries(workloads).map(([name, { description, movesNoChunk }]) => ({
    name,
    description,
    standsApart: movesNoChunk,
    unit: 'ns',
    contestants,
    take: (chosen, { effort }) => raceOf('flow/worker.js', [name], chosen, effort)
  }))
}

const jobs = Object.entries(JOBS).map(
  ([name, job]): Measure => ({
    name,
    description: job.description,
    unit: 'ns',
    standsApart: !job.input,
    contestants: Object.keys(JOB_IDIOMS).filter((contestant) => job.input || contestant !== 'loop'),
    take(chosen, { effort, quick }): Promise<Row['values']> {
      const records = quick ? 3000 : job.records
      return withJobFiles(name, records, (folder) =>
        raceOf('jobs/worker.js', [name, `${records}`, folder], chosen, inLongSamples(effort))
      )
    }
  })
)

const batches: Measure = {
  name: 'transformv',
  description: '64-byte buffers in batches of 128, two transforms',
  unit: 'ns',
  contestants: ['ours', 'stream/iter'],
  take(chosen, { effort }): Promise<Row['values']> {
    const hasIter = spawnSync(effort.node, [...ITER_FLAGS, '-e', '']).status === 0
    const programs: Record<string, Program> = {
      ours: { file: 'flow/batches.js', args: [] },
      'stream/iter': { file: 'flow/iter.js', args: [], flags: ITER_FLAGS }
    }
    const present = chosen.filter(({ library }) => library === 'ours' || hasIter)
    return race(
      each(present, ({ library, folder }) => ({ ...programs[library], folder })),
      effort
    )
  }
}

const programs: Measure[] = [
  {
    name: 'example',
    description: 'the main example, for each byte of input',
    unit: 'ns/B',
    contestants: LIBRARIES,
    take: (chosen, { effort }) =>
      withConversionInput((folder) =>
        raceOf('stages/convert.js', [folder], chosen, inLongSamples(effort))
      )
  },
  {
    name: 'tar-stream',
    description: 'packing and extracting small entries, for each entry',
    unit: 'ns',
    contestants: ['ours', 'streamx'],
    take: (chosen, { effort, quick }) =>
      raceOf('measures/tar.js', [quick ? '1000' : '20000'], chosen, inLongSamples(effort))
  }
]

const heap = ['Readable', 'Writable', 'Transform'].map(
  (name): Measure => ({
    name,
    description: `an idle ${name}`,
    unit: 'B',
    contestants: LIBRARIES,
    take: (chosen, { effort }) =>
      each(chosen, ({ library, folder }) =>
        runOnce(
          { file: 'measures/idle-heap.js', folder, args: [MODULES[library], name] },
          effort.node
        )
      )
  })
)

const resident: Measure = {
  name: 'large log',
  description: 'the main example on a log of 1 GB',
  unit: 'MB',
  contestants: ['ours'],
  async take(chosen, { effort, quick }): Promise<Row['values']> {
    const values: Row['values'] = {}
    for (const { name, folder } of chosen) {
      values[name] = await peakResident(quick ? 1e6 : 1e9, effort.node, folder)
    }
    return values
  }
}

const delay = Object.entries({
  callbacks: 'an endless pipeline on callbacks',
  promises: 'an endless pipeline on promises',
  'slow hooks': 'an endless pipeline whose sink takes 2 ms',
  'short pipelines': 'an endless run of pipelines of four chunks'
}).map(
  ([name, description]): Measure => ({
    name,
    description,
    unit: 'ms',
    contestants: ['ours'],
    take(chosen, { effort, quick }): Row['values'] {
      const args = [name, quick ? '100' : '2000']
      return each(chosen, ({ folder }) =>
        runOnce({ file: 'measures/loop-delay.js', folder, args }, effort.node)
      )
    }
  })
)

function size(name: string, description: string, names: string, external: string[]): Measure {
  // In a browser, Node core's streams are readable-stream.
  const modules: Record<string, string> = { ...MODULES, node: 'readable-stream' }
  const kilobytes = ({ library, folder }: Entrant): number =>
    bundleSize(`export ${names} from '${modules[library]}'`, folder, external) / 1000
  return {
    name,
    description,
    unit: 'kB',
    contestants: LIBRARIES,
    take: (chosen) => each(chosen, kilobytes)
  }
}

export const SECTIONS = {
  jobs: {
    title: 'Whole jobs, for a record',
    measures: jobs,
    mean: 'Mean of those on files',
    idioms: JOB_IDIOMS
  },
  flow: {
    title: 'Time for a chunk',
    measures: flowMeasures(WORKLOADS, ['ours', ...PEERS]),
    mean: 'Mean without cancel'
  },
  batches: { title: 'In batches, for a chunk', measures: [batches] },
  async: {
    title: 'Async steps, for a chunk',
    measures: flowMeasures(ASYNC_WORKLOADS, ['ours', 'node']),
    idioms: { node: 'async generators in its `pipeline`' }
  },
  programs: { title: 'Real programs', measures: programs },
  heap: { title: 'Heap of an idle stream', measures: heap },
  resident: { title: 'Peak resident memory', measures: [resident] },
  delay: { title: 'Longest wait of a timer', measures: delay },
  size: {
    title: 'Minified and gzipped',
    measures: [
      size('Main entry', 'dependencies included', '*', []),
      size('Writable alone', 'with events left out', '{ Writable }', ['events'])
    ]
  }
} satisfies Record<string, Section>

/** The rows of one run, by section. A section that did not run has none. */
export type Results = Record<keyof typeof SECTIONS, Row[]>

/** Whether `rows` are all those of the section that count in its means. */
export function isWhole(section: keyof Results, rows: Row[]): boolean {
  const { measures }: Section = SECTIONS[section]
  return measures.every((each) => each.standsApart || rows.some(({ name }) => name === each.name))
}
