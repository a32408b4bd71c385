import { Duplex, drained, Writable } from '@x/streams'
import { describe, expect, test } from 'vitest'
import { batcher, closed, held, outcome, quiet, ROUTES, range, recorder } from './support.js'

describe.each(ROUTES)('batches %s', (_, send) => {
  const batchesOf = async (chunks, options) => {
    const sink = batcher(options)
    await Promise.all([closed(sink), send(sink, chunks)])
    return sink.batches
  }

  test('hold all the chunks of one tick', async () => {
    expect(await batchesOf(range(10))).toEqual([range(10)])
  })

  test('hold at most maxBatchSize chunks', async () => {
    expect(await batchesOf(range(5), { maxBatchSize: 2 })).toEqual([[0, 1], [2, 3], [4]])
    expect(await batchesOf(range(3), { maxBatchSize: 3 })).toEqual([[0, 1, 2]])
    expect(await batchesOf(range(3), { maxBatchSize: 1 })).toEqual([[0], [1], [2]])
  })

  test('weigh at most maxBatchBytes, and a heavier chunk goes alone', async () => {
    const options = { maxBatchBytes: 10, byteLength: (weight) => weight }
    const expected = [[4, 6], [1], [11], [10], [3, 3, 3], [2]]
    expect(await batchesOf(expected.flat(), options)).toEqual(expected)
    expect(await batchesOf([1, 1, 1, 9, 2], { ...options, maxBatchSize: 2 })).toEqual([
      [1, 1],
      [1, 9],
      [2]
    ])
  })

  test('are not made when there is a _write too', async () => {
    const sink = recorder({ writev: held() })
    await Promise.all([closed(sink), send(sink, range(3))])
    expect(sink.chunks).toEqual(range(3))
  })
})

describe('a batch', () => {
  test('collects what is written while the one before is in flight', async () => {
    const writev = held()
    const sink = new Writable({ writev })
    sink.write('a')
    const done = await writev.reached()
    sink.write('b')
    await quiet()
    sink.write('c')
    done()
    await writev.reached(2)
    expect(writev.payloads).toEqual([['a'], ['b', 'c']])
  })

  test.each([undefined, 2, 2000])("is the hook's to keep (bound %s)", async (maxBatchSize) => {
    const sink = batcher({ maxBatchSize })
    let next = 0
    for (const size of [3, 1, 3000, 2, 5]) {
      for (const _ of range(size)) sink.write(next++)
      await drained(sink)
      expect(sink.writableLength).toBe(0)
    }
    await closed(sink.end())
    expect(sink.batches.flat()).toEqual(range(next))
  })

  test('may be emptied by the hook, and every callback still runs', async () => {
    const sink = new Writable({ writev: async (batch) => batch.splice(0) })
    const done = outcome()
    for (const n of range(3)) sink.write(n, done)
    await closed(sink.end())
    expect(done.results).toEqual([null, null, null])
  })
})

test('asking a duplex for its next chunk does not split the writes of a tick', async () => {
  const batches = []
  const stream = new Duplex({ eagerOpen: true, writev: async (batch) => batches.push(batch) })
  const iterator = stream.iterator()
  await quiet()
  stream.write('a')
  iterator.next()
  stream.write('b')
  await quiet()
  expect(batches).toEqual([['a', 'b']])
})
