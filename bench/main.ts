import { writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { OWN_PROGRAMS, programsOn } from './harness/checkout.js'
import type { Effort } from './harness/race.js'
import { drawChart } from './report/chart.js'
import { judge, SIZES } from './report/goals.js'
import { OTHER_BUILD, type Row } from './report/rows.js'
import { printVerdicts, Table } from './report/tables.js'
import { type Entrant, isWhole, type Results, SECTIONS, type Section } from './sections.js'
import { select } from './selection.js'

const USAGE = `npm run bench -- [OPTIONS]
  --only NAMES     Only these rows or sections: ${Object.keys(SECTIONS).join(', ')}
  --against NAMES  Only these peers, or none. The path of a built checkout races its build too
  --brief          One start and half the samples: a few seconds for a row
  --starts N       Starts each process N times: more tell two close builds apart
  --quick          Only shows that the benchmark works
  --json FILE      Keeps the rows
  --chart FILE     Draws the chart, as SVG
Names are separated by commas, as in: --only pipe,grep --against ../release,streamx --brief`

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
    starts: { type: 'string' },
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
const { sections, checkout } = select(flags.only, flags.against)
const otherPrograms = checkout && programsOn(checkout)
const quick = flags.quick === true
if (quick) process.env.INPUT_SCALE = String(1 / 32)
const effort: Effort = {
  node: process.execPath,
  ...EFFORTS[quick ? 'quick' : flags.brief ? 'brief' : 'full']
}
if (flags.starts) effort.starts = Number(flags.starts)
if (!Number.isInteger(effort.starts) || effort.starts < 1) {
  throw new Error(`--starts takes a whole number above 0, not "${flags.starts}"`)
}

function entrant(name: string): Entrant {
  return otherPrograms && name === OTHER_BUILD
    ? { name, library: 'ours', folder: otherPrograms }
    : { name, library: name, folder: OWN_PROGRAMS }
}

async function measure(key: keyof Results, section: Section): Promise<Row[]> {
  const { title, measures, mean, idioms } = section
  const rows: Row[] = []
  if (measures.length === 0) return rows
  const table = new Table(title, [...new Set(measures.flatMap((each) => each.contestants))])
  for (const { take, contestants, ...labels } of measures) {
    const row = { ...labels, values: await take(contestants.map(entrant), { effort, quick }) }
    table.add(row)
    rows.push(row)
  }
  if (mean && isWhole(key, rows)) table.addMeans(mean, rows)
  if (idioms) table.addIdioms(idioms)
  return rows
}

console.log(`Node ${process.version}, ${availableParallelism()} x ${cpus()[0]?.model}`)
console.log('In brackets: the figure of a peer over ours. Above 1, ours is better.')
if (checkout) console.log(`The other build is that of ${checkout}.`)
if (quick) console.log('A quick run only shows that the benchmark works: its times mean nothing.')

const results = {} as Results
for (const key of Object.keys(sections) as (keyof Results)[]) {
  results[key] = await measure(key, sections[key])
}
printVerdicts(judge(results))

if (flags.json) writeFileSync(flags.json, `${JSON.stringify(results, null, 2)}\n`)
if (flags.chart) writeFileSync(flags.chart, drawChart(results, `Node ${process.version}`))
for (const { name, values } of results.size) {
  const { ceiling } = SIZES[name]
  if (values.ours <= ceiling) continue
  console.error(`${name} is ${values.ours} kB, over its ceiling of ${ceiling} kB`)
  process.exitCode = 1
}
