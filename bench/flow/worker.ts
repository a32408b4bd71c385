// One library on one workload: worker.js LIBRARY WORKLOAD
import { compete, timed } from '../harness/contestant.js'
import { type Kit, meetStrangers, Tally } from './kit.js'
import { ASYNC_WORKLOADS, checkArrivals, WORKLOADS } from './workloads.js'

const [library, name] = process.argv.slice(2)
const workload = WORKLOADS[name] ?? ASYNC_WORKLOADS[name]
const { kit }: { kit: Required<Kit> } = await import(`./kits/${library}.js`)

if (!workload.needs || workload.needs in kit) {
  await meetStrangers(kit)
  await compete(async (count) => {
    const tally = new Tally()
    const elapsed = await timed(() => workload.run(kit, count, tally))
    checkArrivals(workload, count, tally)
    return elapsed
  })
}
