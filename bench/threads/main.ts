// `parallel` beside a loop and piscina, as whole processes from file to file:
// main.js [--quick] [--node newest] [--rounds N] [--only NAME,…] [--folder KEEPS_THE_INPUTS] [GROUP...]
import { mkdir, mkdtemp, rm } from 'node:fs/promises'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { type Case, prepareLog, prepareOrders } from './files.js'
import type { JobName } from './jobs.js'
import { type Command, raceProcesses } from './processes.js'

interface Group {
  title: string
  prepare(): Promise<Case>
  /** The others are compared with the first. */
  commands: Record<string, Command>
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean' },
    node: { type: 'string' },
    rounds: { type: 'string' },
    only: { type: 'string' },
    folder: { type: 'string' }
  }
})
const scale = values.quick ? 1 / 50 : 1
const rounds = Number(values.rounds ?? (values.quick ? 1 : 5))
const finder = new URL('../../../scripts/find-node.js', import.meta.url)
const node = values.node ? (await import(finder.href)).findNode(values.node) : process.execPath

const EVERYONE = ['loop', 'one-thread', 'piscina-lines', 'piscina-bytes', 'parallel']
const CONVERTER = '../../../examples/dist/log-to-ndjson/main.js'

function orders(job: JobName, millions: number, names: string[]): Group {
  const count = millions * 1e6 * scale
  return {
    title: `${count.toLocaleString('en')} JSON lines, ${job}`,
    prepare: () => prepareOrders(folder, job, count),
    commands: Object.fromEntries(names.map((name) => [name, [`./contestants/${name}.js`, job]]))
  }
}

const GROUPS: Record<string, Group> = {
  light: orders('light', 3, EVERYONE),
  heavy: orders('heavy', 3, EVERYONE),
  tenfold: orders('light', 30, ['parallel']),
  converter: {
    title: `The converter on a log of ${1000 * scale} MB`,
    prepare: () => prepareLog(folder, 1e9 * scale),
    commands: {
      '--threads 1': [CONVERTER, '--threads', '1'],
      '--threads 2': [CONVERTER, '--threads', '2']
    }
  }
}

async function report({ title, prepare, commands }: Group): Promise<void> {
  const chosen = Object.entries(commands).filter(
    ([name]) => values.only?.split(',').includes(name) ?? true
  )
  const measures = await raceProcesses(Object.fromEntries(chosen), await prepare(), {
    node,
    rounds
  })
  const [first] = Object.values(measures)
  console.log(`\n| ${title} | Seconds | Speed | Resident MB | Main thread busy |`)
  console.log('| --- | --: | --: | --: | --: |')
  for (const [name, { seconds, megabytes, busy }] of Object.entries(measures)) {
    const speed = (first.seconds / seconds).toFixed(2)
    const cells = [seconds.toFixed(2), speed, megabytes.toFixed(0), `${(100 * busy).toFixed(0)}%`]
    console.log(`| ${name} | ${cells.join(' | ')} |`)
  }
}

const unknown = positionals.find((group) => !Object.hasOwn(GROUPS, group))
if (unknown) throw new Error(`No group ${unknown}: choose from ${Object.keys(GROUPS).join(', ')}`)
const folder = values.folder ?? (await mkdtemp(join(tmpdir(), 'bench-threads-')))
try {
  await mkdir(folder, { recursive: true })
  console.log(
    `${availableParallelism()} cores. The median of ${rounds}, with every output checked.`
  )
  for (const name of positionals.length > 0 ? positionals : Object.keys(GROUPS)) {
    await report(GROUPS[name])
  }
} finally {
  if (!values.folder) await rm(folder, { recursive: true })
}
