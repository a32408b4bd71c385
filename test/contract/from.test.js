import * as node from 'node:stream'
import { Readable as NodeReadable } from 'node:stream'
import { PassThrough, Readable, Writable } from '@x/streams'
import { describe, expect, test, vi } from 'vitest'
import {
  closed,
  coded,
  flow,
  held,
  outcome,
  quiet,
  range,
  toArray,
  turn,
  until
} from './support.js'

const error = new Error('boom')
const never = new Promise(() => {})

function* failing(count) {
  yield* range(count)
  throw error
}

async function* later(iterable) {
  yield* iterable
}

/** An endless iterable of `kind` with the given methods. */
const iterable = (kind, methods) => ({
  [Symbol[kind]]: () => ({ next: () => ({ value: 1, done: false }), ...methods })
})

describe('Readable.from', () => {
  const bytes = new Uint8Array(3)
  test.each([
    ['an array', () => [1, undefined, [2]], [1, undefined, [2]]],
    ['an empty array', () => [], []],
    ['nothing', () => undefined, []],
    ['an async iterable', () => later([1, undefined, 2]), [1, undefined, 2]],
    ['a set', () => new Set([1, 2]), [1, 2]],
    ['an iterator', () => [1, 2].values(), [1, 2]],
    ['a Node stream', () => NodeReadable.from([1, 2]), [1, 2]],
    ['a string', () => 'abc', ['abc']],
    ['an empty string', () => '', ['']],
    ['a typed array', () => bytes, [bytes]],
    ['an object', () => ({ a: 1 }), [{ a: 1 }]],
    ['zero', () => 0, [0]]
  ])('takes %s', async (_, make, expected) => {
    expect(await toArray(Readable.from(make()))).toEqual(expected)
  })

  test('returns one of our own streams as it is', () => {
    const stream = new PassThrough()
    expect(Readable.from(stream)).toBe(stream)
  })

  test('does not touch the iterator before the first use, or beyond the mark', async () => {
    const next = vi.fn(() => ({ value: 1, done: false }))
    const stream = Readable.from(iterable('iterator', { next }), { highWaterMark: 2048 })
    await quiet()
    expect(next).not.toHaveBeenCalled()
    stream.read()
    await until(() => stream.readableLength === 2048)
    await quiet()
    expect(next).toHaveBeenCalledTimes(2)
  })

  describe.each([
    ['an array has a null item', (count) => [...range(count), null, 7], coded('BAD_ARGUMENT')],
    ['a set has a null item', (count) => new Set([...range(count), null]), coded('BAD_ARGUMENT')],
    ['a generator yields null', (count) => later([...range(count), null]), coded('BAD_ARGUMENT')],
    ['a generator throws', failing, error],
    ['an async generator throws', (count) => later(failing(count)), error]
  ])('fails after all earlier items when %s', (_, make, expected) => {
    test.each([0, 3, 40])('for a slow loop, with %i items', async (count) => {
      const chunks = []
      const loop = async () => {
        for await (const chunk of Readable.from(make(count)))
          chunks.push(await turn().then(() => chunk))
      }
      await expect(loop()).rejects.toMatchObject(expected)
      expect(chunks).toEqual(range(count))
    })

    test.each([0, 16384])('for a data listener, with a mark of %i', async (highWaterMark) => {
      const stream = Readable.from(make(3), { highWaterMark })
      const chunks = flow(stream)
      expect(await closed(stream)).toMatchObject(expected)
      expect(chunks).toEqual(range(3))
    })

    test('for a slow destination', async () => {
      const [chunks, done] = [[], outcome()]
      const sink = new Writable({ write: (chunk) => turn().then(() => chunks.push(chunk)) })
      Readable.from(make(40)).pipe(sink, done)
      expect(await done.first).toMatchObject(expected)
      expect(chunks).toEqual(range(40))
    })
  })

  test('fails although its destination is corked', async () => {
    const [sink, done] = [new Writable(), outcome()]
    sink.cork()
    Readable.from(failing(3)).pipe(sink, done)
    expect(await done.first).toBe(error)
  })
})

describe.each(['iterator', 'asyncIterator'])('destroying a stream made from an %s', (kind) => {
  test.each(['before its first use', 'in flow'])('calls return once, %s', async (when) => {
    const log = []
    const finish = () => quiet().then(() => log.push('returned'))
    const stream = Readable.from(iterable(kind, { return: finish }), {
      predestroy: () => log.push('_predestroy'),
      destroy: async () => log.push('_destroy')
    })
    if (when === 'in flow') await until(() => stream.read() && stream.readableLength > 0)
    await quiet()
    stream.destroy()
    expect(await closed(stream)).toBeUndefined()
    expect(log).toEqual(['_predestroy', 'returned', '_destroy'])
  })

  test('needs no return', async () => {
    const stream = Readable.from(iterable(kind))
    for await (const _ of stream) break
    expect(stream).toMatchObject({ destroyed: true, errored: null })
  })

  test('reports an error of return, or of its own _destroy', async () => {
    const reject = () => Promise.reject(error)
    for (const stream of [
      Readable.from(iterable(kind, { return: reject })),
      Readable.from(iterable(kind), { destroy: reject })
    ]) {
      stream.destroy()
      expect(await closed(stream)).toBe(error)
    }
  })

  test('does not call return after next has ended or thrown', async () => {
    for (const next of [() => ({ done: true }), () => failing(0).next()]) {
      const finish = vi.fn()
      await closed(Readable.from(iterable(kind, { next, return: finish })).resume())
      expect(finish).not.toHaveBeenCalled()
    }
  })

  test('calls return after a null item', async () => {
    const finish = vi.fn()
    const next = () => ({ value: null, done: false })
    await closed(Readable.from(iterable(kind, { next, return: finish })).resume())
    expect(finish).toHaveBeenCalledTimes(1)
  })
})

describe('a stream whose iterator waits in next', () => {
  test('closes although neither next nor return ever settles', async () => {
    const [next, finish, destroy] = [vi.fn(() => never), vi.fn(() => never), vi.fn(async () => {})]
    const stream = Readable.from(iterable('asyncIterator', { next, return: finish }), { destroy })
    await until(() => stream.resume() && next.mock.calls.length === 1)
    stream.destroy()
    expect(await closed(stream)).toBeUndefined()
    expect([finish.mock.calls.length, destroy.mock.calls.length]).toEqual([1, 1])
  })

  test('waits for the cleanup of a generator that was only a moment from its item', async () => {
    let cleaned = false
    async function* generate() {
      try {
        stream.destroy()
        yield 1
      } finally {
        await quiet()
        cleaned = true
      }
    }
    const stream = Readable.from(generate())
    await closed(stream.resume())
    expect(cleaned).toBe(true)
  })

  test.each(['before its first use', 'while it waits'])(
    'destroys a Node source %s',
    async (when) => {
      const source = new NodeReadable({ read() {} })
      const stream = Readable.from(source)
      if (when === 'while it waits') await until(() => stream.resume() && source.readableFlowing)
      stream.destroy()
      expect(await closed(stream)).toBeUndefined()
      expect(source.destroyed).toBe(true)
    }
  )

  test('reports the error of a Node source that failed before the first use', async () => {
    const source = new NodeReadable({ read() {} })
    const stream = Readable.from(source)
    source.destroy(error)
    await quiet()
    await expect(toArray(stream)).rejects.toBe(error)
  })
})

describe('Readable.deferred', () => {
  test('yields the chunks of the stream that comes later, or none for null', async () => {
    const stream = Readable.deferred(() => quiet().then(() => Readable.from(range(40))))
    expect(stream).toBeInstanceOf(Readable)
    expect(await toArray(stream)).toEqual(range(40))
    expect(await toArray(Readable.deferred(async () => null))).toEqual([])
  })

  test('fails when the function or its stream does', async () => {
    for (const make of [() => Promise.reject(error), async () => Readable.from(failing(1))]) {
      await expect(toArray(Readable.deferred(make))).rejects.toBe(error)
    }
  })

  test.each(['before', 'after'])('destroys the inner stream %s that has come', async (when) => {
    const inner = new Readable()
    const stream = Readable.deferred(async () => inner).resume()
    if (when === 'after') await quiet()
    stream.destroy()
    await until(() => stream.destroyed && inner.destroyed)
  })
})

test('a stream that deferred gets too late is destroyed, and its error is not thrown', async () => {
  const late = new node.Readable({ destroy: (_, done) => done(new Error('failed to close')) })
  const make = held()
  const stream = Readable.deferred(() => new Promise((resolve) => make(resolve)))
  const resolve = await make.reached()
  stream.destroy()
  resolve(late)
  await quiet()
  expect([late.closed, late.listenerCount('error')]).toEqual([true, 1])
})
