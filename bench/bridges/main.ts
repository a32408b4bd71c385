/** Races the bridges against plain sockets and Node's own adapters. */
import { writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { type Effort, race } from '../harness/race.js'
import { coreToShare } from './one-core.js'
import { workloads } from './workloads.js'

/** Times are nanoseconds for each message. `ratio` is ours over the peer's: lower is better. */
interface Row {
  workload: string
  peer: string
  oursNs: number
  peerNs: number
  ratio: number
  /** The highest ratio that the bridge aims for. */
  target: number
}

const TARGETS: Record<string, number> = {
  'burst node': 0.1,
  'burst corked': 1.25,
  'echo node': 1.1
}
/** Messages in a sample of a quick run, which has no time to find a fitting number. */
const QUICK_COUNT = '2000'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, json: { type: 'string' } }
})
const known = Object.keys(workloads)
const unknown = positionals.find((name) => !known.includes(name))
if (unknown) throw new Error(`There is no workload "${unknown}". Choose from: ${known.join(', ')}`)

const effort: Effort = values.quick
  ? { node: process.execPath, starts: 1, rounds: 3, sampleMs: 0 }
  : { node: process.execPath, starts: 3, rounds: 15, sampleMs: 40 }

async function measure(workload: string): Promise<Row[]> {
  const programs = Object.keys(workloads[workload]).map((name) => [
    name,
    { file: 'bridges/worker.js', args: [workload, name, ...(values.quick ? [QUICK_COUNT] : [])] }
  ])
  const { ours, ...peers } = await race(Object.fromEntries(programs), effort)
  return Object.entries(peers).map(([peer, peerNs]) => ({
    workload,
    peer,
    oursNs: ours,
    peerNs,
    ratio: ours / peerNs,
    target: TARGETS[`${workload} ${peer}`] ?? 1
  }))
}

function print(workload: string, ...cells: string[]): void {
  console.log(workload.padEnd(14) + cells.map((cell) => cell.padStart(10)).join(''))
}

console.log(`Bridges on Node ${process.versions.node}, in ns for each 64-byte message`)
if (values.quick) console.log('A quick run checks the bytes. Its times include the warm-up.')
if (!coreToShare()) console.log('There is no taskset, so the ends of `echo` may use two cores.')
print('workload', 'peer', 'ours', 'theirs', 'ratio', 'target')
const rows: Row[] = []
for (const workload of positionals.length > 0 ? positionals : known) {
  for (const row of await measure(workload)) {
    const { peer, oursNs, peerNs, ratio, target } = row
    const cells = [oursNs.toFixed(0), peerNs.toFixed(0), ratio.toFixed(3), target.toFixed(2)]
    print(workload, peer, ...cells, ...(values.quick ? [] : [ratio <= target ? 'met' : 'missed']))
    rows.push(row)
  }
}
if (values.json) writeFileSync(values.json, `${JSON.stringify(rows, null, 2)}\n`)
