import { Duplex, PassThrough, Readable, Transform, Writable } from '@x/streams'
import { describe, expect, test } from 'vitest'
import {
  counter,
  flow,
  held,
  idlePipe,
  quiet,
  ROUTES,
  range,
  recorder,
  toArray,
  until
} from './support.js'

test.each([
  ['a buffer', Buffer.alloc(7), 7],
  ['a typed array', new Float64Array(3), 24],
  ['an ArrayBuffer', new ArrayBuffer(9), 9],
  ['an object with a byteLength', { byteLength: 5000 }, 5000],
  ['an object whose byteLength is no number', { byteLength: '5' }, 1024],
  ['an object', { length: 3 }, 1024],
  ['a number', 7, 1024],
  ['undefined', undefined, 1024],
  ['a short string', 'abc', 1024],
  ['an empty string', '', 1024],
  ['a long string', 'x'.repeat(3000), 3000],
  ['an empty buffer', Buffer.alloc(0), 1],
  ['an empty ArrayBuffer', new ArrayBuffer(0), 1]
])('%s has its weight on both sides', (_, chunk, weight) => {
  const stream = new Duplex()
  stream.push(chunk)
  stream.write(chunk)
  expect([stream.readableLength, stream.writableLength]).toEqual([weight, weight])
})

test.each(['push', 'write'])('%s returns false from the chunk that reaches the mark', (method) => {
  const stream = new Duplex()
  expect(range(17).map((n) => stream[method](n))).toEqual(range(17).map((n) => n < 15))
})

describe('the account', () => {
  test.each(ROUTES)('lets chunks of weight 0 through when %s', async (_, send) => {
    const stream = new PassThrough({ byteLength: () => 0 })
    await send(stream, range(50))
    expect(await toArray(stream)).toEqual(range(50))
  })

  test('lets chunks of weight 0 into a batch', async () => {
    const writev = held()
    const sink = new Writable({ writev, byteLength: () => 0, maxBatchBytes: 1 })
    for (const n of range(3)) sink.write(n)
    await writev.reached()
    expect(writev.payloads).toEqual([range(3)])
  })

  test.each([
    ['grow', () => ({ byteLength: 10 }), (chunk) => Object.assign(chunk, { byteLength: 99 })],
    ['shrink', () => ({ byteLength: 10 }), (chunk) => Object.assign(chunk, { byteLength: 0 })],
    [
      'are transferred',
      () => new Uint8Array(10),
      (chunk) => structuredClone(chunk.buffer, { transfer: [chunk.buffer] })
    ]
  ])('goes back to 0 when chunks %s while they wait', async (_, make, change) => {
    const write = held()
    const stream = new Duplex({ write })
    const chunks = range(3).map(make)
    for (const chunk of chunks) {
      stream.push(chunk)
      stream.write(chunk)
    }
    chunks.forEach(change)
    for (const [index, chunk] of chunks.entries()) {
      const done = await write.reached(index + 1)
      expect(stream.read()).toBe(chunk)
      expect(write.payloads[index]).toBe(chunk)
      const left = 20 - 10 * index
      expect([stream.readableLength, stream.writableLength]).toEqual([left, left])
      done()
    }
  })

  test('goes back to 0 with weights that do not add up exactly', async () => {
    const stream = new Readable({ byteLength: (weight) => weight })
    for (const weight of [0.1, 0.2, 0.3, 1e17, 0.7]) stream.push(weight)
    const chunks = flow(stream)
    await until(() => chunks.length === 5)
    expect(stream.readableLength).toBe(0)
  })

  test('and the order stay right in a long queue that is taken from and put back into', async () => {
    const weigh = (n) => (n % 7) + 1
    const stream = new Readable({ byteLength: weigh })
    await new Promise((resolve) => stream.once('open', resolve).read())
    const model = []
    let weight = 0
    for (let n = 0; n < 30_000; n++) {
      const growing = n % 15_000 < 6000
      if (n % 11 === 0 || n % 5 < (growing ? 4 : 1)) {
        const method = n % 11 === 0 ? 'unshift' : 'push'
        stream[method](n)
        model[method](n)
        weight += weigh(n)
      } else {
        const expected = model.shift() ?? null
        if (expected !== null) weight -= weigh(expected)
        const chunk = stream.read()
        if (chunk !== expected) expect(chunk).toBe(expected)
      }
      if (stream.readableLength !== weight) expect(stream.readableLength).toBe(weight)
    }
    expect(stream._readableState.queue.length).toBe(model.length)
  })
})

describe('read-ahead', () => {
  test('fills the queue up to the mark, and goes on when there is room', async () => {
    const source = counter()
    source.read()
    await until(() => source.reads === 16)
    await quiet()
    expect(source.reads).toBe(16)
    expect(source.read()).toBe(0)
    await until(() => source.reads === 17)
  })

  test('is off with highWaterMark 0: one _read for each read that comes up empty', async () => {
    const source = counter({ highWaterMark: 0, eagerOpen: true })
    for (const n of range(3)) {
      await quiet()
      expect(source.reads).toBe(n)
      expect(source.read()).toBeNull()
      await until(() => source.readableLength > 0)
      await quiet()
      expect(source.read()).toBe(n)
    }
  })

  test('is off with highWaterMark 0 in a loop', async () => {
    const source = counter({ highWaterMark: 0 })
    for await (const n of source) {
      await quiet()
      expect(source.reads).toBe(n + 1)
      if (n === 2) break
    }
  })

  test('is off with highWaterMark 0 once the flow is paused', async () => {
    const source = counter({ highWaterMark: 0 })
    source.on('data', (n) => n === 2 && source.pause())
    await until(() => source.reads >= 3)
    await quiet()
    expect(source.reads).toBe(3)
  })

  test('is off with highWaterMark 0 on both ends of a pipe', async () => {
    const [source, write] = [counter({ highWaterMark: 0 }), held()]
    source.pipe(new Writable({ write, highWaterMark: 0 }))
    for (const count of [1, 2, 3]) {
      const done = await write.reached(count)
      await quiet()
      expect(source.reads).toBe(count)
      done()
    }
  })
})

describe('backpressure', () => {
  test('ends with one drain, when all that was written is done', async () => {
    const write = held()
    const sink = new Writable({ write, highWaterMark: 2048 })
    let drains = 0
    sink.on('drain', () => drains++)
    expect([sink.write('a'), sink.write('b')]).toEqual([true, false])
    ;(await write.reached())()
    const done = await write.reached(2)
    await quiet()
    expect(drains).toBe(0)
    done()
    await until(() => drains === 1)
    expect(Writable.isBackpressured(sink)).toBe(false)
    sink.write('c')
    ;(await write.reached(3))()
    await quiet()
    expect(drains).toBe(1)
  })

  test('holds a source back behind a hook that is busy with a heavy chunk', async () => {
    const write = held()
    const sink = new Writable({ write })
    const source = await idlePipe(sink)
    for (const _ of range(3)) source.push(new Uint8Array(16384))
    const done = await write.reached()
    await quiet()
    expect([source.readableLength, sink.writableLength]).toEqual([32768, 0])
    done()
    await write.reached(2)
  })

  test('lets a light chunk be followed at once by others, up to the mark', async () => {
    const sink = new Writable({ write: held() })
    const source = await idlePipe(sink)
    for (const n of range(40)) source.push(n)
    await quiet()
    // Sixteen have come, as in streamx, and the hook holds the first.
    expect([source.readableLength, sink.writableLength]).toEqual([24 * 1024, 15 * 1024])
  })

  test.each(ROUTES)('keeps a transform from outrunning its reader when %s', async (_, send) => {
    let calls = 0
    const stream = new Transform({ transform: (n, done) => done(null, n, calls++) })
    await send(stream, range(100))
    await until(() => calls === 16)
    await quiet()
    expect(calls).toBe(16)
    expect(stream.read()).toBe(0)
    await until(() => calls === 17)
    expect(await toArray(stream)).toEqual(range(100).slice(1))
  })

  test.each(ROUTES)('does not tie the two sides of a duplex together when %s', async (_, send) => {
    const stream = new Duplex({ write: async () => {}, highWaterMark: 1 })
    stream.push('unread')
    await send(stream, range(5))
    await until(() => stream.writableFinished)
  })

  test('bounds every queue of a chain whose sink has stalled', async () => {
    const [source, middle] = [counter(), range(3).map(() => new PassThrough())]
    const sink = recorder({ write: held() })
    ;[...middle, sink].reduce((from, to) => from.pipe(to), source)
    await until(() => source.readableLength === 16384)
    await quiet()
    expect(source.reads).toBeLessThanOrEqual(8 * 16 + 4)
  })
})
