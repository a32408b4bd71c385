// One library on one workload: worker.js LIBRARY WORKLOAD
import { compete, timed } from '../harness/contestant.js'
import { type Kit, Tally } from './kit.js'
import { ASYNC_HOOKS, checkArrivals, WORKLOADS } from './workloads.js'

/** More than the four shapes that V8 keeps a fast path for, as in any real program. */
const STRANGER_ROUNDS = 8

const [library, name] = process.argv.slice(2)
const workload = name === 'async' ? ASYNC_HOOKS : WORKLOADS[name]
const { kit }: { kit: Required<Kit> } = await import(`./kits/${library}.js`)

if (!workload.needs || workload.needs in kit) {
  for (let i = 0; i < STRANGER_ROUNDS; i++) await kit.pipeline(kit.strangers(2000, new Tally()))
  await compete(async (count) => {
    const tally = new Tally()
    const elapsed = await timed(() => workload.run(kit, count, tally))
    checkArrivals(workload, count, tally)
    return elapsed
  })
}
