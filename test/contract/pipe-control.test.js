import { Duplex, pipelinePromise, Readable, Writable } from '@x/streams'
import { describe, expect, test, vi } from 'vitest'
import {
  closed,
  counter,
  flow,
  held,
  piped,
  quiet,
  range,
  recorder,
  slowRecorder,
  toArray,
  until
} from './support.js'

const error = new Error('boom')

describe('several destinations', () => {
  test('of a duplex that has ended do not take it down while one has succeeded', async () => {
    const write = held()
    const source = new Duplex({ write }).end('request')
    const failing = recorder({ final: () => quiet().then(() => Promise.reject(error)) })
    const [good, bad] = [piped(source, recorder()), piped(source, failing)]
    source.push(null)
    expect(await bad.first).toBe(error)
    ;(await write.reached())()
    expect([await good.first, source.errored]).toEqual([null, null])
  })

  test('fail the pipeline of one that is ended early, though the source goes on', async () => {
    const [source, early] = [Readable.from([1]), recorder({ final: quiet })]
    const result = pipelinePromise(source, early)
    piped(source, recorder())
    early.end()
    await expect(result).rejects.toMatchObject({ code: 'PREMATURE_CLOSE' })
  })

  test('each get every chunk and the end', async () => {
    const [source, sinks] = [Readable.from(range(100)), [recorder(), slowRecorder(), recorder()]]
    const results = await Promise.all(sinks.map((sink) => piped(source, sink).first))
    expect(results).toEqual([null, null, null])
    for (const sink of sinks) expect(sink.chunks).toEqual(range(100))
  })

  test('go at the pace of the slowest', async () => {
    const [source, fast, write] = [counter(), recorder(), held()]
    source.pipe(fast)
    source.pipe(new Writable({ write, highWaterMark: 1 }))
    for (const count of [1, 2, 3]) {
      const done = await write.reached(count)
      await quiet()
      expect(fast.chunks.length).toBeLessThanOrEqual(count + 1)
      done()
    }
  })

  test('lose one that fails while it holds the others back', async () => {
    const [source, good, write] = [Readable.from(range(100)), recorder(), held()]
    const [first, second] = [piped(source, new Writable({ write })), piped(source, good)]
    const done = await write.reached()
    await quiet()
    done(error)
    expect([await first.first, await second.first]).toEqual([error, null])
    expect([good.chunks, source.errored]).toEqual([range(100), null])
  })

  test('take the source down only with the last that fails', async () => {
    const [source, sinks, last] = [new Readable(), [recorder(), recorder()], new Error('last')]
    const callbacks = sinks.map((sink) => piped(source, sink))
    sinks[0].destroy(error)
    expect(await callbacks[0].first).toBe(error)
    expect(source.destroying).toBe(false)
    sinks[1].destroy(last)
    expect(await callbacks[1].first).toBe(last)
    expect(source.errored).toBe(last)
  })

  test('are all destroyed when the source fails', async () => {
    const [source, sinks] = [new Readable(), [recorder(), recorder()]]
    const results = Promise.all(sinks.map((sink) => piped(source, sink).first))
    source.destroy(error)
    expect(await results).toEqual([error, error])
    expect(sinks.map((sink) => sink.errored)).toEqual([error, error])
  })

  test('are not told of the failure of another after the source has ended', async () => {
    const source = Readable.from([1], { destroy: () => quiet().then(quiet) })
    const failing = recorder({ final: () => quiet().then(() => Promise.reject(error)) })
    const callbacks = [piped(source, recorder()), piped(source, failing)]
    expect(await Promise.all(callbacks.map(({ first }) => first))).toEqual([null, error])
  })
})

describe('unpipe', () => {
  test.each([0, 1, 5, 20, 40])('from inside the hook, at chunk %i, loses nothing', async (at) => {
    const source = Readable.from(range(100))
    const sink = recorder({
      write(n, done) {
        sink.chunks.push(n)
        if (n === at) source.unpipe(sink)
        done()
      }
    })
    expect(await piped(source, sink).first).toBeNull()
    await quiet()
    const rest = await toArray(source)
    expect(sink.writable).toBe(true)
    await closed(sink.end())
    expect([...sink.chunks, ...rest]).toEqual(range(100))
    expect(rest.length).toBeGreaterThan(0)
  })

  test('of the destination that holds the others back frees them', async () => {
    const [source, good] = [Readable.from(range(100)), recorder()]
    const stalled = source.pipe(new Writable({ write: held() }))
    const done = piped(source, good)
    await until(() => stalled.writableNeedDrain)
    expect(source.unpipe(stalled)).toBe(source)
    expect([await done.first, good.chunks, stalled.writable]).toEqual([null, range(100), true])
  })

  test('without an argument stops all, emits unpipe and unties the failures', async () => {
    const [source, sinks, listener] = [new Readable(), [recorder(), recorder()], vi.fn()]
    for (const sink of sinks) source.pipe(sink.on('unpipe', listener))
    source.unpipe().push('a')
    expect(listener.mock.calls.map(([from]) => from === source)).toEqual([true, true])
    sinks[0].destroy()
    await quiet()
    expect(source).toMatchObject({ readableLength: 1024, destroying: false })
    source.destroy()
    await quiet()
    expect(sinks[1]).toMatchObject({ chunks: [], writable: true })
  })

  test('of a stream that is no destination changes nothing', async () => {
    const [source, sink] = [Readable.from(range(3)), recorder()]
    const done = piped(source, sink)
    source.unpipe(recorder())
    expect([await done.first, sink.chunks]).toEqual([null, range(3)])
  })

  test('after the end leaves the callback to report on the rest', async () => {
    const [source, final] = [Readable.from([1]), held()]
    const done = piped(source, recorder({ final }))
    const finish = await final.reached()
    source.unpipe()
    finish(error)
    expect(await done.first).toBe(error)
  })

  test('can be followed by a pipe that takes up where it stopped', async () => {
    const [source, first, second] = [Readable.from(range(100)), slowRecorder(), recorder()]
    source.pipe(first)
    await until(() => first.chunks.length > 2)
    await piped(source.unpipe(first), second).first
    await closed(first.end())
    expect([...first.chunks, ...second.chunks]).toEqual(range(100))
  })
})

describe('pause and resume', () => {
  test('hold a pipe, across a drain too, and let it go on', async () => {
    const [source, sink] = [Readable.from(range(100)), slowRecorder()]
    const done = piped(source, sink)
    await until(() => sink.writableNeedDrain)
    source.pause()
    await Writable.drained(sink)
    const { length } = sink.chunks
    await quiet()
    expect([sink.chunks.length, sink.writableLength]).toEqual([length, 0])
    source.resume()
    expect([await done.first, sink.chunks]).toEqual([null, range(100)])
  })

  test("never override a destination's backpressure", async () => {
    const [source, sink] = [counter(), new Writable({ write: held() })]
    source.pipe(sink)
    await until(() => sink.writableNeedDrain && source.readableLength === 16384)
    const { reads } = source
    const chunks = flow(source.pause().resume())
    await quiet()
    expect([source.reads, chunks]).toEqual([reads, []])
  })
})
