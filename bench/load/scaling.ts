/** Work whose time has to grow in step with its amount. */
import { drained, Readable, Writable } from '@x/streams'
import { timed } from '../harness/contestant.js'
import { liveHeap } from '../harness/heap.js'

export type Work = (count: number) => Promise<void>

/** How many times as long ten times the work may take. Where it is quadratic, that is a hundred. */
export const LINEAR = 15
/** The same for work of some nanoseconds a piece, whose time is that of the caches it outgrows. */
export const NOT_QUADRATIC = 30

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

export async function bestTime(work: Work, count: number, runs = 5): Promise<number> {
  let best = Infinity
  for (let i = 0; i < runs; i++) {
    liveHeap()
    best = Math.min(best, await timed(() => work(count)))
  }
  return best
}

/** Sums up the times of some work and of ten times as much, and throws if they are too far apart. */
export function compare(small: number, large: number, allowedRatio: number): string {
  const summary = `${small.toFixed(0)} ms, then ${large.toFixed(0)} ms: ${(large / small).toFixed(1)} times`
  if (large / small > allowedRatio) throw new Error(summary)
  return summary
}

export async function scaling(work: Work, count: number, allowedRatio: number): Promise<string> {
  const large = await bestTime(work, count * 10, 3)
  return compare(await bestTime(work, count), large, allowedRatio)
}
