// Promises that settle at once let their chunks gather. None may be held for one that does not.
import { pipelinePromise, Readable } from '@x/streams'
import { collect, forEach, map, take } from '@x/streams/stages'
import { expect, test } from 'vitest'
import { toArray } from '../support/streams.js'
import { range, rest } from './support.js'

/** Enough to be busy, with every number of chunks left over. */
const COUNTS = range(17, 5000)
const never = new Promise(() => {})

async function* upTo(count, then) {
  for (let n = 0; n < count; n++) yield n
  await then?.()
}

test('a busy generator reaches an operator in batches, whole and in order', async () => {
  const stage = map((n) => n)
  const { _transformv } = stage
  let largest = 0
  stage._transformv = (batch, done) => {
    largest = Math.max(largest, batch.length)
    _transformv.call(stage, batch, done)
  }
  expect(await pipelinePromise(upTo(50_000), stage, collect)).toEqual(range(50_000))
  expect(largest).toBeGreaterThan(8)
  expect(largest).toBeLessThanOrEqual(32)
})

test('so it reaches a loop over batches', async () => {
  const batches = await toArray(Readable.from(upTo(50_000)).iterator({ batches: true }))
  expect(batches.flat()).toEqual(range(50_000))
  expect(batches.some((batch) => batch.length > 8)).toBe(true)
})

test('its last chunks do not wait for one that never comes', async () => {
  for (const count of COUNTS) {
    const source = upTo(count, () => never)
    expect(await pipelinePromise(source, take(count), collect)).toEqual(range(count))

    let seen = 0
    for await (const batch of Readable.from(upTo(count, () => never)).iterator({ batches: true })) {
      seen += batch.length
      if (seen === count) break
    }
    expect(seen).toBe(count)
  }
})

test('it may wait for its own chunks to arrive', async () => {
  let arrived
  let seen = 0
  async function* inRounds() {
    for (const count of COUNTS) {
      const all = new Promise((resolve) => {
        arrived = resolve
      })
      yield* upTo(count)
      yield 'last'
      await all
    }
  }
  const passOn = map(async (chunk) => chunk)
  await pipelinePromise(
    inRounds(),
    passOn,
    forEach((chunk) => (chunk === 'last' ? arrived() : seen++))
  )
  expect(seen).toBe(COUNTS.reduce((sum, count) => sum + count))
})

test.each([
  ['a throw', (count) => upTo(count, () => Promise.reject(new Error('faulty'))), /faulty/],
  [
    'a null',
    async function* (count) {
      yield* upTo(count)
      yield null
    },
    /null/
  ]
])('all that it gave before %s is delivered', async (_, make, message) => {
  for (const count of COUNTS) {
    const seen = []
    const done = pipelinePromise(
      make(count),
      map((n) => n),
      forEach((n) => seen.push(n))
    )
    await expect(done).rejects.toThrow(message)
    expect(seen).toEqual(range(count))
  }
})

test('it is read no further ahead of a stalled reader than a generator that is not busy', async () => {
  const lead = async (stallsAt) => {
    let made = 0
    async function* endless() {
      while (true) yield made++
    }
    const source = Readable.from(endless())
    source
      .pipe(
        map((n) => (n === stallsAt ? never : undefined)),
        () => {}
      )
      .resume()
    while (made <= stallsAt) await rest()
    await rest()
    expect(source.readableLength).toBe(source.readableHighWaterMark)
    source.destroy()
    return made - stallsAt
  }
  // The batch that the stall is in may hold a queue's worth behind it.
  expect(await lead(5000)).toBeLessThanOrEqual((await lead(0)) + 16)
})

test('a long run of results is handed over while the next promise is slow', async () => {
  for (const count of [1, 3, 4, 5, 500]) {
    const stage = map(async (n) => (n < count ? n : never))
    expect(await pipelinePromise(range(1000), stage, take(count), collect)).toEqual(range(count))
  }
})
