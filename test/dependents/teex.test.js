import { createRequire } from 'node:module'
import { afterAll, expect, test, vi } from 'vitest'
import { numbers, readAll } from './support.js'

const require = createRequire(import.meta.url)
const { realStreamxFiles } = require('./alias.cjs')
const { Readable } = require('@x/streams')
const tee = require('teex')

afterAll(() => expect(realStreamxFiles()).toEqual([]))

test('every fork is our Readable, and gets every chunk', async () => {
  const all = numbers(5000)
  const forks = tee(Readable.from(all), 3)
  for (const fork of forks) expect(fork).toBeInstanceOf(Readable)
  expect(await Promise.all(forks.map(readAll))).toEqual([all, all, all])
})

test('a fork that is not read holds the source back, until it is', async () => {
  const all = numbers(5000)
  const source = Readable.from(all)
  const [fast, slow] = tee(source)
  const fromFast = readAll(fast)
  await vi.waitUntil(() => source.isPaused() && Readable.isBackpressured(source), 20_000)
  expect(slow._readableState.queue.length).toBe(16)
  expect(await Promise.all([fromFast, readAll(slow)])).toEqual([all, all])
})

test("the source's error reaches every fork", async () => {
  const error = new Error('The source broke')
  const forks = tee(new Readable({ read: (done) => done(error) }))
  const results = await Promise.allSettled(forks.map(readAll))
  expect(results.map(({ reason }) => reason)).toEqual([error, error])
})
