/** A very long chain of stages, which must not overflow the stack. */
import { PassThrough, pipelinePromise, Readable, Writable } from '@x/streams'

const CHUNKS = 200

function passThroughs(count: number): Array<PassThrough<number>> {
  return Array.from({ length: count }, () => new PassThrough<number>())
}

export async function flowThroughChain(stages: number): Promise<string> {
  const chunks = Array.from({ length: CHUNKS }, (_, index) => index)
  const arrived: number[] = []
  const sink = new Writable<number>({
    write(chunk, done): void {
      arrived.push(chunk)
      done()
    }
  })
  await pipelinePromise([Readable.from(chunks), ...passThroughs(stages), sink])
  if (arrived.join() !== chunks.join()) throw new Error('Chunks were lost or reordered')
  return `${CHUNKS} chunks arrived in order`
}

/** Plain pipes, so that the failure has to travel from stage to stage. */
export async function tearDownChain(stages: number, from: 'head' | 'tail'): Promise<string> {
  const chain = passThroughs(stages)
  const outcomes = chain
    .slice(1)
    .map((next, index) => new Promise((resolve) => chain[index].pipe(next, resolve)))
  const failure = new Error('Torn down')
  chain[0].write(0)
  await new Promise((resolve) => chain[stages - 1].once('data', resolve))
  chain[from === 'head' ? 0 : stages - 1].destroy(failure)
  const reported = await Promise.all(outcomes)
  if (reported.some((error) => error !== failure) || chain.some((stage) => !stage.destroyed)) {
    throw new Error('The failure did not reach every stage')
  }
  return 'every stage closed with the error'
}
