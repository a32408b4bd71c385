// The bytes workload on Node's experimental stream/iter, which moves arrays of chunks.
import { createRequire } from 'node:module'
import { compete, timed } from '../harness/contestant.js'
import { BYTES_PER_CHUNK, Tally } from './kit.js'
import { checkArrivals, WORKLOADS } from './workloads.js'

const { pipeTo } = createRequire(import.meta.url)('node:stream/iter')
const chunk = Buffer.alloc(BYTES_PER_CHUNK)

function* source(count: number): Generator<Buffer> {
  for (let i = 0; i < count; i++) yield chunk
}

/** Visits each chunk, as the transforms of the other libraries do. */
function transform(batch: Buffer[] | null): Buffer[] | null {
  return batch?.map((each) => each) ?? null
}

await compete(async (count) => {
  const tally = new Tally()
  const write = (each: Buffer): void => tally.add(each.length)
  const writeSync = (each: Buffer): boolean => {
    write(each)
    return true
  }
  const elapsed = await timed(() =>
    pipeTo(source(count), transform, transform, { write, writeSync })
  )
  checkArrivals(WORKLOADS.bytes, count, tally)
  return elapsed
})
