// Streams with our API that are not instances of our classes.
import { createRequire } from 'node:module'
import { finished, pipeline } from 'node:stream/promises'
import { fromNode, toNode, toWeb } from '@x/compat'
import { Duplex, pipelinePromise, Readable, Writable } from '@x/streams'
import { describe, expect, test, vi } from 'vitest'
import { closed, toArray } from '../support/streams.js'
import { readOut, steady, until, written } from './helpers.js'

const require = createRequire(import.meta.url)
// The tests import the source, so the build is a second copy.
const libraries = { streamx: require('streamx'), 'a second copy': require('@x/streams') }
const boom = new Error('boom')
const objects = { objectMode: true }
const numbers = Array.from({ length: 100 }, (_, i) => i)

/** Each bridge's result, used in the same words. A write resolves to its error, or to `null`. */
const byCallbacks = (stream) => ({
  chunks: stream,
  write: (chunk) => written(stream, chunk).then((error) => error ?? null),
  end: () => closed(stream.end()),
  destroy(error) {
    stream.destroy(error)
    return closed(stream)
  }
})
const bridges = {
  toNode: (stream) => byCallbacks(toNode(stream, objects).on('error', () => {})),
  fromNode: (stream) => byCallbacks(fromNode(stream).on('error', () => {})),
  toWeb(stream) {
    const web = toWeb(stream)
    const writer = web.getWriter?.()
    const outcome = (promise) => promise.catch((error) => error)
    return {
      chunks: web,
      write: (chunk) => outcome(writer.write(chunk).then(() => null)),
      end: () => outcome(writer.close()),
      destroy: (error) => (writer ? writer.abort(error) : web.cancel(error))
    }
  }
}

describe.each(Object.entries(libraries))('%s', (_name, lib) => {
  test('has classes of its own', () => {
    expect(new lib.Readable()).not.toBeInstanceOf(Readable)
  })

  describe.each(Object.entries(bridges))('through %s', (_bridge, cross) => {
    test('is read in order, and closes', async () => {
      const source = lib.Readable.from(numbers)
      expect(await toArray(cross(source).chunks)).toEqual(numbers)
      await until(() => source.destroyed)
    })

    test('is not read before it is asked, and little ahead', async () => {
      let reads = 0
      const source = new lib.Readable({
        read(done) {
          source.push(reads++)
          done()
        }
      })
      const { chunks } = cross(source)
      expect(await steady(() => reads)).toBe(0)
      await chunks[Symbol.asyncIterator]().next()
      expect(await steady(() => reads)).toBeLessThan(60)
    })

    test.each(['read', 'destroy'])('fails its reader with the error of _%s', async (hook) => {
      const read = (done) => done(null, source.push(null))
      const source = new lib.Readable({ read, [hook]: (done) => done(boom) })
      const { chunks } = cross(source)
      // Node's iterator is over at `end`, so the error of closing comes as an event.
      const error = (await readOut(chunks)).error ?? (await closed(chunks))
      expect(error).toBe(boom)
    })

    test('destroyed without an error, is no clean end', async () => {
      const source = new lib.Readable()
      const reading = readOut(cross(source).chunks)
      source.destroy()
      expect((await reading).error.code).toMatch(/PREMATURE_CLOSE|STREAM_DESTROYED/)
    })

    test('reports a write when its hook is done, and with its error', async () => {
      const held = []
      const sink = new lib.Writable({ write: (_chunk, done) => held.push(done) })
      const { write } = cross(sink)
      const settled = vi.fn()
      const first = write('a').then(settled)
      await until(() => held.length === 1)
      expect(await steady(() => settled.mock.calls.length)).toBe(0)
      held[0]()
      await first
      expect(settled).toHaveBeenCalledWith(null)
      expect(sink._writableState.highWaterMark).toBe(16384)

      const second = write('b')
      await until(() => held.length === 2)
      held[1](boom)
      expect(await second).toBe(boom)
    })

    test('is written in order, empty chunks between, and finishes', async () => {
      const got = []
      const sink = new lib.Writable({ writev: (batch, done) => done(null, got.push(...batch)) })
      const { write, end } = cross(sink)
      const chunks = [Buffer.of(1), Buffer.of(), Buffer.of(2), Buffer.of(), Buffer.of(3)]
      expect(await Promise.all(chunks.map(write))).toEqual(chunks.map(() => null))
      expect(await end()).toBeUndefined()
      expect([Buffer.concat(got), sink.destroyed]).toEqual([Buffer.of(1, 2, 3), true])
    })

    test.each(['final', 'destroy'])('fails its writer with the error of _%s', async (hook) => {
      expect(await cross(new lib.Writable({ [hook]: (done) => done(boom) })).end()).toBe(boom)
    })

    test('refuses a write after something else has ended it', async () => {
      const sink = new lib.Writable()
      const { write } = cross(sink)
      sink.end()
      expect(await write('late')).toBeInstanceOf(Error)
    })

    test.each(['Readable', 'Writable'])('a %s is destroyed with the reason', async (kind) => {
      const destroy = vi.fn((done) => done())
      const stream = new lib[kind]({ destroy })
      await cross(stream).destroy(boom)
      expect([stream.destroyed, lib.getStreamError(stream)]).toEqual([true, boom])
      expect(destroy).toHaveBeenCalledOnce()
    })
  })

  test('a transform runs in the pipelines of all three kinds', async () => {
    const doubler = () => new lib.Transform({ transform: (n, done) => done(null, n * 2) })
    const results = await Promise.all([
      pipeline(numbers.slice(1), toNode(doubler(), objects), toArray),
      pipelinePromise(numbers.slice(1), fromNode(doubler()), toArray),
      toArray(ReadableStream.from(numbers.slice(1)).pipeThrough(toWeb(doubler())))
    ])
    for (const result of results) expect(result).toEqual(numbers.slice(1).map((n) => n * 2))
  })

  test.each(Object.entries({ Readable, Writable, Duplex }))(
    'fromNode gives our %s',
    (kind, Kind) => {
      expect(fromNode(new lib[kind]()).constructor).toBe(Kind)
    }
  )

  test('a stream that failed long before settles the bridge', async () => {
    const stream = new lib.Duplex().on('error', () => {})
    stream.destroy(boom)
    await until(() => stream.destroyed)
    await expect(finished(toNode(stream))).rejects.toBe(boom)
    expect(await closed(fromNode(stream))).toBe(boom)
    expect((await readOut(toWeb(stream).readable)).error).toBe(boom)
  })
})
