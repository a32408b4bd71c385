// Memory, stack depth and scaling under load: main.js [--quick]
import { parseArgs } from 'node:util'
import { flowThroughChain, tearDownChain } from './depth.js'
import { chunksIntoSlowSink, sharedDestination, sharedSignal } from './heap.js'
import { drainedWaiters, queuedWrites, scaling, unshifts } from './scaling.js'

const { quick } = parseArgs({ options: { quick: { type: 'boolean' } } }).values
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
  'the same for drained': () => scaling(drainedWaiters, CALLS)
}

for (const [name, check] of Object.entries(CHECKS)) {
  const outcome = await check().catch((error: Error) => {
    process.exitCode = 1
    return `FAILED: ${error.message}`
  })
  console.log(`${name.padEnd(44)}${outcome}`)
}
