// Memory, stack depth and scaling under load: main.js [--quick] [--seed N] [name of a load]...
import { parseArgs } from 'node:util'
import * as crowds from './crowds.js'
import { flowThroughChain, tearDownChain } from './depth.js'
import { chunksIntoSlowSink, sharedDestination, sharedSignal } from './heap.js'
import { profiledImport, profiledNodePipeline } from './profile.js'
import {
  drainedWaiters,
  LINEAR,
  NOT_QUADRATIC,
  queuedWrites,
  scaling,
  unshifts,
  type Work
} from './scaling.js'
import { feedToClients } from './servers/feed.js'
import { routeToFiles } from './servers/route.js'
import { stopAtRandom } from './servers/stop.js'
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
const CROWD = quick ? 10_000 : 100_000
const CLIENTS = quick ? 200 : 2000
const ROWS = quick ? 1e5 : 1e6
const STOPS = quick ? 100 : 1000
const many = (count: number): string => count.toLocaleString('en')

type Load = [title: string, run: () => Promise<string>]

const calls = (what: string, work: Work): Load => [
  `${many(CALLS)} ${what}, and ten times that`,
  () => scaling(work, CALLS, NOT_QUADRATIC)
]
const crowd = (what: string, work: Work, count = CROWD / 10): Load => [
  `${many(count)} ${what}, and ten times that`,
  () => scaling(work, count, LINEAR)
]

const LOADS: Record<string, Load> = {
  'slow-sink': [`${many(CHUNKS)} chunks into a slow sink`, () => chunksIntoSlowSink(CHUNKS)],
  'one-signal': [`${many(PIPELINES)} pipelines, one signal`, () => sharedSignal(PIPELINES)],
  'one-sink': [
    `${many(PIPELINES)} pipelines, one destination`,
    () => sharedDestination(PIPELINES, 'ours')
  ],
  'one-node-sink': [
    `${many(PIPELINES)} pipelines, one Node stream`,
    () => sharedDestination(PIPELINES, 'node')
  ],
  chain: [`${many(STAGES)} stages, flow`, () => flowThroughChain(STAGES)],
  'chain-head': [
    `${many(STAGES)} stages, teardown from the head`,
    () => tearDownChain(STAGES, 'head')
  ],
  'chain-tail': [
    `${many(STAGES)} stages, teardown from the tail`,
    () => tearDownChain(STAGES, 'tail')
  ],
  writes: calls('queued writes', queuedWrites),
  unshifts: calls('calls of unshift', unshifts),
  drained: calls('calls of drained', drainedWaiters),
  streamx: [
    `${many(CROWD)} pipelines of 50 chunks at once`,
    () => crowds.pipelinesAgainstStreamx(CROWD)
  ],
  pipelines: crowd('pipelines at once', crowds.pipelines),
  destinations: crowd('destinations of one source', crowds.destinations),
  // Fewer are over before the first garbage collection, which the larger run alone would then pay.
  unpipes: crowd('unpipes', crowds.unpipes, 30_000),
  'one-source': crowd('pipelines on one source', crowds.pipelinesOnOneSource),
  subscribers: crowd('subscribers of a broadcast', crowds.subscribers),
  keys: crowd('keys of a route', crowds.keys),
  profile: ['The cost of profile on an import', () => profiledImport(ROWS / 5)],
  'profile-node': ["The same on Node's streams, row by row", () => profiledNodePipeline(ROWS / 5)],
  proxy: [`${many(TRANSFERS)} transfers through a proxy`, () => soak(TRANSFERS, SEED)],
  feed: [`A feed to ${many(CLIENTS)} HTTP clients`, () => feedToClients(CLIENTS, SEED)],
  route: [`${many(ROWS)} rows to 1,000 files, 64 open`, () => routeToFiles(ROWS, SEED)],
  stop: [`A server that is stopped ${many(STOPS)} times`, () => stopAtRandom(STOPS, SEED)]
}

const names = Object.keys(LOADS)
const unknown = positionals.find((name) => !names.includes(name))
if (unknown) throw new Error(`There is no load "${unknown}". There are: ${names.join(', ')}`)

for (const name of positionals.length > 0 ? positionals : names) {
  const [title, run] = LOADS[name]
  const outcome = await run().catch((error: Error) => {
    process.exitCode = 1
    return `FAILED: ${error.message}`
  })
  console.log(`${name.padEnd(15)}${title.padEnd(55)}${outcome}`)
}
