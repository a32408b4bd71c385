// What came before a faulty item is written first, whichever stage fails or stands between.
import { pipelinePromise, Writable } from '@x/streams'
import { batch, fixedChunks, mapConcurrent, nagle } from '@x/streams/stages'
import { expect, test } from 'vitest'
import { turn } from '../support/streams.js'
import { range } from './support.js'

const error = new Error('faulty item')

function refuse(faulty) {
  return (item) => {
    if (item === faulty) throw error
    return item
  }
}

/** Runs the stages into a slow sink, and resolves to the failure and what was written. */
async function outcome(...stages) {
  const written = []
  const sink = new Writable({ write: (chunk) => turn().then(() => void written.push(chunk)) })
  const failure = await pipelinePromise(...stages, sink).catch((thrown) => thrown)
  return { failure, written }
}

test('mapConcurrent delivers its results before a throw', async () => {
  const stage = mapConcurrent(refuse(50), { concurrency: 1 })
  expect(await outcome(range(99), stage)).toEqual({ failure: error, written: range(50) })
})

test('mapConcurrent delivers its results before a rejection, and none after', async () => {
  const stage = mapConcurrent(async (n) => refuse(50)(n), { concurrency: 4, ordered: false })
  expect(await outcome(range(99), stage)).toEqual({ failure: error, written: range(50) })
})

test.each([
  ['throws', ([n]) => refuse(50)(n)],
  ['rejects', async ([n]) => refuse(50)(n)]
])('batch delivers its batches before an encoder %s', async (_how, encoder) => {
  const stage = batch({ batchSize: 1, encoder })
  expect(await outcome(range(99), stage)).toEqual({ failure: error, written: range(50) })
})

test.each([
  ['fixedChunks', () => fixedChunks(2), 'ab,cd'],
  ['nagle', () => nagle({ mtu: 2, burst: false }), 'ab,cd,e']
])('%s delivers what it has before a chunk that is no bytes', async (_name, make, expected) => {
  const { failure, written } = await outcome(['abc', 'de', 5, 'fg'], make())
  expect(failure.code).toBe('BAD_ARGUMENT')
  expect(written.join()).toBe(expected)
})
