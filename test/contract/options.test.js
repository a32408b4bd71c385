import { getEventListeners } from 'node:events'
import { Duplex, pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import { fixedChunks } from '@x/streams/stages'
import { describe, expect, test, vi } from 'vitest'
import { closed, coded, events, flow, quiet, range, recorder, toArray, until } from './support.js'

const listeners = (signal) => getEventListeners(signal, 'abort').length

describe.each([Readable, Writable, Transform])('the signal of %o', (Class) => {
  test('destroys it at once with ABORTED, whose cause is the reason', async () => {
    const controller = new AbortController()
    const stream = new Class({ signal: controller.signal })
    controller.abort('enough')
    expect(stream.destroying).toBe(true)
    expect(await closed(stream)).toMatchObject({ code: 'ABORTED', cause: 'enough' })
    expect(listeners(controller.signal)).toBe(0)
  })

  test('does so when it was aborted before, once the subclass is constructed', async () => {
    const log = []
    class Custom extends Class {
      ready = true
      _open() {
        log.push('_open')
      }
      _predestroy() {
        log.push(`_predestroy ${this.ready}`)
      }
      async _destroy() {
        log.push('_destroy')
      }
    }
    const stream = new Custom({ signal: AbortSignal.abort('enough'), eagerOpen: true })
    events(stream, log)
    expect(await closed(stream)).toMatchObject({ code: 'ABORTED', cause: 'enough' })
    expect(log).toEqual(['_predestroy true', '_destroy', 'error', 'close'])
  })
})

describe('a signal', () => {
  test('is followed until close, and then loses its listener', async () => {
    const { signal } = new AbortController()
    const stream = new Duplex({ signal }).end()
    await until(() => stream.writableFinished)
    expect(listeners(signal)).toBe(1)
    stream.resume().push(null)
    await closed(stream)
    await quiet()
    expect(listeners(signal)).toBe(0)
  })

  test('that many streams share reaches all that are left, and those that come later', async () => {
    const controller = new AbortController()
    const make = () => new Writable({ signal: controller.signal })
    await closed(make().end())
    const streams = range(20).map(make)
    await closed(streams.pop().end())
    controller.abort()
    for (const error of await Promise.all(streams.map(closed))) expect(error.code).toBe('ABORTED')
    expect(listeners(controller.signal)).toBe(0)
  })
})

describe('an option', () => {
  const FUNCTIONS = `open read write writev final transform flush predestroy destroy map mapReadable
    mapWritable byteLength byteLengthReadable byteLengthWritable`.split(/\s+/)
  const BAD = [
    ...FUNCTIONS.map((name) => [name, 'text']),
    ...[-1, NaN, '16'].map((value) => ['highWaterMark', value]),
    ...[0, -1, '2'].flatMap((value) => [
      ['maxBatchSize', value],
      ['maxBatchBytes', value]
    ]),
    ['signal', {}],
    ['eagerOpen', 'yes'],
    ['encoding', 'klingon']
  ]

  test.each(BAD)('%s of %o throws BAD_ARGUMENT that names it', (name, value) => {
    const make = () => new Transform({ [name]: value })
    expect(make).toThrow(expect.objectContaining(coded('BAD_ARGUMENT')))
    expect(make).toThrow(new RegExp(`\\b${name}\\b`))
  })

  test('that is bad leaves nothing behind', async () => {
    const [{ signal }, open] = [new AbortController(), vi.fn()]
    expect(() => new Transform({ signal, open, eagerOpen: true, flush: 1 })).toThrow('flush')
    await quiet()
    expect([listeners(signal), open.mock.calls]).toEqual([0, []])
  })

  test.each([null, undefined])('of %s is not given', async (value) => {
    const stream = new Transform(Object.fromEntries(BAD.map(([name]) => [name, value])))
    expect(stream).toMatchObject({ readableHighWaterMark: 16384, writableHighWaterMark: 16384 })
    expect(await toArray(stream.end('a'))).toEqual(['a'])
    expect(await toArray(new Transform(value).end('a'))).toEqual(['a'])
  })

  test('that is unknown is ignored', async () => {
    const stream = new Transform({ objectMode: true, autoDestroy: false, colour: 7 })
    expect(await toArray(stream.end('a'))).toEqual(['a'])
    expect(stream.destroyed).toBe(true)
    expect(stream).not.toHaveProperty('colour')
  })

  test.each([
    [{ map: (text) => `${text}m` }, 'amm'],
    [{ map: (text) => `${text}m`, mapWritable: (text) => `${text}w` }, 'awm'],
    [{ map: (text) => `${text}m`, mapReadable: (text) => `${text}r` }, 'amr']
  ])('for one side overrides map: %o', async (options, expected) => {
    expect(await toArray(new Transform(options).end('a'))).toEqual([expected])
  })

  test.each([
    [{ byteLength: () => 3 }, [3, 3]],
    [{ byteLength: () => 3, byteLengthReadable: () => 5 }, [5, 3]],
    [{ byteLength: () => 3, byteLengthWritable: () => 7 }, [3, 7]],
    [{ map: (text) => text.repeat(4), byteLength: (text) => text.length }, [4, 4]]
  ])('for one side overrides byteLength, which sees the mapped chunk: %o', (options, expected) => {
    const stream = new Duplex(options)
    stream.push('a')
    stream.write('a')
    expect([stream.readableLength, stream.writableLength]).toEqual(expected)
  })

  test('of pipe or iterator is checked before anything flows', async () => {
    const [source, sink] = [Readable.from(['a']), recorder()]
    expect(() => source.pipe(sink, { end: 'no' })).toThrow(/\bend\b/)
    expect(() => source.pipe(sink, { cork: 1 })).toThrow(/\bcork\b/)
    expect(() => source.pipe(sink, {}, 'later')).toThrow(/\bcallback\b/)
    expect(() => source.iterator({ destroyOnReturn: 0 })).toThrow(/\bdestroyOnReturn\b/)
    for (const destination of [undefined, {}, new Readable(), { write() {} }]) {
      expect(() => source.pipe(destination)).toThrow(expect.objectContaining(coded('BAD_ARGUMENT')))
    }
    const chunks = flow(source)
    await closed(source)
    expect([chunks, sink.chunks]).toEqual([['a'], []])
  })
})

test.each([
  ['URL', new URL('data:,')],
  ['Object', Object.create(null)],
  ['"text"', 'text'],
  ['-7', -7]
])('a value of the wrong kind is named in the error: %s', async (name, value) => {
  const message = new RegExp(`, got ${name}$`)
  await expect(pipelinePromise([1], value, new Writable())).rejects.toThrow(message)
  expect(() => fixedChunks(value)).toThrow(message)
})
