/** One contestant in one workload: `node worker.js WORKLOAD CONTESTANT [COUNT]`. */
import { compete } from '../harness/contestant.js'
import { workloads } from './workloads.js'

const [workload, contestant, count] = process.argv.slice(2)
await compete(workloads[workload][contestant], count ? Number(count) : undefined)
