import { once } from 'node:events'
import * as core from 'node:stream'
import { text } from 'node:stream/consumers'
import { finished, pipeline } from 'node:stream/promises'
import { createGunzip, createGzip } from 'node:zlib'
import { toNode } from '@x/compat'
import { Duplex, PassThrough, Readable, Transform, Writable } from '@x/streams'
import { describe, expect, test, vi } from 'vitest'
import { closed, counter, recorder, toArray, turn } from '../support/streams.js'
import { BAD_ARGUMENT, listenersOf, readOut, steady, until, written } from './helpers.js'

const boom = new Error('boom')
const objects = { objectMode: true }

describe.each(Object.entries({ Readable, Writable, Duplex }))('toNode of a %s', (kind, Kind) => {
  test('is that class of node:stream, and leaves the stream unopened', async () => {
    const open = vi.fn()
    expect(toNode(new Kind({ open })).constructor).toBe(Reflect.get(core, kind))
    expect(await steady(() => open.mock.calls.length)).toBe(0)
  })

  describe.each([boom, undefined])('with destroy(%s)', (error) => {
    test.each(['ours', 'node'])('on %s, closes both once, and leaves no listener', async (end) => {
      const destroy = vi.fn((done) => done())
      const ours = new Kind({ destroy })
      const node = toNode(ours)
      const closing = closed(node)
      node.resume?.()
      await turn()
      ;({ ours, node })[end].destroy(error)
      expect(await closing).toBe(error)
      expect([ours.destroyed, ours.errored]).toEqual([true, error ?? null])
      expect(destroy).toHaveBeenCalledOnce()
      expect(listenersOf(ours)).toEqual({})
    })

    test('long before, settles', async () => {
      const ours = new Kind()
      ours.destroy(error)
      await closed(ours)
      await expect(finished(toNode(ours))).rejects.toMatchObject(
        error ?? { code: 'ERR_STREAM_PREMATURE_CLOSE' }
      )
    })
  })

  test('that is done settles', async () => {
    const ours = new Kind()
    ours.push?.(null)
    ours.resume?.()
    ours.end?.()
    await closed(ours)
    expect(await closed(toNode(ours))).toBeUndefined()
  })

  test('reports an error in _destroy', async () => {
    const node = toNode(new Kind({ destroy: (done) => done(boom) }))
    expect(await closed(node.destroy())).toBe(boom)
  })
})

describe('reading from toNode', () => {
  test('read(size) and unshift work on bytes', async () => {
    const node = toNode(Readable.from(['ab', '', new Uint8Array([99, 100]), 'efg']))
    let head = node.read(3)
    for (; head === null; head = node.read(3)) await once(node, 'readable')
    expect(head).toEqual(Buffer.from('abc'))
    node.unshift(head.subarray(1))
    expect(await text(node)).toBe('bcdefg')
  })

  test('setEncoding joins a character that comes byte by byte', async () => {
    const bytes = [...Buffer.from('€')].map((byte) => Buffer.of(byte))
    const node = toNode(Readable.from(bytes, { highWaterMark: 0 })).setEncoding('utf8')
    expect(await toArray(node)).toEqual(['€'])
  })

  test('wrap, compose and Readable.toWeb work', async () => {
    const make = () => toNode(Readable.from(['a', 'b']))
    const upper = new Transform({ transform: async (chunk) => String(chunk).toUpperCase() })
    expect(await text(new core.Readable().wrap(make()))).toBe('ab')
    expect(await text(make().compose(toNode(upper)))).toBe('AB')
    expect(await text(core.Readable.toWeb(make()))).toBe('ab')
  })

  test('objectMode carries any value', async () => {
    const values = [{}, 0, '', false, undefined, 'last']
    expect(await toArray(toNode(Readable.from(values), objects))).toEqual(values)
  })

  test('without it, an object fails both streams with a message that names it', async () => {
    const ours = Readable.from(['fine', {}])
    const { error } = await readOut(toNode(ours))
    expect(error).toMatchObject({ ...BAD_ARGUMENT, message: expect.stringMatching(/objectMode/) })
    expect(ours.errored).toBe(error)
  })

  test('a stalled consumer bounds what is read', async () => {
    const source = counter()
    toNode(source, objects).pipe(new core.Writable({ ...objects, write() {} }))
    await until(() => source.reads > 0)
    expect(await steady(() => source.reads)).toBeLessThan(50)
  })

  test.each([undefined, turn])('what came before an error arrives first (%#)', async (pause) => {
    function* failing() {
      yield* [1, 2, 3]
      throw boom
    }
    const result = await readOut(toNode(Readable.from(failing()), objects), pause)
    expect(result).toEqual({ chunks: [1, 2, 3], error: boom })
  })

  test('an endless source that never waits lets timers run', async () => {
    const node = toNode(counter(), objects).resume()
    setTimeout(() => node.destroy(boom), 20)
    expect(await closed(node)).toBe(boom)
  })
})

describe('writing to toNode', () => {
  test('a burst under nested corks reaches _writev as one batch', async () => {
    const batches = []
    const node = toNode(new Writable({ writev: async (batch) => batches.push(batch.join(' ')) }))
    node.cork()
    node.cork()
    for (const chunk of 'abc') node.write(chunk)
    node.uncork()
    expect(await steady(() => batches.length)).toBe(0)
    node.uncork()
    await finished(node.end())
    expect(batches).toEqual(['a b c'])
  })

  test('encodings become bytes', async () => {
    const sink = recorder()
    const node = toNode(sink)
    node.write('ff', 'hex')
    await finished(node.setDefaultEncoding('base64').end('AQ=='))
    expect(sink.chunks).toEqual([Buffer.of(255), Buffer.of(1)])
  })

  test('a callback waits for our hook, and gets its error', async () => {
    const held = []
    const node = toNode(new Writable({ write: (_chunk, done) => held.push(done) }))
    const callback = vi.fn()
    expect(node.write(Buffer.alloc(1 << 20), callback)).toBe(false)
    await until(() => held.length === 1)
    expect(await steady(() => callback.mock.calls.length)).toBe(0)
    held[0](boom)
    expect(await closed(node)).toBe(boom)
    expect(callback).toHaveBeenCalledExactlyOnceWith(boom)
  })

  test.each(['final', 'destroy'])('an error in _%s fails a pipeline', async (hook) => {
    const node = toNode(recorder({ [hook]: (done) => done(boom) }))
    await expect(pipeline(['x'], node)).rejects.toBe(boom)
  })

  test.each(['write', 'end'])('%s throws for an object, and names objectMode', async (method) => {
    const node = toNode(recorder())
    expect(() => node[method]({})).toThrow(/objectMode/)
    expect(await written(node, 'still fine')).toBe(null)
  })

  test('a duplex is half-open', async () => {
    const ours = new Duplex()
    const node = toNode(ours)
    await once(node.end('x'), 'finish')
    ours.push('reply')
    ours.push(null)
    expect(await text(node)).toBe('reply')
  })

  test('a transform runs between the stages of a Node pipeline', async () => {
    const lines = Array.from({ length: 5000 }, (_, i) => `${i}\n`)
    const sink = recorder()
    await pipeline(
      toNode(Readable.from(lines)),
      createGzip(),
      toNode(new PassThrough()),
      createGunzip(),
      toNode(sink)
    )
    expect(sink.chunks.join('')).toBe(lines.join(''))
  })
})

test.each([
  [null],
  [{}],
  [new core.Readable()],
  [new Readable(), 'objects'],
  [new Readable(), { objectMode: 1 }]
])('toNode refuses a wrong argument (%#)', (...values) => {
  expect(() => toNode(...values)).toThrow(expect.objectContaining(BAD_ARGUMENT))
})
