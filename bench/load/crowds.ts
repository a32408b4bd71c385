/** Many streams at once, whose time has to grow in step with their number. */
import { createRequire } from 'node:module'
import * as ours from '@x/streams'
import { broadcast, route } from '@x/streams/stages'
import { bestTime, type Work } from './scaling.js'

type Library = typeof ours

const CHUNKS = 50
const ALLOWED_OVER_STREAMX = 2.5

/** Makes sources and sinks, and checks that each sink has got all of a source. */
class Ends {
  private sum = 0

  constructor(private readonly library: Library = ours) {}

  source(): ours.Readable<number> {
    let next = 1
    return new this.library.Readable<number>({
      read(done): void {
        this.push(next <= CHUNKS ? next++ : null)
        done(null)
      }
    })
  }

  sink(): ours.Writable<number> {
    return new this.library.Writable<number>({ write: this.write })
  }

  check(sinks: number): void {
    const expected = (sinks * CHUNKS * (CHUNKS + 1)) / 2
    if (this.sum !== expected) throw new Error(`The chunks add up to ${this.sum}, not ${expected}`)
  }

  private readonly write = (chunk: number, done: ours.Callback): void => {
    this.sum += chunk
    done(null)
  }
}

const all = (length: number, start: () => Promise<unknown>): Promise<unknown> =>
  Promise.all(Array.from({ length }, start))

export async function pipelines(count: number, library: Library = ours): Promise<void> {
  const ends = new Ends(library)
  const { PassThrough, pipelinePromise } = library
  await all(count, () => pipelinePromise(ends.source(), new PassThrough<number>(), ends.sink()))
  ends.check(count)
}

export async function pipelinesAgainstStreamx(count: number): Promise<string> {
  const streamx: Library = createRequire(import.meta.url)('streamx')
  const ourMs = await bestTime(pipelines, count, 2)
  const theirMs = await bestTime((some) => pipelines(some, streamx), count, 2)
  const ratio = ourMs / theirMs
  const summary = `${ourMs.toFixed(0)} ms, streamx ${theirMs.toFixed(0)} ms: ${ratio.toFixed(2)} times`
  if (ratio > ALLOWED_OVER_STREAMX) throw new Error(summary)
  return summary
}

export const destinations: Work = async (count) => {
  const ends = new Ends()
  const source = ends.source()
  await all(count, () => new Promise((resolve) => source.pipe(ends.sink(), resolve)))
  ends.check(count)
}

/** The first to come goes first, and only the last one stays to get the chunks. */
export const unpipes: Work = async (count) => {
  const ends = new Ends()
  const source = ends.source()
  const leavers = Array.from({ length: count }, () => source.pipe(ends.sink()))
  const done = new Promise((resolve) => source.pipe(ends.sink(), resolve))
  for (const sink of leavers) source.unpipe(sink)
  await done
  ends.check(1)
}

export const pipelinesOnOneSource: Work = async (count) => {
  const ends = new Ends()
  const source = ends.source().setMaxListeners(0)
  await all(count, () => ours.pipelinePromise(source, ends.sink()))
  ends.check(count)
}

export const subscribers: Work = async (count) => {
  const ends = new Ends()
  const feed = broadcast<number>()
  const reading = all(count, () => ours.pipelinePromise(feed.subscribe(), ends.sink()))
  await Promise.all([reading, ours.pipelinePromise(ends.source(), feed)])
  ends.check(count)
}

export const keys: Work = async (count) => {
  const ends = new Ends()
  const rows = Array.from({ length: count * CHUNKS }, (_, index) => Math.floor(index / count) + 1)
  let index = 0
  const keyOf = (): number => index++ % count
  await ours.pipelinePromise(
    rows,
    route(keyOf, () => ends.sink())
  )
  ends.check(count)
}
