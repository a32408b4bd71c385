import { EventEmitter, once } from 'node:events'
import { connect, createServer } from 'node:net'
import node from 'node:stream'
import { createGunzip, createGzip } from 'node:zlib'
import * as ours from '@x/streams'
import { Minipass } from 'minipass'
import readableStream2 from 'readable-stream-2'
import streamx from 'streamx'
import { describe, expect, test } from 'vitest'
import { kit } from './foreign-kit.js'
import { idlePipe, noop, outcome, quiet, range, recorder, toArray, turn, until } from './support.js'

const { PassThrough, pipelinePromise, Readable } = ours
const error = new Error('boom')

describe('real streamx', () => {
  const { source, through, sink } = kit(streamx)

  test('does not take our streams for its own', () => {
    expect(streamx.isStreamx(new PassThrough())).toBe(false)
    expect('_duplexState' in new PassThrough()).toBe(false)
  })

  test('runs our streams in its pipeline', async () => {
    const last = recorder()
    await streamx.pipelinePromise(Readable.from(range(50)), through(), new PassThrough(), last)
    expect(last.chunks).toEqual(range(50))
  })

  test.each([0, 1])('shares the failure of side %i with our sink', async (index) => {
    const [ends, done] = [[source('idle'), recorder()], outcome()]
    ends[0].pipe(ends[1], done)
    ends[index].destroy(error)
    expect(await done.first).toBe(error)
    await until(() => ends.every((stream) => stream.destroyed))
  })

  test('has its failure reported after our source has ended', async () => {
    const last = sink()
    last._destroy = (done) => setImmediate(done, error)
    await expect(pipelinePromise([1], last)).rejects.toBe(error)
  })
})

test('a stage of readable-stream 2 may emit its error after the pipeline has settled', async () => {
  const source = kit(readableStream2).source('idle')
  const settled = pipelinePromise(source, recorder())
  source._destroy = () => source.push(null)
  await quiet()
  source.destroy(error)
  await settled.catch(noop)
  expect(() => source.emit('error', error)).not.toThrow()
})

test.each([[[]], [['a', 'b']]])('a minipass that was ended with %j is a source', async (chunks) => {
  const source = new Minipass({ objectMode: true })
  for (const chunk of chunks) source.write(chunk)
  expect(await pipelinePromise(source.end(), new PassThrough(), toArray)).toEqual(chunks)
})

describe('cork: true', () => {
  test.each([
    [true, [range(5), range(5)]],
    [false, [...range(5), ...range(5)]]
  ])(
    '(%s) decides whether a burst reaches a foreign sink as one writev',
    async (cork, expected) => {
      const calls = []
      const sink = new node.Writable({
        objectMode: true,
        write: (chunk, _, done) => done(null, calls.push(chunk)),
        writev: (batch, done) => done(null, calls.push(batch.map(({ chunk }) => chunk)))
      })
      const source = await idlePipe(sink, { cork })
      for (const total of [5, 10]) {
        for (const n of range(5)) source.push(n)
        await until(() => calls.flat().length === total && sink.writableCorked === 0)
      }
      // A source that yields to the event loop in mid-burst may split it, so only the gain is pinned.
      expect(calls.flat()).toEqual(expected.flat())
      expect(calls.some(Array.isArray)).toBe(cork)
    }
  )

  test('leaves the sink uncorked when the source fails in mid-burst', async () => {
    const sink = kit(node).sink()
    const source = await idlePipe(sink, { cork: true, end: false })
    source.on('data', () => source.destroy(error)).push('a')
    await until(() => sink.chunks.length === 1)
    expect(sink.writableCorked).toBe(0)
  })
})

describe('a destination that is only an emitter with write and end', () => {
  const legacy = (write) => Object.assign(new EventEmitter(), { write, end: () => {} })

  test('gets every chunk although write returns nothing', async () => {
    const [chunks, done] = [[], outcome()]
    const sink = legacy((chunk) => void chunks.push(chunk))
    sink.end = () => sink.emit('finish')
    Readable.from(range(40)).pipe(sink, { cork: true }, done)
    expect([await done.first, chunks]).toEqual([null, range(40)])
  })

  test('fails the pipe when it closes before it has finished', async () => {
    const [sink, done] = [legacy(noop), outcome()]
    sink.end = () => setImmediate(() => sink.emit('close'))
    Readable.from(['a']).pipe(sink, done)
    expect(await done.first).toMatchObject({ code: 'PREMATURE_CLOSE' })
  })

  test('fails the pipe when write throws', async () => {
    const [source, done] = [Readable.from('{'), outcome()]
    source.pipe(legacy(JSON.parse), done)
    expect(await done.first).toBeInstanceOf(SyntaxError)
    expect(source.destroyed).toBe(true)
  })
})

describe("Node's own streams", () => {
  test('compress and restore what flows through them', async () => {
    const lines = range(2000).map((n) => `line ${n}\n`)
    const chunks = await pipelinePromise(
      lines,
      createGzip(),
      new PassThrough(),
      createGunzip(),
      toArray
    )
    expect(Buffer.concat(chunks).toString()).toBe(lines.join(''))
  })

  test('are waited for while they close, and an error there counts', async () => {
    const destroy = (_, done) => quiet().then(() => done(error))
    const source = new node.Readable({ read: () => source.push(null), destroy })
    await expect(pipelinePromise(source, recorder())).rejects.toBe(error)
    const sink = new node.Writable({ destroy })
    await expect(pipelinePromise([], sink)).rejects.toBe(error)
  })

  test('keep no listener of a pipeline that has destroyed them', async () => {
    const sink = kit(node).sink()
    const failing = new Readable({ read: () => Promise.reject(error) })
    await expect(pipelinePromise(failing, sink)).rejects.toBe(error)
    expect(sink.eventNames()).toEqual([])
  })

  test.each([{ autoDestroy: false }, { emitClose: false }])('settle with %o', async (options) => {
    const make = () => new node.Writable({ ...options, write: (_, __, done) => done() })
    await pipelinePromise(['a'], make())
    const failing = new Readable({ read: () => turn().then(() => Promise.reject(error)) })
    await expect(pipelinePromise(failing, make())).rejects.toBe(error)
    await quiet()
  })

  test('echo over a socket that is both ends of the pipeline', async () => {
    const served = outcome()
    const server = createServer({ allowHalfOpen: true }, (socket) => {
      ours.pipeline(socket, new PassThrough(), socket, (failure) =>
        served([failure, socket.closed])
      )
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    try {
      const socket = connect(server.address().port, '127.0.0.1')
      const chunks = await pipelinePromise(['a', 'b'], socket, toArray)
      expect([chunks.join(''), await served.first]).toEqual(['ab', [null, true]])
    } finally {
      server.close()
    }
  })
})
