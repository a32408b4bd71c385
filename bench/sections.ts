/** The sections of the benchmark. Each prints a table and returns its rows. */
import { spawnSync } from 'node:child_process'
import { ASYNC_HOOKS, WORKLOADS } from './flow/workloads.js'
import { type Effort, type Program, race, runOnce } from './harness/race.js'
import { bundleSize } from './measures/bundle-size.js'
import { PEERS, type Row } from './report/rows.js'
import { Table } from './report/tables.js'
import { withConversionInput } from './stages/conversion-input.js'

const ITER_FLAGS = ['--experimental-stream-iter', '--no-warnings']
const MODULES = { ours: '@x/streams', streamx: 'streamx', node: 'node:stream' }

function each<T>(names: string[], make: (name: string) => T): Record<string, T> {
  return Object.fromEntries(names.map((name) => [name, make(name)]))
}

function section(title: string, libraries: string[]): { rows: Row[]; add(row: Row): void } {
  const table = new Table(title, libraries)
  const rows: Row[] = []
  return {
    rows,
    add(row): void {
      table.add(row)
      rows.push(row)
    }
  }
}

function flowPrograms(libraries: string[], workload: string): Record<string, Program> {
  return each(libraries, (library) => ({ file: 'flow/worker.js', args: [library, workload] }))
}

export async function measureFlow(effort: Effort): Promise<Row[]> {
  const hasIter = spawnSync(effort.node, [...ITER_FLAGS, '-e', '']).status === 0
  const libraries = ['ours', ...PEERS]
  const { rows, add } = section(
    'Time for a chunk',
    hasIter ? [...libraries, 'stream/iter'] : libraries
  )
  for (const [name, { description }] of Object.entries(WORKLOADS)) {
    const programs = flowPrograms(libraries, name)
    if (hasIter && name === 'bytes') {
      programs['stream/iter'] = { file: 'flow/iter.js', args: [], flags: ITER_FLAGS }
    }
    add({ name, description, unit: 'ns', values: await race(programs, effort) })
  }
  return rows
}

export async function measureJobs(effort: Effort, quick: boolean): Promise<Row[]> {
  const { rows, add } = section('Whole jobs', Object.keys(MODULES))
  const fewRounds = { ...effort, rounds: Math.ceil(effort.rounds / 5) }
  const entries = String(quick ? 1000 : 50_000)
  add({
    name: 'async hooks',
    description: ASYNC_HOOKS.description,
    unit: 'ns',
    values: await race(flowPrograms(['ours', 'node'], 'async'), effort)
  })
  add({
    name: 'log to JSON lines',
    description: 'the main example, for each byte of input',
    unit: 'ns/B',
    values: await withConversionInput((folder) =>
      race(
        each(Object.keys(MODULES), (name) => ({ file: 'stages/convert.js', args: [name, folder] })),
        effort
      )
    )
  })
  add({
    name: 'tar-stream',
    description: `packing and extracting ${entries} small entries, for each entry`,
    unit: 'ns',
    values: await race(
      each(['ours', 'streamx'], (name) => ({ file: 'measures/tar.js', args: [name, entries] })),
      fewRounds
    )
  })
  return rows
}

export function measureHeap({ node }: Effort): Row[] {
  const { rows, add } = section('Heap of an idle stream', Object.keys(MODULES))
  for (const name of ['Readable', 'Writable', 'Transform']) {
    const values = each(Object.keys(MODULES), (library) => {
      const args = [MODULES[library as keyof typeof MODULES], name]
      return runOnce<number>({ file: 'measures/idle-heap.js', args }, node)
    })
    add({ name, description: `an idle ${name}`, unit: 'B', values })
  }
  return rows
}

export function measureDelay({ node }: Effort, quick: boolean): Row[] {
  const { rows, add } = section('Longest event-loop delay', ['ours'])
  for (const name of ['callbacks', 'promises', 'slow hooks']) {
    const args = [name, quick ? '100' : '3000']
    const values = { ours: runOnce<number>({ file: 'measures/loop-delay.js', args }, node) }
    add({ name, description: `an endless pipeline on ${name}`, unit: 'ms', values })
  }
  return rows
}

export function measureSize(): Row[] {
  const { rows, add } = section('Minified and gzipped', ['ours', 'streamx', 'node'])
  // In a browser, Node core's streams are readable-stream.
  const modules: Record<string, string> = { ...MODULES, node: 'readable-stream' }
  const sizes = (names: string, external: string[]): Record<string, number> =>
    each(
      Object.keys(modules),
      (library) => bundleSize(`export ${names} from '${modules[library]}'`, external) / 1000
    )
  add({
    name: 'Main entry',
    description: 'dependencies included',
    unit: 'kB',
    values: sizes('*', [])
  })
  add({
    name: 'Writable alone',
    description: 'with events left out',
    unit: 'kB',
    values: sizes('{ Writable }', ['events'])
  })
  return rows
}
