import { writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { parseArgs } from 'node:util'
import type { Effort } from './harness/race.js'
import { drawChart } from './report/chart.js'
import { judge, SIZES } from './report/goals.js'
import type { Row } from './report/rows.js'
import { printVerdicts, Table } from './report/tables.js'
import { type Results, SECTIONS, type Section } from './sections.js'
import { select } from './selection.js'

const USAGE = `npm run bench -- [OPTIONS]
  --only NAMES     Only these rows or sections: ${Object.keys(SECTIONS).join(', ')}
  --against NAMES  Only these peers, or none
  --brief          One start and half the samples: enough to compare two builds
  --quick          Only shows that the benchmark works
  --json FILE      Keeps the rows
  --chart FILE     Draws the chart, as SVG
Names are separated by commas.`

const EFFORTS = {
  full: { starts: 3, rounds: 16, sampleMs: 30 },
  brief: { starts: 1, rounds: 8, sampleMs: 30 },
  quick: { starts: 1, rounds: 1, sampleMs: 1 }
}

const { values: flags } = parseArgs({
  options: {
    only: { type: 'string' },
    against: { type: 'string' },
    brief: { type: 'boolean' },
    quick: { type: 'boolean' },
    json: { type: 'string' },
    chart: { type: 'string' },
    help: { type: 'boolean' }
  }
})
if (flags.help) {
  console.log(USAGE)
  process.exit()
}
const sections = select(flags.only, flags.against)
const quick = flags.quick === true
if (quick) process.env.INPUT_SCALE = String(1 / 32)
const effort: Effort = {
  node: process.execPath,
  ...EFFORTS[quick ? 'quick' : flags.brief ? 'brief' : 'full']
}

async function measure({ title, measures }: Section): Promise<Row[]> {
  const rows: Row[] = []
  if (measures.length === 0) return rows
  const table = new Table(title, [...new Set(measures.flatMap((each) => each.contestants))])
  for (const { take, contestants, ...labels } of measures) {
    const row = { ...labels, values: await take(contestants, { effort, quick }) }
    table.add(row)
    rows.push(row)
  }
  return rows
}

console.log(`Node ${process.version}, ${availableParallelism()} x ${cpus()[0]?.model}`)
console.log('In brackets: the figure of a peer over ours. Above 1, ours is better.')
if (quick) console.log('A quick run only shows that the benchmark works: its times mean nothing.')

const results = {} as Results
for (const key in sections) results[key as keyof Results] = await measure(sections[key])
printVerdicts(judge(results))

if (flags.json) writeFileSync(flags.json, `${JSON.stringify(results, null, 2)}\n`)
if (flags.chart) writeFileSync(flags.chart, drawChart(results, `Node ${process.version}`))
for (const { name, values } of results.size) {
  const { ceiling } = SIZES[name]
  if (values.ours <= ceiling) continue
  console.error(`${name} is ${values.ours} kB, over its ceiling of ${ceiling} kB`)
  process.exitCode = 1
}
