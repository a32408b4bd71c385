// The bytes workload on Node's experimental stream/iter, which moves arrays of chunks.
import { createRequire } from 'node:module'
import { compete, timed } from '../harness/contestant.js'
import { BYTES_PER_CHUNK, Tally } from './kit.js'
import { checkArrivals, WORKLOADS } from './workloads.js'

const { pull } = createRequire(import.meta.url)('node:stream/iter')
const chunk = Buffer.alloc(BYTES_PER_CHUNK)

/** Its speed comes from batches, which are the source's to make. */
const BATCH_SIZE = 128

function* source(count: number): Generator<Buffer[]> {
  for (let left = count; left > 0; left -= BATCH_SIZE) {
    const batch: Buffer[] = []
    while (batch.length < Math.min(left, BATCH_SIZE)) batch.push(chunk)
    yield batch
  }
}

/** Visits each chunk, as the transforms of the other libraries do. */
function transform(batch: Buffer[] | null): Buffer[] | null {
  return batch?.map((each) => each) ?? null
}

await compete(async (count) => {
  const tally = new Tally()
  // Its quickest way: `pipeTo` checks every chunk for a detached buffer, at several times the cost.
  const elapsed = await timed(async () => {
    for await (const batch of pull(source(count), transform, transform)) {
      for (const each of batch) tally.add(each.length)
    }
  })
  checkArrivals(WORKLOADS.bytes, count, tally)
  return elapsed
})
