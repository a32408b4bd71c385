import { pipelinePromise, Readable } from '@x/streams'
import { collect } from '@x/streams/stages'
import fc from 'fast-check'
import { afterEach, beforeEach, vi } from 'vitest'
import { turn } from '../support/streams.js'

export const RUNS = { seed: 20240607, numRuns: 200 }

/** The sizes of the pieces that `cut` makes, used in turn. */
export const cuts = fc.array(fc.integer({ min: 0, max: 9 }), { maxLength: 20 })

/** Cuts bytes or a string into pieces of the given sizes, and the rest. */
export function cut(whole, sizes) {
  const pieces = []
  let start = 0
  for (const size of sizes) {
    pieces.push(whole.slice(start, start + size))
    start += size
  }
  return [...pieces, whole.slice(start)]
}

export const through = (chunks, stage) => pipelinePromise(chunks, stage, collect)

export const range = (length, first = 0) => Array.from({ length }, (_, index) => first + index)

/** A source that has each of `batches` ready at once. */
export function inBatches(batches) {
  let next = 0
  return new Readable({
    read(done) {
      if (next < batches.length) this.pushv(batches[next++])
      else this.push(null)
      done()
    }
  })
}

/** The chunks that `stream` emits from now on. */
export function listen(stream) {
  const seen = []
  stream.on('data', (chunk) => seen.push(chunk))
  return seen
}

/** Waits out more turns than a few short streams can yield, so that they have come to rest. */
export async function rest() {
  for (let turns = 0; turns < 20; turns++) await turn()
}

export function useFakeTimeouts() {
  beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
  afterEach(() => vi.useRealTimers())
}

/** Moves fake time on, with the streams at rest before and after. */
export async function elapse(ms) {
  await rest()
  vi.advanceTimersByTime(ms)
  await rest()
}
