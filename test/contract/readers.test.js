import * as node from 'node:stream'
import { PassThrough, pipelinePromise, Readable, Writable } from '@x/streams'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { closed, counter, flow, held, quiet, range, recorder, toArray, turn } from './support.js'

describe('a loop beside other readers', () => {
  test('gets every chunk, and so do a listener and a pipe', async () => {
    const source = Readable.from(range(60))
    const [heard, sink, got] = [flow(source), source.pipe(recorder()), []]
    for await (const n of source) got.push(await turn().then(() => n))
    await closed(sink)
    expect([got, heard, sink.chunks]).toEqual([range(60), range(60), range(60)])
  })

  test('holds the source to its pace, until it is left', async () => {
    const source = Readable.from(range(60))
    const heard = flow(source)
    const iterator = source.iterator({ destroyOnReturn: false })
    await iterator.next()
    await quiet()
    expect(heard).toEqual([0])
    await iterator.return()
    await closed(source)
    expect(heard).toEqual(range(60))
  })

  test('goes no faster than a pipe', async () => {
    const [source, write] = [counter(), held()]
    source.pipe(new Writable({ write, highWaterMark: 1 }), () => {})
    let count = 0
    const loop = (async () => {
      for await (const _ of source) if (++count === 3) return
    })()
    for (const step of [1, 2]) {
      const done = await write.reached(step)
      await quiet()
      expect(count).toBe(step)
      done()
    }
    await loop
  })

  test('of a function stage misses nothing before it starts, or between two loops', async () => {
    const source = Readable.from(range(40))
    const heard = flow(source)
    const got = await pipelinePromise(source, async (chunks) => {
      await quiet()
      const value = await (async () => {
        for await (const first of chunks) return first
      })()
      await quiet()
      return [value, ...(await toArray(chunks))]
    })
    expect([got, heard]).toEqual([range(40), range(40)])
  })
})

describe('read(size)', () => {
  /** Reads pieces of these sizes, round and round, until the end. */
  function frames(stream, sizes) {
    const pieces = []
    const next = () => stream.read(sizes[pieces.length % sizes.length])
    stream.on('readable', () => {
      for (let piece = next(); piece !== null; piece = next()) pieces.push(piece)
    })
    return closed(stream).then(() => pieces)
  }

  test("cuts bytes as Node's does, above the mark too", () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 4 })
    const chunks = fc.array(fc.uint8Array({ minLength: 1, maxLength: 30 }).map(Buffer.from))
    const property = fc.asyncProperty(chunks, sizes, fc.nat(20), async (list, each, mark) => {
      const theirs = node.Readable.from(list, { objectMode: false })
      const ours = Readable.from(list, { highWaterMark: mark })
      const pieces = frames(ours, each)
      // Without read-ahead, the first call is what asks for a chunk.
      ours.read(0)
      expect(await pieces).toEqual(await frames(theirs, each))
    })
    return fc.assert(property, { seed: 1, numRuns: 150 })
  })

  test('cuts text by characters, and shows the pieces to listeners', async () => {
    const stream = Readable.from([Buffer.from('añb'), Buffer.from('cdé')], { encoding: 'utf8' })
    const heard = flow(stream)
    expect(await frames(stream.pause(), [4])).toEqual(['añbc', 'dé'])
    expect(heard).toEqual(['añbc', 'dé'])
  })

  test('is ignored for other chunks, which also end a piece', async () => {
    const chunks = [{ length: 9 }, 'ab', [1, 2, 3, 4], 'c', Buffer.from('d')]
    expect(await frames(Readable.from(chunks), [3])).toEqual(chunks)
  })

  test('takes nothing for 0, or while too little is there', async () => {
    const stream = new Readable({ eagerOpen: true })
    stream.push(Buffer.from('abc'))
    await quiet()
    expect([stream.read(0), stream.read(4), stream.readableDidRead]).toEqual([null, null, false])
    expect([String(stream.read()), stream.readableDidRead]).toEqual(['abc', true])
  })

  test('lets the pipe into a transform go on above the mark', async () => {
    const stream = Readable.from(Array(100).fill(Buffer.alloc(1000))).pipe(new PassThrough())
    expect((await frames(stream, [60_000])).map(({ length }) => length)).toEqual([60_000, 40_000])
  })
})

test('a stream answers the questions that libraries ask', () => {
  const stream = new Readable({ encoding: 'latin1' })
  expect(stream).toMatchObject({ readableObjectMode: true, readableEncoding: 'latin1' })
  expect([stream._readableState.objectMode, node.isDisturbed(stream)]).toEqual([true, false])
  stream.destroy()
  expect([stream.readableAborted, node.isDisturbed(stream)]).toEqual([true, true])
})
