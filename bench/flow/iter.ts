// The bytes workload on Node's experimental stream/iter, which moves arrays of chunks.
import { createRequire } from 'node:module'
import { compete, timed } from '../harness/contestant.js'
import { batchesOfBytes, Tally } from './kit.js'
import { checkArrivals, WORKLOADS } from './workloads.js'

const { pull } = createRequire(import.meta.url)('node:stream/iter')

/** Visits each chunk, as the transforms of the other libraries do. */
function transform(batch: Buffer[] | null): Buffer[] | null {
  return batch?.map((each) => each) ?? null
}

await compete(async (count) => {
  const tally = new Tally()
  // Its quickest way: `pipeTo` checks every chunk for a detached buffer, at several times the cost.
  const elapsed = await timed(async () => {
    for await (const batch of pull(batchesOfBytes(count), transform, transform)) {
      for (const each of batch) tally.add(each.length)
    }
  })
  checkArrivals(WORKLOADS.bytes, count, tally)
  return elapsed
})
