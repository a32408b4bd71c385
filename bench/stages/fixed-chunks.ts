// One chunker on one workload: fixed-chunks.js CONTESTANT WORKLOAD
import { deepStrictEqual, strictEqual } from 'node:assert'
import { randomBytes } from 'node:crypto'
import { createRequire } from 'node:module'
import { fixedChunks } from '@x/streams/stages'
import { compete, timed } from '../harness/contestant.js'
import { type Inlet, run } from './feed.js'
import { cut } from './input.js'
import { CHUNKS, scaled } from './workloads.js'

const BlockStream = createRequire(import.meta.url)('block-stream2')

const CHUNKERS: Record<string, (size: number) => Inlet> = {
  ours: fixedChunks,
  'block-stream2': (size) => new BlockStream({ size, zeroPadding: false })
}

const [contestant, name] = process.argv.slice(2)
const make = CHUNKERS[contestant]
const { size, from, to } = CHUNKS[name]
const bytes = randomBytes(scaled(size))
const chunks = cut(bytes, from)

const found: Buffer[] = []
await run(make(to), chunks, (chunk: Buffer) => found.push(chunk))
deepStrictEqual(found.splice(0), cut(bytes, to))

let seen = 0
function onChunk(chunk: Buffer): void {
  seen += chunk.length
}

await compete(async () => {
  seen = 0
  const elapsed = await timed(() => run(make(to), chunks, onChunk))
  strictEqual(seen, bytes.length)
  return elapsed
}, bytes.length)
