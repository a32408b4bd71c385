// One parser of JSON lines on one workload: json-lines.js CONTESTANT WORKLOAD
import { deepStrictEqual, strictEqual } from 'node:assert'
import { jsonLines } from '@x/streams/stages'
import split2 from 'split2'
import { compete, timed } from '../harness/contestant.js'
import { type Inlet, run } from './feed.js'
import { cut, logLines } from './input.js'
import { JSON_LINES, scaled } from './workloads.js'

interface Entry {
  line: number
  text: string
}

const PARSERS: Record<string, () => Inlet> = {
  ours: jsonLines,
  split2: () => split2(JSON.parse)
}

const [contestant, name] = process.argv.slice(2)
const make = PARSERS[contestant]

/** Checks every record once, and keeps only what the samples need. */
async function prepare(): Promise<{ chunks: Buffer[]; bytes: number; count: number }> {
  const { size, chunkSize, newline, isAscii } = JSON_LINES[name]
  const entries = logLines(scaled(size), isAscii).map((text, index) => ({ line: index + 1, text }))
  const input = Buffer.from(entries.map((entry) => JSON.stringify(entry) + newline).join(''))
  const chunks = cut(input, chunkSize)
  const found: Entry[] = []
  await run(make(), chunks, (entry: Entry) => found.push(entry))
  deepStrictEqual(found, entries)
  return { chunks, bytes: input.length, count: entries.length }
}

const { chunks, bytes, count } = await prepare()
let sum = 0
function onEntry({ line }: Entry): void {
  sum += line
}

await compete(async () => {
  sum = 0
  const elapsed = await timed(() => run(make(), chunks, onEntry))
  strictEqual(sum, (count * (count + 1)) / 2)
  return elapsed
}, bytes)
