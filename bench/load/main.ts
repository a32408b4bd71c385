// Memory, stack depth and scaling under load: main.js [--quick] [--seed N] [words of a check's name]
import { parseArgs } from 'node:util'
import { flowThroughChain, tearDownChain } from './depth.js'
import { chunksIntoSlowSink, sharedDestination, sharedSignal } from './heap.js'
import { drainedWaiters, queuedWrites, scaling, unshifts } from './scaling.js'
import { soak } from './soak/soak.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, seed: { type: 'string' } }
})
const { quick } = values
const SEED = Number(values.seed ?? 1)
if (!Number.isInteger(SEED)) throw new Error(`The seed must be an integer, got "${values.seed}"`)
const TRANSFERS = quick ? 1000 : 10_000
const CHUNKS = quick ? 1e6 : 1e8
const PIPELINES = quick ? 1e5 : 1e6
const STAGES = 10_000
const CALLS = 100_000
const many = (count: number): string => count.toLocaleString('en')

const CHECKS: Record<string, () => Promise<string>> = {
  [`${many(CHUNKS)} chunks into a slow sink`]: () => chunksIntoSlowSink(CHUNKS),
  [`${many(PIPELINES)} pipelines, one signal`]: () => sharedSignal(PIPELINES),
  [`${many(PIPELINES)} pipelines, one destination`]: () => sharedDestination(PIPELINES, 'ours'),
  'the same into a Node stream': () => sharedDestination(PIPELINES, 'node'),
  [`${many(STAGES)} stages, flow`]: () => flowThroughChain(STAGES),
  [`${many(STAGES)} stages, teardown from the head`]: () => tearDownChain(STAGES, 'head'),
  [`${many(STAGES)} stages, teardown from the tail`]: () => tearDownChain(STAGES, 'tail'),
  [`${many(CALLS)} queued writes, and ten times that`]: () => scaling(queuedWrites, CALLS),
  'the same for unshift': () => scaling(unshifts, CALLS),
  'the same for drained': () => scaling(drainedWaiters, CALLS),
  [`${many(TRANSFERS)} transfers through a proxy`]: () => soak(TRANSFERS, SEED)
}

const words = positionals.join(' ')
const chosen = Object.entries(CHECKS).filter(([name]) => name.includes(words))
if (chosen.length === 0) throw new Error(`No check has "${words}" in its name`)

for (const [name, check] of chosen) {
  const outcome = await check().catch((error: Error) => {
    process.exitCode = 1
    return `FAILED: ${error.message}`
  })
  console.log(`${name.padEnd(44)}${outcome}`)
}
