import { inspect } from 'node:util'
import * as streams from '@x/streams'
import { describe, expect, test } from 'vitest'
import { closed, coded, flow, held, noop, quiet, recorder, resultOf, toArray } from './support.js'

const { Duplex, PassThrough, Readable, Stream, StreamError, Transform, Writable } = streams

describe('classes', () => {
  test('inherit from each other as those of streamx do', () => {
    for (const Parent of [Transform, Duplex, Readable, Stream]) {
      expect(new PassThrough()).toBeInstanceOf(Parent)
    }
    expect(new Writable()).toBeInstanceOf(Stream)
    expect(new Writable()).not.toBeInstanceOf(Readable)
  })

  test('take every hook as a method or as an option, with the stream as this', async () => {
    const names = ['open', 'read', 'write', 'writev', 'final', 'transform', 'flush', 'destroy']
    const used = { method: new Set(), option: new Set() }
    const hooks = (style, only) =>
      Object.fromEntries(
        [...only, 'predestroy'].map((name) => [
          style === 'method' ? `_${name}` : name,
          function (...args) {
            if (this instanceof Stream) used[style].add(name)
            args.at(-1)?.()
          }
        ])
      )
    for (const style of ['method', 'option']) {
      for (const [Base, only] of [
        [Duplex, ['open', 'read', 'write', 'final', 'destroy']],
        [Writable, ['writev']],
        [Transform, ['transform', 'flush']]
      ]) {
        class Custom extends Base {}
        if (style === 'method') Object.assign(Custom.prototype, hooks(style, only))
        const stream = new Custom(style === 'option' ? hooks(style, only) : null)
        await new Promise((resolve) => stream.end('a', resolve))
        stream.destroy()
      }
      expect(used[style]).toEqual(new Set([...names, 'predestroy']))
    }
  })

  test('work without any hook', async () => {
    expect(await closed(new Writable().end('a'))).toBeUndefined()
    expect(await toArray(new Transform().end('a'))).toEqual(['a'])
  })
})

describe('errors', () => {
  test.each([
    'STREAM_DESTROYED',
    'PREMATURE_CLOSE',
    'ABORTED',
    'BAD_ARGUMENT',
    'WRITE_AFTER_END',
    'LIMIT_EXCEEDED'
  ])('StreamError.%s makes an error with that code', (code) => {
    expect(StreamError[code]()).toBeInstanceOf(StreamError)
    expect(StreamError[code]()).toBeInstanceOf(Error)
    expect(StreamError[code]()).toMatchObject({ code, name: 'StreamError' })
  })

  test('the errors subpath gives the class, to require and to import', async () => {
    const same = await resultOf(({ StreamError }) => {
      const imported = new Function('return import("@x/streams/errors")')()
      return imported.then((module) =>
        [require('@x/streams/errors'), module.default].map((each) => each === StreamError)
      )
    })
    expect(same).toEqual([true, true])
  })
})

describe('predicates', () => {
  test('isStream and isStreamx know our streams from other values', () => {
    for (const is of [streams.isStream, streams.isStreamx]) {
      expect([new Readable(), new Writable(), {}].map(is)).toEqual([true, true, false])
    }
  })

  test('isEnding, isEnded, isFinishing and isFinished follow each side', async () => {
    const { isEnding, isEnded, isFinishing, isFinished } = streams
    const stream = new Duplex()
    const state = () => [isEnding, isEnded, isFinishing, isFinished].map((is) => is(stream))
    expect(state()).toEqual([false, false, false, false])
    stream.push(null)
    expect(state()).toEqual([true, false, false, false])
    await new Promise((resolve) => stream.resume().on('end', resolve))
    stream.end()
    expect(state()).toEqual([false, true, true, false])
    await closed(stream)
    expect(state()).toEqual([false, true, false, true])
  })

  test.each([
    ['read', (stream) => stream.read()],
    ['resume', (stream) => stream.resume()],
    ['write', (stream) => stream.write('a')],
    ['end', (stream) => stream.end()],
    ['destroy', (stream) => stream.destroy()]
  ])('isDisturbed is true from %s on', async (_, use) => {
    const stream = new Duplex()
    expect(streams.isDisturbed(stream)).toBe(false)
    use(stream)
    expect(streams.isDisturbed(stream)).toBe(true)
    await quiet()
    expect(streams.isDisturbed(stream)).toBe(true)
  })

  test('getStreamError gives the error, and a plain destroy only with all', () => {
    const [failed, plain, error] = [new Readable().on('error', noop), new Writable(), new Error()]
    expect(streams.getStreamError(failed, { all: true })).toBeNull()
    failed.destroy(error)
    plain.destroy()
    expect(streams.getStreamError(failed)).toBe(error)
    expect(streams.getStreamError(plain)).toBeNull()
    expect(streams.getStreamError(plain, { all: true })).toMatchObject(coded('STREAM_DESTROYED'))
  })

  test('isBackpressured asks the write side if there is one, else the read side', () => {
    const [duplex, readable] = [
      new Duplex({ highWaterMark: 1 }),
      new Readable({ highWaterMark: 1 })
    ]
    expect([duplex, readable].map(streams.isBackpressured)).toEqual([false, false])
    duplex.push('a')
    readable.push('a')
    expect([duplex, readable].map(streams.isBackpressured)).toEqual([false, true])
    expect(Readable.isBackpressured(duplex)).toBe(true)
    expect(Writable.isBackpressured(duplex)).toBe(false)
    duplex.write('a')
    expect([streams, Writable].map((owner) => owner.isBackpressured(duplex))).toEqual([true, true])
  })

  test.each(['destroy', 'end'])('a stream is backpressured after %s', (method) => {
    const stream = new Duplex()
    stream[method]()
    expect(Writable.isBackpressured(stream)).toBe(true)
    expect(Readable.isBackpressured(stream)).toBe(method === 'destroy')
  })

  test('Readable.isPaused is true unless the stream flows', () => {
    const stream = new Readable()
    expect(Readable.isPaused(stream)).toBe(true)
    expect(Readable.isPaused(stream.resume())).toBe(false)
    expect(Readable.isPaused(stream.pause())).toBe(true)
    stream.pipe(recorder())
    expect(Readable.isPaused(stream)).toBe(false)
  })
})

describe("Node's accessors", () => {
  test('describe the read side', async () => {
    const stream = new Readable()
    expect(stream).toMatchObject({ readableHighWaterMark: 16384, readableFlowing: null })
    expect(new Readable({ highWaterMark: 0 }).readableHighWaterMark).toBe(0)
    expect(stream.isPaused()).toBe(false)
    stream.push(new Uint8Array(5))
    stream.push(null)
    stream.pause()
    expect(stream).toMatchObject({
      readableLength: 5,
      readableFlowing: false,
      readableEnded: false
    })
    expect(stream.isPaused()).toBe(true)
    flow(stream)
    expect(stream).toMatchObject({ readableFlowing: true, closed: false })
    await closed(stream)
    expect(stream).toMatchObject({ readableLength: 0, readableEnded: true, closed: true })
    expect(stream.errored).toBeNull()
  })

  test.each([Writable, Duplex])('describe the write side of %o', async (Class) => {
    const stream = new Class({ highWaterMark: 8 })
    stream.cork()
    stream.write(new Uint8Array(5))
    expect(stream).toMatchObject({ writableHighWaterMark: 8, writableLength: 5, writableCorked: 1 })
    expect(stream).toMatchObject({ writableNeedDrain: false, writableEnded: false })
    stream.write(new Uint8Array(5))
    expect(stream.writableNeedDrain).toBe(true)
    stream.end()
    expect(stream).toMatchObject({ writableEnded: true, writableFinished: false })
    await new Promise((resolve) => stream.on('finish', resolve))
    expect(stream).toMatchObject({ writableFinished: true, writableNeedDrain: false })
    expect(stream.writableLength).toBe(0)
  })

  test('errored is the error from the call of destroy on', () => {
    const [stream, error] = [new Writable().on('error', noop), new Error()]
    stream.destroy(error)
    expect(stream.errored).toBe(error)
  })

  test('asyncDispose destroys, and resolves at close or when closed already', async () => {
    const destroy = held()
    const stream = new Readable({ destroy })
    const disposed = stream[Symbol.asyncDispose]().then(() => stream.closed)
    ;(await destroy.reached())()
    expect(await disposed).toBe(true)
    await stream[Symbol.asyncDispose]()
    expect(destroy.payloads).toHaveLength(1)
  })
})

test('a printed stream shows how far it has come', async () => {
  const [open, final, destroy] = [held(), held(), held()]
  const stream = new Duplex({ highWaterMark: 4096, open, final, destroy })
  expect(inspect(stream)).toBe('Duplex <unused, write 0/4096, read 0/4096>')
  stream.push('out')
  stream.end('in')
  const opened = await open.reached()
  expect(inspect(stream)).toBe('Duplex <opening, write 1024/4096 ending, read 1024/4096>')
  opened()
  const finalized = await final.reached()
  expect(inspect(stream)).toBe('Duplex <open, write 0/4096 ending, read 1024/4096>')
  finalized()
  await quiet()
  stream.destroy(new Error('boom'))
  const dying = 'Duplex <destroying, write 0/4096 done, read 1024/4096, Error: boom>'
  expect(inspect(stream)).toBe(dying)
  const released = await destroy.reached()
  expect(inspect(stream)).toBe(dying)
  released()
  await closed(stream)
  expect(inspect(stream)).toBe('Duplex <closed, write 0/4096 done, read 0/4096, Error: boom>')
  expect(inspect(new Readable())).toBe('Readable <unused, read 0/16384>')
})
