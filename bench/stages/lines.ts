// One splitter on one workload: lines.js CONTESTANT WORKLOAD
import { deepStrictEqual, strictEqual } from 'node:assert'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { PassThrough } from 'node:stream'
import { lines } from '@x/streams/stages'
import split2 from 'split2'
import { compete, timed } from '../harness/contestant.js'
import { feed, run } from './feed.js'
import { cut, logLines } from './input.js'
import { LINES, scaled } from './workloads.js'

type Splitter = (chunks: Buffer[], onLine: (line: string) => void) => Promise<unknown>

const SPLITTERS: Record<string, Splitter> = {
  ours: (chunks, onLine) => run(lines(), chunks, onLine),
  split2: (chunks, onLine) => run(split2(), chunks, onLine),
  // It is no stream, and needs one to read from.
  readline: (chunks, onLine) => {
    const input = new PassThrough()
    const reader = createInterface({ input, crlfDelay: Infinity }).on('line', onLine)
    return Promise.all([once(reader, 'close'), feed(input, chunks)])
  }
}

const [contestant, name] = process.argv.slice(2)
const split = SPLITTERS[contestant]
const { size, chunkSize, newline, isAscii } = LINES[name]

/** Checks the text of every line once, and keeps only what the samples need. */
async function prepare(): Promise<{ chunks: Buffer[]; bytes: number; weight: number }> {
  const expected = logLines(scaled(size), isAscii)
  const text = Buffer.from(expected.join(newline))
  const chunks = cut(text, chunkSize)
  const found: string[] = []
  await split(chunks, (line) => found.push(line))
  deepStrictEqual(found, expected)
  return { chunks, bytes: text.length, weight: expected.join('\n').length + 1 }
}

const { chunks, bytes, weight } = await prepare()
let seen = 0
function onLine(line: string): void {
  seen += line.length + 1
}

await compete(async () => {
  seen = 0
  const elapsed = await timed(() => split(chunks, onLine))
  strictEqual(seen, weight)
  return elapsed
}, bytes)
