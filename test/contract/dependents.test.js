import { finished, PassThrough as NodePassThrough, pipeline as nodePipeline } from 'node:stream'
import { Duplex, PassThrough, pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import eos from 'end-of-stream'
import pump from 'pump'
import streamx from 'streamx'
import { describe, expect, test, vi } from 'vitest'
import {
  closed,
  counter,
  flow,
  held,
  idlePipe,
  noop,
  outcome,
  quiet,
  ROUTES,
  range,
  recorder,
  toArray,
  until
} from './support.js'

const error = new Error('boom')

describe('hooks are looked up when they are called', () => {
  test.each(['open', 'read', 'write', 'writev', 'final', 'predestroy', 'destroy'])(
    "_%s is the prototype's until it is replaced, after first use too",
    async (name) => {
      const stream = new Duplex()
      expect(stream[`_${name}`]).toBe(Duplex.prototype[`_${name}`])
      stream.end('a')
      const hook = vi.fn((...args) => args.at(-1)?.())
      stream[`_${name}`] = hook
      await until(() => stream.writableFinished)
      stream.destroy()
      await closed(stream)
      expect(hook).toHaveBeenCalledTimes(1)
    }
  )

  test('_read can be replaced in mid-flow', async () => {
    const source = counter()
    source.on('data', (n) => {
      if (n === 30) source._read = async () => source.push(null)
    })
    expect(await closed(source)).toBeUndefined()
    expect(new Readable()._read).toBe(Readable.prototype._read)
  })

  describe.each(ROUTES)('for chunks %s', (_, send) => {
    test.each([
      ['_write', Writable],
      ['_transform', Transform]
    ])('%s can be replaced in mid-flow, by another style', async (name, Class) => {
      const [stream, log] = [new Class(), []]
      stream[name] = (n, done) => {
        log.push(`old ${n}`)
        if (n === 1) stream[name] = async (next) => void log.push(`new ${next}`)
        done()
      }
      await Promise.all([closed(stream), send(stream, range(4))])
      expect(log).toEqual(['old 0', 'old 1', 'new 2', 'new 3'])
    })

    test("a transform's _write can be replaced, and its result is then not pushed", async () => {
      const stream = new Transform({
        transform(n, done) {
          this._write = async () => 'result'
          done(null, n)
        }
      })
      await send(stream, range(3))
      expect(await toArray(stream)).toEqual([0])
    })

    test('an override of _write can call that of a transform, with backpressure', async () => {
      let calls = 0
      class Counting extends Transform {
        _write(chunk, done) {
          calls++
          super._write(chunk, done)
        }
      }
      const stream = new Counting({ transform: async (n) => n + 1 })
      await send(stream, range(50))
      await until(() => calls >= 16)
      await quiet()
      expect(calls).toBeLessThanOrEqual(17)
      expect(await toArray(stream)).toEqual(range(51).slice(1))
    })

    test('an override of _write can call the one that leads to _writev', async () => {
      const written = []
      const sink = new Writable({
        write: (chunk, done) => Writable.prototype._write.call(sink, chunk, done),
        writev: async (batch) => written.push(...batch)
      })
      await Promise.all([closed(sink), send(sink, range(3))])
      expect(written).toEqual(range(3))
    })
  })
})

describe('an override is never skipped', () => {
  test.each(ROUTES)('of push, for the results of a transform %s', async (_, send) => {
    const stream = new Transform({ flush: async () => 'z' })
    const push = vi.spyOn(stream, 'push')
    await send(stream, ['a', 'b'])
    await toArray(stream)
    expect(push.mock.calls).toEqual([['a'], ['b'], ['z'], [null]])
  })

  test.each([[['a']], [new Set('a')]])('of push, for the items of %o', async (items) => {
    const stream = Readable.from(items)
    const push = vi.spyOn(stream, 'push')
    await toArray(stream)
    expect(push.mock.calls).toEqual([['a'], [null]])
  })

  test('of write and end, also when it comes in mid-flow', async () => {
    const sink = recorder()
    const source = await idlePipe(sink)
    source.push('a')
    await until(() => sink.chunks.length === 1)
    const [write, end] = [vi.spyOn(sink, 'write'), vi.spyOn(sink, 'end')]
    for (const chunk of ['b', 'c', null]) source.push(chunk)
    await closed(sink)
    expect([write.mock.calls, end.mock.calls]).toEqual([[['b'], ['c']], [[]]])
  })

  test('of write in a subclass', async () => {
    class Doubling extends PassThrough {
      write(n) {
        return super.write(n * 2)
      }
    }
    const doubled = await pipelinePromise(range(100), new Doubling(), toArray)
    expect(doubled).toEqual(range(100).map((n) => n * 2))
  })

  test('of unshift, which push does not go through, nor it through push', () => {
    const stream = new Readable()
    const [push, unshift] = [vi.spyOn(stream, 'push'), vi.spyOn(stream, 'unshift')]
    stream.push('a')
    stream.unshift('b')
    expect([push.mock.calls, unshift.mock.calls]).toEqual([[['a']], [['b']]])
  })

  test.each([
    ['a failing hook', (stream) => Object.assign(stream, { _open: (done) => done(error) }).read()],
    ['a signal', (_, controller) => controller.abort()],
    ['a pipe from it', (stream) => stream.pipe(new Writable(), noop).destroy()],
    ['a pipe to it', (stream) => new Readable({ read: (done) => done(error) }).pipe(stream, noop)],
    ['a pipeline', (stream) => pipelinePromise([null], stream).catch(noop)],
    ['leaving a loop', (stream) => stream.iterator().return()]
  ])('of destroy, by %s', async (_, cause) => {
    const controller = new AbortController()
    const stream = new Duplex({ signal: controller.signal })
    const destroy = vi.spyOn(stream, 'destroy')
    cause(stream, controller)
    await closed(stream)
    expect(destroy).toHaveBeenCalled()
  })
})

describe('names', () => {
  const ACCESSORS = `closed errored readableLength readableEnded readableFlowing writableLength
    readableHighWaterMark writableCorked writableEnded writableFinished writableNeedDrain
    writableHighWaterMark`.split(/\s+/)

  test.each(['assigned', 'defined as getters'])('of our accessors can be %s', async (how) => {
    class Custom extends PassThrough {}
    const stream = new Custom()
    for (const name of ACCESSORS) {
      if (how === 'assigned') stream[name] = 'mine'
      else Object.defineProperty(Custom.prototype, name, { get: () => 'mine' })
    }
    const sink = recorder()
    await pipelinePromise(range(50), stream, sink)
    expect(sink.chunks).toEqual(range(50))
    expect(ACCESSORS.map((name) => stream[name])).toEqual(ACCESSORS.map(() => 'mine'))
    expect(new PassThrough().closed).toBe(false)
  })

  test('on an instance are only those that streamx takes, also after use', async () => {
    const stream = new PassThrough()
    await pipelinePromise(range(50), stream, recorder())
    const taken = Object.getOwnPropertyNames(new streamx.PassThrough())
    expect(Object.getOwnPropertyNames(stream).filter((name) => !taken.includes(name))).toEqual([])
  })
})

describe('the state objects', () => {
  test('are null for the side that a stream lacks', () => {
    expect([new Readable()._writableState, new Writable()._readableState]).toEqual([null, null])
  })

  test('show what they show in streamx', async () => {
    const trace = async (Class) => {
      const stream = new Class({ highWaterMark: 5000 }).on('error', noop)
      const states = []
      const look = () => {
        for (const side of [stream._readableState, stream._writableState]) {
          states.push([side.buffered, side.ending, side.ended, side.error, side.queue.length])
        }
      }
      states.push(stream._readableState.highWaterMark, stream._writableState.highWaterMark)
      look()
      for (const chunk of ['a', null]) stream.push(chunk)
      stream.write('a')
      stream.end('b')
      look()
      await new Promise((resolve) => stream.on('finish', resolve))
      await quiet()
      look()
      await new Promise((resolve) =>
        stream.resume().on('end', () => resolve(stream.destroy(error)))
      )
      look()
      return states
    }
    expect(await trace(Duplex)).toEqual(await trace(streamx.Duplex))
  })

  test('have STREAM_DESTROYED as the error after a plain destroy', () => {
    const stream = new Duplex()
    stream.destroy()
    expect(stream._readableState.error.code).toBe('STREAM_DESTROYED')
    expect(stream._writableState.error).toBe(stream._readableState.error)
  })

  test('take a new map in mid-flow', async () => {
    const stream = new PassThrough()
    const [chunks, source] = [flow(stream), await idlePipe(stream)]
    for (const map of [null, (n) => n + 1, null]) {
      stream._readableState.map = map
      const { length } = chunks
      source.push(1)
      await until(() => chunks.length > length)
    }
    expect(chunks).toEqual([1, 2, 1])
  })
})

test('newListener and removeListener tell of data and readable listeners, a loop included', async () => {
  const [stream, log] = [Readable.from([1]), []]
  stream.on('removeListener', (name) => log.push(`-${name}`))
  stream.on('newListener', (name) => log.push(`+${name}`))
  stream.on('data', noop).off('data', noop).pause()
  await toArray(stream)
  expect(log.filter((entry) => /data|readable/.test(entry)).join()).toBe(
    '+data,-data,+readable,-readable'
  )
})

describe.each([
  ['end-of-stream', eos],
  ["Node's finished", finished]
])('%s', (name, watch) => {
  describe.each([Readable, Writable, PassThrough])('on a %o', (Class) => {
    const FATES = [
      [
        'success',
        (stream) => {
          if (stream.end) stream.end('a')
          else stream.push(null)
          stream.resume?.()
        }
      ],
      ['a failure', (stream) => stream.destroy(error)],
      ['an early close', (stream) => stream.destroy()]
    ]
    const reports = async (fate, done) => {
      const result = await done.first
      if (fate === 'success') expect(result).toBeFalsy()
      else if (fate === 'a failure') expect(result).toBe(error)
      else expect(result.message).toMatch(/premature close/i)
    }

    test.each(FATES)('reports %s', async (fate, meet) => {
      const [stream, done] = [new Class(), outcome()]
      watch(stream, done)
      await quiet()
      expect(done.results).toEqual([])
      meet(stream)
      await reports(fate, done)
    })

    // end-of-stream never hears from a stream that has closed, whoever made that.
    describe.each(name === 'end-of-stream' ? [] : ['closing', 'closed'])('that is %s', (state) => {
      test.each(FATES)('reports %s', async (fate, meet) => {
        const [destroy, done] = [held(), outcome()]
        const stream = new Class({ destroy }).on('error', noop)
        meet(stream)
        const release = await destroy.reached()
        if (state === 'closing') watch(stream, done)
        release()
        await until(() => stream.destroyed)
        if (state === 'closed') watch(stream, done)
        await reports(fate, done)
      })
    })
  })

  test('reports the finish of a stream that was ended before', async () => {
    const [sink, done] = [recorder().end('a'), outcome()]
    watch(sink, done)
    expect(await done.first).toBeFalsy()
    expect(sink.writableFinished).toBe(true)
  })
})

describe.each([
  ['pump', pump],
  ["Node's pipeline", nodePipeline]
])('%s', (name, run) => {
  test('carries everything through our streams', async () => {
    const [sink, done] = [recorder(), outcome()]
    run(Readable.from(range(100)), new PassThrough(), sink, done)
    expect(await done.first).toBeFalsy()
    expect([sink.chunks, sink.writableFinished]).toEqual([range(100), true])
  })

  describe.each([0, 1, 2])('with the stage at index %i', (index) => {
    const make = () => [new Readable(), new PassThrough(), recorder()]

    test.each([error, undefined])('destroyed with %s tears all down', async (cause) => {
      const [stages, done] = [make(), outcome()]
      run(...stages, done)
      await quiet()
      stages[index].destroy(cause)
      expect(await done.first).toEqual(cause ?? expect.any(Error))
      await until(() => stages.every((stage) => stage.destroyed))
    })

    // pump is built on end-of-stream.
    if (name === 'pump') return
    test('failed beforehand reports that', async () => {
      const [stages, done] = [make(), outcome()]
      stages[index].destroy(error)
      await closed(stages[index])
      try {
        run(...stages, done)
      } catch (thrown) {
        // Newer Nodes refuse a destroyed destination, one of their own too.
        const refused = () => run(new NodePassThrough(), new NodePassThrough().destroy(), () => {})
        expect(refused).toThrow(thrown.message)
        expect(index).toBeGreaterThan(0)
        return
      }
      expect(await done.first).toBe(error)
      await until(() => stages.every((stage) => stage.destroyed))
    })
  })
})
