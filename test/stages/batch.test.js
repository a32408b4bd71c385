import { pipelinePromise, Writable } from '@x/streams'
import { batch, collect } from '@x/streams/stages'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { closed, turn } from '../support/streams.js'
import {
  elapse,
  inBatches,
  listen,
  RUNS,
  range,
  rest,
  through,
  useFakeTimeouts
} from './support.js'

useFakeTimeouts()

function writeAll(stage, items) {
  for (const item of items) stage.write(item)
  return stage
}

const lengths = (batches) => batches.map((items) => items.length)

test('a reader that keeps up gets batches of batchSize, and the rest at the end', async () => {
  const stage = batch({ batchSize: 3, maxBatchSize: 100 })
  const seen = listen(stage)
  await closed(writeAll(stage, range(7)).end())
  expect(seen).toEqual([[0, 1, 2], [3, 4, 5], [6]])
})

test('cuts a large batch of input at batchSize, and leaves no item behind', async () => {
  const batches = await through(inBatches([range(2500), range(7, 2500)]), batch())
  expect(lengths(batches)).toEqual([1000, 1000, 507])
  expect(batches.flat()).toEqual(range(2507))
})

test('null and undefined are items, and no input gives no batch', async () => {
  const stage = writeAll(batch({ batchSize: 5 }), [null, undefined]).end()
  expect(await collect(stage)).toEqual([[null, undefined]])
  expect(await through([], batch({ batchSize: 5 }))).toEqual([])
})

test('each batch waits batchTimeMs from its oldest item, and no timer runs between', async () => {
  const stage = batch({ batchSize: 3, batchTimeMs: 100 })
  const seen = listen(stage)
  await rest()
  expect(vi.getTimerCount()).toBe(0)
  stage.write(0)
  await elapse(60)
  writeAll(stage, [1, 2, 3])
  await elapse(60)
  stage.write(4)
  await elapse(39)
  expect(seen).toEqual([[0, 1, 2]])
  await elapse(1)
  expect(seen.slice(1)).toEqual([[3, 4]])
  expect(vi.getTimerCount()).toBe(0)
})

describe('a reader that falls behind gets a few large batches', () => {
  test.each([
    ['resume', (stage) => stage.resume()],
    ['a new listener', (stage) => stage.on('data', () => {})],
    ['a pipe', (stage) => stage.pipe(new Writable())]
  ])('after pause and %s', async (_name, resume) => {
    const stage = batch({ batchSize: 2, maxBatchSize: 50, batchTimeMs: 10 })
    const seen = listen(stage)
    await rest()
    writeAll(stage.pause(), range(101))
    await elapse(10)
    expect(seen).toEqual([])
    resume(stage)
    await rest()
    expect(lengths(seen)).toEqual([50, 50, 1])
    writeAll(stage, range(4))
    await rest()
    expect(lengths(seen).slice(3)).toEqual([2, 2])
  })

  test('after a pause from inside the encoder', async () => {
    const encoder = vi.fn(function (items) {
      if (items[0] === 0) this.pause()
      return items.join('')
    })
    const stage = batch({ batchSize: 2, maxBatchSize: 5, encoder })
    const seen = listen(stage)
    writeAll(stage, range(10))
    await rest()
    expect(encoder).toHaveBeenCalledTimes(1)
    stage.resume()
    await rest()
    expect(seen).toEqual(['01', '23456', '789'])
  })

  test('of items that are written while a batch is unread', async () => {
    const stage = batch({ batchSize: 2, maxBatchSize: 100 })
    await writeAll(stage, [0]).flush()
    for (const item of range(100))
      await new Promise((resolve) => setImmediate(resolve, stage.write(item)))
    expect(stage.writableLength).toBe(0)
    expect(lengths(await collect(stage.end()))).toEqual([1, 100])
  })

  test('behind a slow sink', async () => {
    const seen = []
    const sink = new Writable({
      highWaterMark: 1,
      async write(items) {
        seen.push(items)
        await rest()
      }
    })
    await pipelinePromise(range(22), batch({ batchSize: 2, maxBatchSize: 10 }), sink)
    expect(lengths(seen)).toEqual([2, 10, 10])
  })
})

describe('flush', () => {
  test('sends what was written before it, and no more', async () => {
    const stage = batch({ batchSize: 10, batchTimeMs: 100, encoder: async (items) => items })
    const seen = listen(stage)
    const flushed = writeAll(stage, [1, 2]).flush()
    stage.write(3)
    await flushed
    await rest()
    expect(seen).toEqual([[1, 2]])
    expect(await new Promise((resolve) => stage.flush(resolve))).toBe(null)
    await stage.flush()
    await rest()
    expect(seen).toEqual([[1, 2], [3]])
    expect(vi.getTimerCount()).toBe(0)
  })

  test('needs no reader, but stays one batch ahead of a stalled one', async () => {
    const stage = batch({ batchSize: 10 })
    await writeAll(stage, [1]).flush()
    const second = vi.fn()
    writeAll(stage, [2]).flush(second)
    await rest()
    expect(second).not.toHaveBeenCalled()
    expect(await collect(stage.end())).toEqual([[1], [2]])
    expect(second).toHaveBeenCalledExactlyOnceWith(null)
  })

  test('does not wait for items that were written after it', async () => {
    const stage = batch({ batchSize: 2 })
    const flushed = writeAll(stage, [1]).flush()
    writeAll(stage, range(9))
    await flushed
    expect(stage.read()).toEqual([1])
  })

  test('resolves after end, and rejects after destroy', async () => {
    const ended = writeAll(batch(), [1]).end()
    const seen = listen(ended)
    await ended.flush()
    await ended.flush()
    expect(seen).toEqual([[1]])

    const destroyed = writeAll(batch(), [1])
    const flushed = destroyed.flush()
    destroyed.destroy()
    await expect(flushed).rejects.toMatchObject({ code: 'STREAM_DESTROYED' })
    await expect(destroyed.flush()).rejects.toMatchObject({ code: 'STREAM_DESTROYED' })
  })
})

test('an encoder may emit nothing', async () => {
  const encoder = ([item]) => [null, undefined, 0][item]
  expect(await through(range(3), batch({ batchSize: 1, encoder }))).toEqual([0])
})

test('an encoder that throws or rejects fails the stream', async () => {
  const throwing = batch({ encoder: JSON.stringify })
  await expect(through([1n], throwing)).rejects.toThrow('BigInt')
  const rejecting = batch({ encoder: () => Promise.reject() })
  await expect(through([1], rejecting)).rejects.toThrow('failed with undefined')
})

test('destroy stops the timer, and does not wait for the encoder', async () => {
  const encoder = () => new Promise(() => {})
  const stage = batch({ batchSize: 2, maxBatchSize: 5, batchTimeMs: 100, encoder }).resume()
  writeAll(stage, range(3))
  await rest()
  expect(vi.getTimerCount()).toBe(1)
  stage.destroy()
  await closed(stage)
  expect(vi.getTimerCount()).toBe(0)
})

test('every item leaves once and in order, whatever writer, reader and clock do', () => {
  const step = fc.constantFrom('write', 'burst', 'pause', 'resume', 'flush', 'time', 'turn')
  const plan = fc.record({
    steps: fc.array(step, { maxLength: 40, size: 'max' }),
    batchSize: fc.integer({ min: 1, max: 4 }),
    slack: fc.nat(4),
    encoder: fc.constantFrom(
      null,
      async (items) => items,
      (items) => turn().then(() => items)
    )
  })
  return fc.assert(
    fc.asyncProperty(plan, async ({ steps, batchSize, slack, encoder }) => {
      const maxBatchSize = batchSize + slack
      const stage = batch({ batchSize, maxBatchSize, batchTimeMs: 10, encoder })
      const seen = listen(stage)
      const flushes = []
      let written = 0
      const actions = {
        write: () => stage.write(written++),
        burst: () => range(7).map(actions.write),
        pause: () => stage.pause(),
        resume: () => stage.resume(),
        flush: () => flushes.push(stage.flush()),
        time: () => vi.advanceTimersByTime(6)
      }
      for (const name of steps) {
        if (name === 'turn') await turn()
        else actions[name]()
      }
      await Promise.all([closed(stage.end().resume()), ...flushes])
      expect(seen.flat()).toEqual(range(written))
      expect(lengths(seen).filter((length) => length < 1 || length > maxBatchSize)).toEqual([])
      expect(vi.getTimerCount()).toBe(0)
    }),
    RUNS
  )
})
