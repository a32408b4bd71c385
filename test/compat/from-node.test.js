import { createRequire } from 'node:module'
import * as core from 'node:stream'
import { fromNode } from '@x/compat'
import { Duplex, drained, pipelinePromise, Readable, Writable } from '@x/streams'
import { describe, expect, test, vi } from 'vitest'
import { closed, recorder, sleep, toArray, turn } from '../support/streams.js'
import { listenersOf, PREMATURE_CLOSE, readOut, steady, until, written } from './helpers.js'

const require = createRequire(import.meta.url)
const generations = {
  'node:stream': core,
  'readable-stream 4': require('readable-stream'),
  'readable-stream 3': require('readable-stream-3'),
  'readable-stream 2': require('readable-stream-2')
}
const boom = new Error('boom')
const idle = () => {}

describe.each(Object.entries(generations))('fromNode over %s', (_name, lib) => {
  function numbers(Kind = lib.Readable, limit = Infinity) {
    const node = new Kind({
      objectMode: true,
      read: () => node.push(node.reads < limit ? node.reads++ : null),
      write: (_chunk, _encoding, done) => done()
    })
    node.reads = 0
    return node
  }

  function batchSink(options) {
    const keep = (chunks, done) => {
      node.batches.push(chunks.map(String))
      done()
    }
    const node = new lib.Writable({
      write: (chunk, _encoding, done) => keep([chunk], done),
      writev: (entries, done) =>
        keep(
          entries.map(({ chunk }) => chunk),
          done
        ),
      ...options
    })
    node.batches = []
    return node
  }

  /** readable-stream 2 never says that it has closed, so it keeps a guard against a late error. */
  function listenersLeftOn(node) {
    const { error, ...others } = listenersOf(node)
    return error === 1 && lib === generations['readable-stream 2'] ? others : listenersOf(node)
  }

  const stalled = {
    Readable: (options) => new lib.Readable({ read: idle, ...options }),
    Writable: (options) => new lib.Writable({ write: idle, ...options }),
    Duplex: (options) => new lib.Duplex({ read: idle, write: idle, ...options })
  }

  describe.each(Object.entries(stalled))('a %s', (kind, make) => {
    test('gives the same kind of stream', () => {
      expect(fromNode(make()).constructor).toBe({ Readable, Writable, Duplex }[kind])
    })

    test('passes its error on while nobody reads or writes', async () => {
      const node = make()
      const stream = fromNode(node)
      node.destroy(boom)
      expect(await closed(stream)).toBe(boom)
    })

    test('destroyed without an error, is a premature close', async () => {
      const node = make()
      const stream = fromNode(node)
      node.destroy()
      expect(await closed(stream)).toMatchObject(PREMATURE_CLOSE)
    })

    test('that only emits an error is destroyed, and emits it no second time', async () => {
      const node = make()
      const onError = vi.fn()
      const stream = fromNode(node.on('error', onError))
      node.emit('error', boom)
      expect(await closed(stream)).toBe(boom)
      expect(node.destroyed).toBe(true)
      expect(onError).toHaveBeenCalledOnce()
    })

    test.each([boom, undefined])('is destroyed once by destroy(%s), in mid-hook', async (error) => {
      const destroy = vi.fn((reason, done) => done(reason))
      const node = make({ destroy })
      const before = { listeners: listenersOf(node), destroy: node.destroy }
      const stream = fromNode(node)
      stream.resume?.()
      stream.write?.('x')
      await turn()
      stream.destroy(error)
      expect(await closed(stream)).toBe(error)
      expect(destroy.mock.calls.map(([reason]) => reason)).toEqual([error ?? null])
      expect(listenersLeftOn(node)).toEqual(before.listeners)
      expect(node.destroy).toBe(before.destroy)
    })

    test('may take its time to emit the error that it was destroyed with', async () => {
      const node = make({ destroy: (reason, done) => setTimeout(done, 5, reason) })
      const before = listenersOf(node)
      const stream = fromNode(node)
      stream.destroy(boom)
      expect(await closed(stream)).toBe(boom)
      await sleep(10)
      expect(listenersLeftOn(node)).toEqual(before)
    })

    test('that was destroyed long ago settles', async () => {
      const node = make()
      node.destroy()
      await steady(() => node.destroyed)
      // In readable-stream 2, destroying a Writable finishes it, and no trace tells the two apart.
      const looksFinished = kind === 'Writable' && node._writableState.finished
      expect((await closed(fromNode(node)))?.code).toBe(
        looksFinished ? undefined : 'PREMATURE_CLOSE'
      )
    })

    test('that was destroyed just now gives its error', async () => {
      const node = make()
      node.destroy(boom)
      expect(await closed(fromNode(node))).toBe(boom)
    })
  })

  /** Before version 4 a stream that is done stays open, and may still be destroyed with an error. */
  const guardOn = (node) => (node.destroyed ? {} : { error: 1 })

  test('reads in order, closes, and leaves no listener', async () => {
    const node = numbers(lib.Readable, 500)
    const before = listenersOf(node)
    const stream = fromNode(node)
    expect(await toArray(stream)).toEqual(Array.from({ length: 500 }, (_, i) => i))
    expect(stream.destroyed).toBe(true)
    expect(listenersOf(node)).toEqual({ ...before, ...guardOn(node) })
  })

  test.each([
    ['read', (stream) => stream.read()],
    ['resume', (stream) => stream.resume()],
    ['pipe', (stream) => stream.pipe(recorder())],
    ['a data listener', (stream) => stream.once('data', idle)],
    ['a readable listener', (stream) => stream.on('readable', idle)],
    ['for await', (stream) => toArray(stream)]
  ])('a duplex that is written to is not read until %s asks', async (_how, ask) => {
    const node = numbers(lib.Duplex, 3)
    const stream = fromNode(node)
    expect(await written(stream, 'x')).toBe(null)
    expect(await steady(() => node.reads)).toBe(0)
    ask(stream)
    await until(() => node.reads === 3)
  })

  test('a stalled consumer bounds what is read, and still hears of an error', async () => {
    const node = numbers()
    const sink = new Writable({
      write: (_chunk, done) => sink.once('release', done),
      predestroy: () => sink.emit('release')
    })
    const piping = pipelinePromise(fromNode(node), sink)
    await until(() => node.reads > 0)
    expect(await steady(() => node.reads)).toBeLessThan(100)
    node.destroy(boom)
    await expect(piping).rejects.toBe(boom)
  })

  test('a busy loop gets all that came before the error, although the stream closes', async () => {
    const node = stalled.Readable({ objectMode: true })
    const sent = Array.from({ length: 40 }, (_, i) => i)
    for (const chunk of sent) node.push(chunk)
    const stream = fromNode(node)
    const closing = closed(stream)
    const result = await readOut(stream, () => {
      if (!node.destroyed) node.destroy(boom)
      return closing
    })
    expect(result).toEqual({ chunks: sent, error: boom })
  })

  test('a data listener gets all that came before the error', async () => {
    const node = stalled.Readable({ objectMode: true })
    const chunks = []
    const stream = fromNode(node).on('data', (chunk) => chunks.push(chunk))
    node.push(1)
    await until(() => chunks.length === 1)
    node.pause().push(2)
    node.destroy(boom)
    expect(await closed(stream)).toBe(boom)
    expect(chunks).toEqual([1, 2])
  })

  test('a stream that has ended settles', async () => {
    const node = numbers(lib.Readable, 1).resume()
    await new Promise((resolve) => node.on('end', resolve))
    await turn()
    expect(await toArray(fromNode(node))).toEqual([])
  })

  test('a stream that has finished settles, and refuses writes', async () => {
    const node = batchSink()
    await new Promise((resolve) => node.end(resolve))
    await turn()
    const stream = fromNode(node)
    const closing = closed(stream)
    expect(await written(stream, 'late')).toMatchObject({ code: 'WRITE_AFTER_END' })
    expect(await closing).toBeUndefined()
  })

  test.each([
    [{}, ['a b c d e']],
    [{ maxBatchSize: 2 }, ['a b', 'c d', 'e']],
    [{ maxBatchBytes: 3 }, ['a b c', 'd e']],
    [{ coalesce: false }, ['a', 'b', 'c', 'd', 'e']]
  ])('with %j, the writes of one tick arrive as %j', async (options, batches) => {
    const node = batchSink()
    const before = listenersOf(node)
    const stream = fromNode(node, options)
    for (const chunk of 'abcde') stream.write(chunk)
    expect(await closed(stream.end())).toBeUndefined()
    expect(node.batches.map((batch) => batch.join(' '))).toEqual(batches)
    expect(node._writableState.finished).toBe(true)
    expect(listenersOf(node)).toEqual({ ...before, ...guardOn(node) })
  })

  test('a callback and drained() wait for the Node stream', async () => {
    const held = []
    const stream = fromNode(stalled.Writable({ write: (_c, _e, done) => held.push(done) }))
    const callback = vi.fn()
    const onDrained = vi.fn()
    stream.write('x', callback)
    const draining = drained(stream).then(onDrained)
    await until(() => held.length === 1)
    expect(await steady(() => callback.mock.calls.length + onDrained.mock.calls.length)).toBe(0)
    held[0]()
    await draining
    expect(callback).toHaveBeenCalledExactlyOnceWith(null)
    expect(onDrained).toHaveBeenCalledWith(true)
  })

  test('the late callback of a quick write does not complete a slow one', async () => {
    const write = (chunk, _encoding, done) => String(chunk) === 'quick' && done()
    const stream = fromNode(stalled.Writable({ write }))
    const outcomes = []
    for (const chunk of ['quick', 'slow']) stream.write(chunk, (error) => outcomes.push(error))
    await until(() => outcomes.length > 0)
    await steady(() => outcomes.length)
    expect(outcomes).toEqual([null])
  })

  test('each callback tells whether its own chunk was written', async () => {
    const write = (chunk, _encoding, done) => done(String(chunk) === 'b' ? boom : null)
    const stream = fromNode(stalled.Writable({ write }))
    const closing = closed(stream)
    const outcomes = await Promise.all([...'abc'].map((chunk) => written(stream, chunk)))
    expect(outcomes).toEqual([null, boom, boom])
    expect(await closing).toBe(boom)
  })

  test('writes that are pending when it dies get an error', async () => {
    const node = stalled.Writable()
    const stream = fromNode(node).on('error', idle)
    const outcomes = Promise.all([written(stream, 'a'), written(stream, 'b'), drained(stream)])
    await turn()
    node.destroy()
    expect(await outcomes).toMatchObject([PREMATURE_CLOSE, PREMATURE_CLOSE, false])
  })

  test('an error in final is reported', async () => {
    const stream = fromNode(batchSink({ final: (done) => setImmediate(done, boom) }))
    expect(await closed(stream.end('x'))).toBe(boom)
  })

  test('a transform runs in a pipeline', async () => {
    const transform = (chunk, _encoding, done) => done(null, chunk * 2)
    const doubler = fromNode(new lib.Transform({ objectMode: true, transform }))
    const input = Array.from({ length: 100 }, (_, i) => i + 1)
    const sink = recorder()
    await pipelinePromise(Readable.from(input), doubler, sink)
    expect(sink.chunks).toEqual(input.map((n) => n * 2))
  })
})
