/** Work whose time has to grow in step with its amount. */
import { drained, Readable, Writable } from '@x/streams'
import { timed } from '../harness/contestant.js'
import { liveHeap } from '../harness/heap.js'

/** Ten times the work takes a hundred times as long where it is quadratic. Caches cost a little. */
const ALLOWED_RATIO = 30

function sink(): Writable<number> {
  return new Writable({ write: (_chunk, done) => done() })
}

export async function queuedWrites(count: number): Promise<void> {
  const stream = sink()
  let written = 0
  const onWritten = (): number => written++
  for (let i = 0; i < count; i++) stream.write(i, onWritten)
  await drained(stream)
  if (written !== count) throw new Error(`${written} of ${count} callbacks ran`)
}

export async function unshifts(count: number): Promise<void> {
  const stream = new Readable<number>()
  for (let i = 0; i < count; i++) stream.unshift(i)
  stream.push(null)
  let left = count
  await new Promise<void>((resolve) => {
    stream.on('end', resolve).on('data', (chunk) => {
      if (chunk === left - 1) left--
    })
  })
  if (left !== 0) throw new Error(`${left} chunks were lost or out of order`)
}

export async function drainedWaiters(count: number): Promise<void> {
  const stream = sink()
  const waiters = Array.from({ length: count }, (_, index) => {
    stream.write(index)
    return drained(stream)
  })
  if ((await Promise.all(waiters)).includes(false)) throw new Error('A waiter got false')
}

async function bestTime(work: (count: number) => Promise<void>, count: number): Promise<number> {
  let best = Infinity
  for (let i = 0; i < 5; i++) {
    liveHeap()
    best = Math.min(best, await timed(() => work(count)))
  }
  return best
}

export async function scaling(
  work: (count: number) => Promise<void>,
  count: number
): Promise<string> {
  const large = await bestTime(work, count * 10)
  const small = await bestTime(work, count)
  const summary = `${small.toFixed(0)} ms, then ${large.toFixed(0)} ms: ${(large / small).toFixed(1)} times`
  if (large / small > ALLOWED_RATIO) throw new Error(summary)
  return summary
}
