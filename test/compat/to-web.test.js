import * as core from 'node:stream'
import { toWeb } from '@x/compat/web'
import { Duplex, Readable, Transform, Writable } from '@x/streams'
import { describe, expect, test, vi } from 'vitest'
import { closed, counter, recorder, toArray, turn } from '../support/streams.js'
import { BAD_ARGUMENT, listenersOf, readOut, steady, until } from './helpers.js'

const boom = new Error('boom')

/** A sink whose writes complete only through `held`, or when it is destroyed. */
function holdingSink() {
  const held = []
  const sink = new Writable({
    write: (_chunk, done) => held.push(done),
    predestroy: () => held.at(-1)?.(sink.errored)
  })
  return { sink, held }
}

describe('toWeb of a Readable', () => {
  test('keeps values and order, and leaves no listener', async () => {
    const values = [1, 0, '', undefined, {}]
    const source = Readable.from(values)
    const web = toWeb(source)
    expect(web).toBeInstanceOf(ReadableStream)
    expect(await toArray(web)).toEqual(values)
    expect([source.destroyed, listenersOf(source)]).toEqual([true, {}])
  })

  test('reads nothing before it is asked, and little ahead', async () => {
    const source = counter()
    const reader = toWeb(source).getReader()
    expect(await steady(() => source.reads)).toBe(0)
    const items = await Promise.all([reader.read(), reader.read(), reader.read()])
    expect(items.map(({ value }) => value)).toEqual([0, 1, 2])
    expect(await steady(() => source.reads)).toBeLessThan(25)
  })

  test('an endless source that never waits lets timers run', async () => {
    const signal = AbortSignal.timeout(20)
    const piping = toWeb(counter()).pipeTo(new WritableStream(), { signal })
    await expect(piping).rejects.toMatchObject({ name: 'TimeoutError' })
  })

  test('what came before an error arrives first', async () => {
    function* failing() {
      yield* [1, 2, 3]
      throw boom
    }
    const result = await readOut(toWeb(Readable.from(failing())), turn)
    expect(result).toEqual({ chunks: [1, 2, 3], error: boom })
  })

  test('an error in _destroy is no clean end, and rejects a cancel', async () => {
    const failing = () => toWeb(Readable.from([1], { destroy: (done) => done(boom) }))
    expect(await readOut(failing())).toEqual({ chunks: [1], error: boom })
    await expect(failing().cancel()).rejects.toBe(boom)
  })

  test('that has ended settles', async () => {
    const source = Readable.from([]).resume()
    await closed(source)
    expect(await toArray(toWeb(source))).toEqual([])
  })
})

describe('toWeb of a Writable', () => {
  test('takes a pipe, and close() waits for the stream to close', async () => {
    const sink = recorder({ destroy: (done) => setImmediate(done) })
    const web = toWeb(sink)
    expect(web).toBeInstanceOf(WritableStream)
    await toWeb(Readable.from([1, 2, 3])).pipeTo(web)
    expect(sink.chunks).toEqual([1, 2, 3])
    expect([sink.destroyed, listenersOf(sink)]).toEqual([true, {}])
  })

  test('a write settles only when the sink has taken the chunk', async () => {
    const { sink, held } = holdingSink()
    const writer = toWeb(sink).getWriter()
    const settled = vi.fn()
    const first = writer.write('a').then(settled)
    const second = writer.write('b')
    await until(() => held.length === 1)
    expect(await steady(() => settled.mock.calls.length)).toBe(0)
    held[0]()
    await first
    await until(() => held.length === 2)
    held[1](boom)
    await expect(second).rejects.toBe(boom)
  })

  test('a stalled sink bounds what is piped, and its error stops the source', async () => {
    const { sink, held } = holdingSink()
    const source = counter()
    const piping = toWeb(source).pipeTo(toWeb(sink))
    await until(() => held.length === 1)
    expect(await steady(() => source.reads)).toBeLessThan(50)
    sink.destroy(boom)
    await expect(piping).rejects.toBe(boom)
    expect(source.errored).toBe(boom)
  })

  describe.each([0, 1, 5])('after %i writes', (count) => {
    async function writerOf(options) {
      const sink = recorder(options)
      const writer = toWeb(sink).getWriter()
      writer.closed.catch(() => {})
      for (let i = 0; i < count; i++) await writer.write(i)
      return { sink, writer }
    }
    const refuse = (chunk) => {
      if (chunk === 'bad') throw boom
      return chunk
    }

    test.each([
      ['a hook', { write: (chunk, done) => done(chunk === 'bad' ? boom : null) }],
      ['an async hook', { write: async (chunk) => refuse(chunk) }],
      ['map', { map: refuse }]
    ])('an error in %s rejects that write, and destroys the stream', async (_where, options) => {
      const { sink, writer } = await writerOf(options)
      await expect(writer.write('bad')).rejects.toBe(boom)
      expect(sink.errored).toBe(boom)
    })

    test('null and undefined are chunks', async () => {
      const { sink, writer } = await writerOf()
      for (const chunk of [undefined, null, 'last']) await writer.write(chunk)
      expect(sink.chunks.slice(count)).toEqual([undefined, null, 'last'])
    })

    test('a write waits for a slow hook, and abort does not', async () => {
      let held
      const { sink, writer } = await writerOf({
        write: (chunk, done) => {
          if (chunk === 'slow') held = done
          else done()
        },
        predestroy: () => held(boom)
      })
      const onSettled = vi.fn()
      const writing = writer.write('slow').finally(onSettled)
      expect(await steady(() => onSettled.mock.calls.length)).toBe(0)
      await Promise.all([writer.abort(boom), expect(writing).rejects.toBe(boom)])
      expect(sink.errored).toBe(boom)
    })
  })

  test('a writer that never waits lets timers run, and loses no chunk', async () => {
    const sink = recorder()
    const writer = toWeb(sink).getWriter()
    let turns = 0
    const timer = setInterval(() => turns++, 1)
    let count = 0
    while (turns < 5) {
      await writer.write(count++)
      if (sink.chunks.length !== count) break
    }
    clearInterval(timer)
    expect(sink.chunks).toEqual(Array.from({ length: count }, (_, i) => i))
  })

  test('abort does not wait for a write in flight', async () => {
    const { sink, held } = holdingSink()
    const writer = toWeb(sink).getWriter()
    const writing = writer.write('a').catch((error) => error)
    await until(() => held.length === 1)
    await writer.abort(boom)
    expect([await writing, sink.errored, sink.destroyed]).toEqual([boom, boom, true])
  })

  test.each(['final', 'destroy'])('an error in _%s rejects close()', async (hook) => {
    await expect(toWeb(recorder({ [hook]: (done) => done(boom) })).close()).rejects.toBe(boom)
  })

  test('that has finished is closed', async () => {
    const sink = recorder().end()
    await closed(sink)
    const writer = toWeb(sink).getWriter()
    await expect(writer.write('late')).rejects.toThrow(TypeError)
    await writer.closed
  })

  test('that something else ends tells its writer', async () => {
    const sink = recorder()
    const writer = toWeb(sink).getWriter()
    sink.end()
    await expect(writer.closed).rejects.toMatchObject({ code: 'WRITE_AFTER_END' })
  })
})

describe.each([
  ['cancel', Readable, (web) => web.getReader()],
  ['abort', Writable, (web) => web.getWriter()]
])('toWeb and %s', (method, Kind, lock) => {
  test.each([
    [boom, boom],
    ['text', 'text'],
    [undefined, null],
    [0, expect.objectContaining({ code: 'ABORTED', cause: 0 })],
    [null, expect.objectContaining({ code: 'ABORTED', cause: null })]
  ])('the reason %s destroys the stream, once', async (reason, error) => {
    const destroy = vi.fn((done) => done())
    const stream = new Kind({ destroy })
    await toWeb(stream)[method](reason)
    expect([stream.destroyed, stream.errored]).toEqual([true, error])
    expect(destroy).toHaveBeenCalledOnce()
    expect(listenersOf(stream)).toEqual({})
  })

  test('an error arrives while the Web stream is idle', async () => {
    const stream = new Kind()
    const holder = lock(toWeb(stream))
    stream.destroy(boom)
    await expect(holder.closed).rejects.toBe(boom)
  })

  test('a stream that was destroyed long before is no clean end', async () => {
    const stream = new Kind()
    stream.destroy()
    await closed(stream)
    await expect(lock(toWeb(stream)).closed).rejects.toMatchObject({ code: 'STREAM_DESTROYED' })
  })
})

describe('toWeb of a Duplex', () => {
  test('fits pipeThrough', async () => {
    const doubler = toWeb(new Transform({ transform: async (n) => n * 2 }))
    const input = Array.from({ length: 100 }, (_, i) => i)
    const output = await toArray(toWeb(Readable.from(input)).pipeThrough(doubler))
    expect(output).toEqual(input.map((n) => n * 2))
  })

  test('is half-open', async () => {
    const write = vi.fn(async () => {})
    const stream = new Duplex({ write })
    const { readable, writable } = toWeb(stream)
    stream.push(null)
    expect(await toArray(readable)).toEqual([])
    await writable.getWriter().write('after the end')
    expect(write).toHaveBeenCalledOnce()
  })

  test('cancelling one side fails the other with the reason', async () => {
    const { readable, writable } = toWeb(new Duplex())
    await readable.cancel(0)
    await expect(writable.getWriter().closed).rejects.toBe(0)
  })
})

test.each([[null], [{}], [new core.Readable()], [new ReadableStream()]])(
  'toWeb refuses a value that is not our stream (%#)',
  (value) => {
    expect(() => toWeb(value)).toThrow(expect.objectContaining(BAD_ARGUMENT))
  }
)
