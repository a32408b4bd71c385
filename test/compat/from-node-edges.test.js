import * as core from 'node:stream'
import { fromNode } from '@x/compat'
import { Readable, Writable } from '@x/streams'
import { describe, expect, test, vi } from 'vitest'
import { closed, toArray } from '../support/streams.js'
import { BAD_ARGUMENT, listenersOf, PREMATURE_CLOSE, readOut, written } from './helpers.js'

const boom = new Error('boom')
const idle = () => {}

describe('fromNode', () => {
  test.each([
    [null],
    ['text'],
    [{}],
    [{ on: idle, write: idle }],
    [new ReadableStream()],
    [new Readable()]
  ])('refuses a value that is no Node stream (%#)', (value) => {
    expect(() => fromNode(value)).toThrow(expect.objectContaining(BAD_ARGUMENT))
  })

  test.each([
    [{ coalesce: 'no' }, /coalesce/],
    [{ maxBatchSize: 0 }, /maxBatchSize/],
    [{ highWaterMark: -1 }, /highWaterMark/],
    ['fast', /options/]
  ])('refuses the options %j, and leaves the stream alone', (options, message) => {
    const node = new core.PassThrough()
    const before = listenersOf(node)
    expect(() => fromNode(node, options)).toThrow(message)
    expect(listenersOf(node)).toEqual(before)
  })

  test('leaves out the side that a duplex was made without', () => {
    expect(fromNode(new core.Duplex({ readable: false })).constructor).toBe(Writable)
    expect(fromNode(new core.Duplex({ writable: false })).constructor).toBe(Readable)
  })

  test('a lone write waits for no timer', async () => {
    const node = new core.PassThrough()
    vi.useFakeTimers()
    try {
      expect(await written(fromNode(node), 'x')).toBe(null)
    } finally {
      vi.useRealTimers()
    }
    expect(String(node.read())).toBe('x')
  })

  test('fake timers do not keep a stream that never emits close from closing', async () => {
    const stream = fromNode(new core.PassThrough({ emitClose: false }))
    vi.useFakeTimers()
    try {
      stream.destroy(boom)
      expect(await closed(stream)).toBe(boom)
    } finally {
      vi.useRealTimers()
    }
  })

  test('a chunk that Node refuses fails the stream, and leaves nothing corked', async () => {
    const node = new core.Writable({ writev: (_entries, done) => done() })
    const stream = fromNode(node)
    stream.write('fine')
    stream.write({})
    expect(await closed(stream)).toMatchObject({ code: 'ERR_INVALID_ARG_TYPE' })
    expect(node.writableCorked).toBe(0)
  })

  test('an error in closing the Node stream is reported', async () => {
    const node = new core.Readable({
      read: () => node.push(null),
      destroy: (_, done) => done(boom)
    })
    expect((await readOut(fromNode(node))).error).toBe(boom)
  })

  test.each([{ autoDestroy: false }, { emitClose: false }])('closes with %j', async (options) => {
    const stream = fromNode(new core.PassThrough(options))
    const closing = closed(stream.end('x'))
    expect((await toArray(stream)).join()).toBe('x')
    expect(await closing).toBeUndefined()
  })

  test('a close that is no error to Node is not thrown when nobody listens', async () => {
    const node = new core.PassThrough()
    const stream = fromNode(node)
    node.destroy()
    await new Promise((resolve) => stream.once('close', resolve))
    expect(stream.errored).toMatchObject(PREMATURE_CLOSE)
    expect(listenersOf(stream)).toEqual({})
  })

  test('read(size) gives exactly so many bytes', async () => {
    const stream = fromNode(core.Readable.from([Buffer.from('ab'), Buffer.from('cdefg')]))
    const pieces = []
    stream.on('readable', () => {
      for (let piece = stream.read(3); piece; piece = stream.read(3)) pieces.push(String(piece))
    })
    await closed(stream)
    expect(pieces).toEqual(['abc', 'def', 'g'])
  })

  test('takes a signal', async () => {
    const node = new core.PassThrough()
    const error = await closed(fromNode(node, { signal: AbortSignal.abort(boom) }))
    expect(error).toMatchObject({ code: 'ABORTED', cause: boom })
    expect(node.errored).toBe(error)
  })

  test('takes an encoding and a map, and fails if the map throws', async () => {
    const node = core.Readable.from([Buffer.from('1'), Buffer.from('{'), Buffer.from('3')])
    const { chunks, error } = await readOut(fromNode(node, { encoding: 'utf8', map: JSON.parse }))
    expect(chunks).toEqual([1])
    expect(error).toBeInstanceOf(SyntaxError)
  })

  test('an endless source that never waits lets timers run', async () => {
    const node = new core.Readable({ objectMode: true, read: () => node.push(1) })
    const stream = fromNode(node).resume()
    setTimeout(() => stream.destroy(boom), 20)
    expect(await closed(stream)).toBe(boom)
  })
})

describe('a Node source that is slow to close', () => {
  const makeSource = () =>
    new core.Readable({
      objectMode: true,
      read: idle,
      destroy: (error, done) => setImmediate(() => setImmediate(done, error))
    })

  test.each(['before', 'after'])('is cut short by a destroy %s it is bridged', async (when) => {
    const source = makeSource()
    if (when === 'before') source.destroy()
    const chunks = toArray(fromNode(source))
    await new Promise(process.nextTick)
    source.destroy()
    source.push('dropped')
    source.push(null)
    source.resume()
    await expect(chunks).rejects.toMatchObject(PREMATURE_CLOSE)
    expect(Object.hasOwn(source, 'destroy')).toBe(false)
  })

  test('is whole when it is destroyed after it has pushed its end', async () => {
    const source = makeSource()
    const chunks = toArray(fromNode(source))
    await new Promise(setImmediate)
    source.push('last')
    source.push(null)
    source.destroy()
    expect(await chunks).toEqual(['last'])
  })
})
