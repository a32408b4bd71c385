import { pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  batcher,
  closed,
  flow,
  held,
  idlePipe,
  quiet,
  range,
  recorder,
  slowRecorder,
  toArray
} from './support.js'

const error = new Error('boom')
const lengths = (batches) => batches.map((batch) => batch.length)

/** A source that holds `chunks` as one batch, and its end. */
function batchOf(chunks, options) {
  const source = new Readable({ read: () => source.pushv([...chunks, null]), ...options })
  return source
}

describe('pushv', () => {
  test('is push for each, and leaves the array alone', async () => {
    const chunks = Object.freeze([1, undefined, [2, 3], Buffer.from('b'), 'x'.repeat(2000), 4])
    const source = new Readable({ eagerOpen: true })
    await quiet()
    expect(source.pushv(chunks)).toBe(true)
    expect(source.readableLength).toBe(4 * 1024 + 1 + 2000)
    expect([source.pushv(range(20)), source.pushv([null])]).toEqual([false, false])
    expect(await toArray(source)).toEqual([...chunks, ...range(20)])
  })

  test('goes through map, and through an overridden push', async () => {
    expect(await toArray(batchOf(range(4), { map: (n) => (n % 2 ? null : -n) }))).toEqual([-0, -2])
    const source = batchOf(range(3))
    const push = vi.spyOn(source, 'push')
    await toArray(source)
    expect(push.mock.calls.flat()).toEqual([0, 1, 2, null])
  })

  test('refuses what is no array', () => {
    expect(() => new Readable().pushv('abc')).toThrow(/must be an array, got "abc"/)
  })

  test.each(['pause', 'unpipe', 'destroy'])('lets %s take effect in mid-batch', async (call) => {
    const [source, got] = [batchOf(range(500)), []]
    source.pipe(new Writable({ write: (n) => got.push(n) === 3 && source[call]() }), () => {})
    await quiet()
    expect(got.length).toBeLessThanOrEqual(16)
    if (call === 'pause') await closed(source.resume())
    if (call === 'unpipe') got.push(...(await toArray(source)))
    await quiet()
    expect(got).toEqual(range(call === 'destroy' ? got.length : 500))
  })
})

describe('a pipe', () => {
  test('carries a batch whole to a _writev, but keeps the limits that were set', async () => {
    for (const [options, expected] of [
      [{}, [700]],
      [{ maxBatchSize: 300 }, [300, 300, 100]],
      [{ highWaterMark: 400 * 1024 }, [400, 300]]
    ]) {
      const sink = batcher(options)
      await pipelinePromise(batchOf(range(700)), sink)
      expect(lengths(sink.batches)).toEqual(expected)
    }
  })

  test('shows each chunk of a batch to an overridden write, a map and a listener', async () => {
    const [overridden, mapping] = [batcher(), batcher({ map: String })]
    const write = vi.spyOn(overridden, 'write')
    const source = batchOf(range(40))
    const heard = flow(source)
    await pipelinePromise(source, batcher())
    await pipelinePromise(batchOf(range(40)), overridden)
    await pipelinePromise(batchOf(range(40)), mapping)
    expect([heard, write.mock.calls.flat()]).toEqual([range(40), range(40)])
    expect(mapping.batches.flat()).toEqual(range(40).map(String))
  })
})

describe('_transformv', () => {
  test.each([
    ['a callback', (rows, done) => done(null, rows.map(String))],
    ['a promise', async (rows) => rows.map(String)],
    ['its return', (rows) => Object.freeze(rows.map(String))]
  ])('gives its results through %s, and gets an array in few calls', async (_, hook) => {
    const [stage, sink] = [new Transform({ transformv: hook }), slowRecorder()]
    const source = Readable.from(range(3000))
    const read = vi.spyOn(source, '_read')
    await pipelinePromise(source, stage, sink)
    expect(sink.chunks).toEqual(range(3000).map(String))
    expect(read.mock.calls.length).toBeLessThan(10)
  })

  test('takes no nullish result for the end, and keeps an array that is a chunk', async () => {
    const stage = new Transform({ transformv: (_rows) => [null, [1, 2], undefined, 0] })
    expect(await toArray(stage.end('a'))).toEqual([[1, 2], 0])
  })

  test('is bounded as _writev is, and gives way to a _transform', async () => {
    const bounded = new Transform({ maxBatchSize: 2, transformv: (rows) => [rows.length] })
    for (const n of range(5)) bounded.write(n)
    expect(await toArray(bounded.end())).toEqual([2, 2, 1])
    const both = new Transform({ transform: (n) => -n, transformv: held() })
    expect(await toArray(both.end(1))).toEqual([-1])
  })

  test('is reached through an overriding _write', async () => {
    const stage = new Transform({ transformv: (rows) => [...rows, ...rows] })
    stage._write = (chunk, done) => Transform.prototype._write.call(stage, chunk, done)
    expect(await toArray(stage.end(1))).toEqual([1, 1])
  })

  test('fails on a result that is no array', async () => {
    const failure = await closed(new Transform({ transformv: (_rows) => 'text' }).end(1))
    expect(failure.message).toBe('The result of _transformv must be an array, got "text"')
  })

  test('gets a lone chunk at once', async () => {
    const transformv = held()
    ;(await idlePipe(new Transform({ transformv }))).push('lone')
    await transformv.reached()
    expect(transformv.payloads).toEqual([['lone']])
  })

  test('has a generator read no further ahead than single chunks would', async () => {
    const readAhead = async (hooks) => {
      let count = 0
      Readable.from(
        (function* () {
          for (;;) yield count++
        })()
      ).pipe(new Transform(hooks))
      await quiet()
      return count
    }
    const single = await readAhead({ transform: (n) => n })
    expect(await readAhead({ transformv: (rows) => rows })).toBeLessThanOrEqual(single)
  })

  test('lets all before a faulty item reach a slow sink', async () => {
    function* failing() {
      yield* range(50)
      throw error
    }
    for (const source of [failing(), [...range(50), null]]) {
      const [stage, sink] = [new Transform({ transformv: (rows) => rows }), slowRecorder()]
      await expect(pipelinePromise(source, stage, sink)).rejects.toThrow()
      expect(sink.chunks).toEqual(range(50))
    }
  })
})

test('an iterator of batches yields what is there, and shows it to pipes', async () => {
  const batches = await toArray(Readable.from(range(2000)).iterator({ batches: true }))
  expect([batches.flat(), batches.length]).toEqual([range(2000), 2])
  const source = Readable.from(range(100))
  const sink = source.pipe(recorder())
  expect((await toArray(source.iterator({ batches: true }))).flat()).toEqual(range(100))
  await closed(sink)
  expect(sink.chunks).toEqual(range(100))
})

describe('with maxBatchSize, the queue has room for one batch', () => {
  test.each([
    ['small rows', { id: 1 }, 500],
    ['large buffers', Buffer.alloc(128_000), 4]
  ])('of %s', async (_, chunk, expected) => {
    // On a busy machine the source would wait for the event loop in mid-batch.
    const clock = vi.spyOn(performance, 'now').mockReturnValue(0)
    onTestFinished(() => clock.mockRestore())
    const sink = batcher({ maxBatchSize: 500 })
    await pipelinePromise(Array(2000).fill(chunk), sink)
    expect(Math.max(...lengths(sink.batches))).toBe(expected)
  })

  test('unless a mark is given', () => {
    const marks = [
      { maxBatchBytes: 1e5 },
      { maxBatchSize: 2 },
      { maxBatchSize: 99, highWaterMark: 7 }
    ]
    expect(marks.map((options) => batcher(options).writableHighWaterMark)).toEqual([1e5, 16384, 7])
  })
})

describe('writes that are only microtasks apart gather', () => {
  async function sizesFor(writev) {
    const sizes = []
    const sink = new Writable({ writev: writev(sizes), highWaterMark: 1e9 })
    for (const n of range(100)) await sink.write(n)
    await closed(sink.end())
    return sizes
  }

  test('for a hook without a callback', async () => {
    expect(await sizesFor((sizes) => (rows) => sizes.push(rows.length))).toEqual([100])
  })

  test('but not for one with a callback, which gets them as on streamx', async () => {
    const sizes = await sizesFor((sizes) => (rows, done) => done(null, sizes.push(rows.length)))
    expect(sizes).toEqual(Array(100).fill(1))
  })
})

test('a byteLength field that is no size does not switch backpressure off', () => {
  for (const byteLength of [-1, NaN]) {
    const sink = new Writable()
    sink.write({ byteLength })
    expect(sink.writableLength).toBe(1024)
  }
})
