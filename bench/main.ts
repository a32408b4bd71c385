// The benchmark: main.js [--quick] [--json FILE] [--chart FILE]
import { writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { parseArgs } from 'node:util'
import type { Effort } from './harness/race.js'
import { drawChart } from './report/chart.js'
import { judge, type Results } from './report/goals.js'
import { printVerdicts } from './report/tables.js'
import { measureDelay, measureFlow, measureHeap, measureJobs, measureSize } from './sections.js'

/** In kB. Sizes do not depend on the machine, so a run fails when one grows past its ceiling. */
const SIZE_CEILINGS: Record<string, number> = { 'Main entry': 16.4, 'Writable alone': 7.7 }

const { values: flags } = parseArgs({
  options: { quick: { type: 'boolean' }, json: { type: 'string' }, chart: { type: 'string' } }
})
const quick = flags.quick === true
if (quick) process.env.INPUT_SCALE = String(1 / 32)
const effort: Effort = quick
  ? { node: process.execPath, starts: 1, rounds: 1, sampleMs: 2 }
  : { node: process.execPath, starts: 3, rounds: 20, sampleMs: 30 }

console.log(`Node ${process.version}, ${availableParallelism()} x ${cpus()[0]?.model}`)
console.log('In brackets: the figure of a peer over ours. Above 1, ours is better.')
if (quick) console.log('A quick run only shows that the benchmark works: its times mean nothing.')

const results: Results = {
  flow: await measureFlow(effort),
  jobs: await measureJobs(effort, quick),
  heap: measureHeap(effort),
  delay: measureDelay(effort, quick),
  size: measureSize()
}
printVerdicts(judge(results))

if (flags.json) writeFileSync(flags.json, `${JSON.stringify(results, null, 2)}\n`)
if (flags.chart) {
  writeFileSync(
    flags.chart,
    drawChart([...results.flow, ...results.jobs], `Node ${process.version}`)
  )
}
for (const { name, values } of results.size) {
  if (values.ours <= SIZE_CEILINGS[name]) continue
  console.error(`${name} is ${values.ours} kB, over its ceiling of ${SIZE_CEILINGS[name]} kB`)
  process.exitCode = 1
}
