// The stages beside their peers: main.js [--quick] [--json FILE] [GROUP...]
import { writeFile } from 'node:fs/promises'
import { parseArgs } from 'node:util'
import { type Effort, race } from '../harness/race.js'
import { CHUNKS, JSON_LINES, LINES } from './workloads.js'

interface Row {
  group: string
  workload: string
  contestant: string
  megabytesPerSecond: number
  /** Its time over ours. */
  ratio: number
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, json: { type: 'string' } }
})
if (values.quick) process.env.INPUT_SCALE = String(1 / 32)
const effort: Effort = {
  node: process.execPath,
  // With large blocks, how much freed memory the allocator reuses differs from start to start.
  starts: values.quick ? 1 : 10,
  rounds: values.quick ? 1 : 7,
  sampleMs: 0
}
const rows: Row[] = []

/** Races the contestants of the program `group`, which gets `workload`, and prints one line. */
async function measure(group: string, workload: string, peers: string[]): Promise<void> {
  const file = `stages/${group}.js`
  const programs = ['ours', ...peers].map((name) => [name, { file, args: [name, workload] }])
  const times = await race(Object.fromEntries(programs), effort)
  const cells = Object.entries(times).map(([contestant, time]) => {
    const [megabytesPerSecond, ratio] = [1000 / time, time / times.ours]
    rows.push({ group, workload, contestant, megabytesPerSecond, ratio })
    const lead = contestant === 'ours' ? '' : ` (${ratio.toFixed(2)}x)`
    return `${contestant} ${megabytesPerSecond.toFixed(0)}${lead}`.padEnd(24)
  })
  console.log(`${`${group}: ${workload}`.padEnd(32)}${cells.join('')}`.trimEnd())
}

const GROUPS: Record<string, () => Promise<void>> = {
  async lines(): Promise<void> {
    for (const name in LINES) await measure('lines', name, ['split2', 'readline'])
  },

  async 'json-lines'(): Promise<void> {
    for (const name in JSON_LINES) await measure('json-lines', name, ['split2'])
  },

  async 'fixed-chunks'(): Promise<void> {
    for (const name in CHUNKS) await measure('fixed-chunks', name, ['block-stream2'])
  }
}

const unknown = positionals.find((group) => !Object.hasOwn(GROUPS, group))
if (unknown) throw new Error(`No group ${unknown}: choose from ${Object.keys(GROUPS).join(', ')}`)
console.log('MB/s of input, and in brackets how many times as fast ours is')
for (const group of positionals.length > 0 ? positionals : Object.keys(GROUPS))
  await GROUPS[group]()
if (values.json) await writeFile(values.json, `${JSON.stringify(rows, null, 2)}\n`)
