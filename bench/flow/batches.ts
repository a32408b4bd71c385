// The bytes workload in batches: from `pushv`, through two `_transformv` stages, into `_writev`.
import {
  type Callback,
  pipelinePromise,
  Readable,
  Transform,
  type TransformCallback,
  Writable
} from '@x/streams'
import { compete, timed } from '../harness/contestant.js'
import { batchesOfBytes, meetStrangers, Tally } from './kit.js'
import { kit } from './kits/ours.js'
import { checkArrivals, WORKLOADS } from './workloads.js'

class Source extends Readable<Buffer> {
  constructor(private readonly batches: Iterator<Buffer[]>) {
    super()
  }
  override _read(done: Callback): void {
    const next = this.batches.next()
    if (next.done) this.push(null)
    else this.pushv(next.value)
    done()
  }
}

class Visitor extends Transform<Buffer> {
  override _transformv(batch: Buffer[], done: TransformCallback<Buffer[]>): void {
    const results = batch.map((each) => each)
    done(null, results)
  }
}

class Sink extends Writable<Buffer> {
  constructor(private readonly tally: Tally) {
    super()
  }
  override _writev(batch: Buffer[], done: Callback): void {
    for (const each of batch) this.tally.add(each.length)
    done()
  }
}

await meetStrangers(kit)
await compete(async (count) => {
  const tally = new Tally()
  const elapsed = await timed(() =>
    pipelinePromise(
      new Source(batchesOfBytes(count)),
      new Visitor(),
      new Visitor(),
      new Sink(tally)
    )
  )
  checkArrivals(WORKLOADS.bytes, count, tally)
  return elapsed
})
