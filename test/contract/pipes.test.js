import * as node from 'node:stream'
import { Duplex, PassThrough, Readable, Transform, Writable } from '@x/streams'
import { describe, expect, test, vi } from 'vitest'
import {
  closed,
  coded,
  counter,
  flow,
  held,
  idlePipe,
  noop,
  outcome,
  piped,
  quiet,
  range,
  recorder,
  slowRecorder,
  turn,
  until
} from './support.js'

const error = new Error('boom')
const premature = coded('PREMATURE_CLOSE')

describe('pipe', () => {
  test.each([recorder, slowRecorder])(
    'carries all to a %o, and calls back at close',
    async (make) => {
      const [source, sink] = [Readable.from(range(100)), make({ destroy: () => quiet() })]
      const done = outcome()
      expect(source.pipe(sink, done)).toBe(sink)
      expect(await done.first).toBeNull()
      expect([sink.chunks, source.destroyed, sink.destroyed]).toEqual([range(100), true, true])
      await quiet()
      expect(done.results).toEqual([null])
    }
  )

  test('calls back only when a slow source has closed too', async () => {
    const source = Readable.from([1], { destroy: () => quiet().then(() => Promise.reject(error)) })
    expect(await piped(source, recorder()).first).toBe(error)
  })

  test('reports a failure of the destination after the source has ended', async () => {
    for (const hook of ['final', 'destroy']) {
      const sink = recorder({ [hook]: () => quiet().then(() => Promise.reject(error)) })
      expect(await piped(Readable.from([1]), sink).first).toBe(error)
    }
    const sink = new Writable({ final: () => quiet().then(() => sink.destroy()) })
    expect(await piped(Readable.from([1]), sink).first).toMatchObject(premature)
  })

  describe.each(['source', 'sink'])('whose %s', (side) => {
    test.each([
      ['fails', error, error],
      ['closes early', undefined, premature]
    ])(
      '%s destroys the other, and calls back when both have closed',
      async (_, cause, expected) => {
        const options = { destroy: () => quiet() }
        const ends = { source: counter(options), sink: slowRecorder(options) }
        const done = piped(ends.source, ends.sink)
        await until(() => ends.sink.chunks.length > 1)
        ends[side].destroy(cause)
        expect(await done.first).toMatchObject(expected)
        expect([ends.source.destroyed, ends.sink.destroyed]).toEqual([true, true])
        expect(ends[side === 'sink' ? 'source' : 'sink'].errored).toMatchObject(expected)
        expect(ends.sink.writableFinished).toBe(false)
        await quiet()
        expect(done.results).toHaveLength(1)
      }
    )

    test.each(['being destroyed', 'closed'])('is %s already fails', async (state) => {
      for (const cause of [error, undefined]) {
        const ends = { source: new Readable(), sink: recorder() }
        ends[side].on('error', noop).destroy(cause)
        if (state === 'closed') await closed(ends[side])
        expect(await piped(ends.source, ends.sink).first).toMatchObject(cause ?? premature)
        expect([ends.source.destroyed, ends.sink.destroyed]).toEqual([true, true])
      }
    })

    test('has failed keeps that error when the other fails during its _destroy', async () => {
      const destroy = held()
      const ends = { source: new Readable(), sink: new Writable() }
      const other = ends[side === 'sink' ? 'source' : 'sink']
      piped(ends.source, ends.sink)
      ends[side]._destroy = destroy
      ends[side].destroy(error)
      const done = await destroy.reached()
      other.destroy(new Error('other'))
      await quiet()
      const failure = closed(ends[side])
      done()
      expect(await failure).toBe(error)
    })
  })

  test("fails both when the destination's map throws", async () => {
    const [source, sink] = [Readable.from(['{']), recorder({ map: JSON.parse })]
    expect(await piped(source, sink).first).toBeInstanceOf(SyntaxError)
    expect([source.errored, sink.errored]).toEqual([expect.any(SyntaxError), source.errored])
  })

  test('from a stream that has ended ends the destination', async () => {
    const [source, sink] = [Readable.from([]), recorder()]
    await closed(source.resume())
    expect(await piped(source, sink).first).toBeNull()
    expect(sink.writableFinished).toBe(true)
  })

  test.each([Writable, Duplex])('fails when somebody else ends the %o', async (Class) => {
    for (const highWaterMark of [1, 16384]) {
      const [source, sink] = [counter(), new Class({ write: () => turn(), highWaterMark })]
      const done = piped(source, sink)
      await quiet()
      sink.end()
      expect(await done.first).toMatchObject(premature)
      expect(source.destroyed).toBe(true)
    }
  })

  test('emits piping on the source and pipe on the destination', () => {
    const [source, sink, listener] = [new Readable(), recorder(), vi.fn()]
    source.on('piping', listener).pipe(sink.on('pipe', listener))
    expect(listener.mock.calls[0][0]).toBe(sink)
    expect(listener.mock.calls[1][0]).toBe(source)
  })

  test('shares every chunk with a data listener, which sees it before the hook does', async () => {
    const log = []
    const source = await idlePipe(new Writable({ write: async (n) => log.push(`write ${n}`) }))
    source.on('data', (n) => log.push(`data ${n}`)).push(1)
    await until(() => log.length === 2)
    expect(log).toEqual(['data 1', 'write 1'])
  })

  test('does not overtake chunks that were written by hand', async () => {
    const sink = recorder()
    const source = await idlePipe(sink)
    source.push('piped')
    sink.write('by hand')
    await until(() => sink.chunks.length === 2)
    expect(sink.chunks).toEqual(['by hand', 'piped'])
  })

  test('can lead from a duplex back to itself', async () => {
    const written = []
    const stream = new Duplex({ write: async (n) => written.push(n) })
    for (const chunk of [...range(40), null]) stream.push(chunk)
    expect(await piped(stream, stream).first).toBeNull()
    expect(written).toEqual(range(40))
  })

  test.each(['flow', 'teardown'])(
    'does not overflow the stack in a long chain: %s',
    async (mode) => {
      const [source, sink] = [new Readable(), recorder()]
      const chain = [...range(5000).map(() => new PassThrough()), sink]
      chain.reduce((from, to) => from.pipe(to, noop), source)
      await new Promise((resolve) => sink.on('open', resolve))
      await quiet()
      if (mode === 'flow') for (const chunk of [1, 2, null]) source.push(chunk)
      else sink.destroy(error)
      expect(await closed(mode === 'flow' ? sink : source)).toBe(
        mode === 'flow' ? undefined : error
      )
      expect(sink.chunks).toEqual(mode === 'flow' ? [1, 2] : [])
    }
  )
})

describe('end: false', () => {
  test.each([null, error])('leaves the destination open and bare after %s', async (cause) => {
    const [source, sink] = [new Readable(), recorder()]
    const done = piped(source, sink, { end: false })
    source.push('a')
    await until(() => sink.chunks.length === 1)
    if (cause) source.destroy(cause)
    else source.push(null)
    expect(await done.first).toBe(cause)
    expect([sink.writable, sink.eventNames()]).toEqual([true, []])
    await closed(sink.end('b'))
    expect([sink.chunks, done.results]).toEqual([['a', 'b'], [cause]])
  })

  test('still destroys the source when the destination fails', async () => {
    const [source, sink] = [counter(), new Writable({ write: (_, done) => done(error) })]
    expect(await piped(source, sink, { end: false }).first).toBe(error)
    expect(source.errored).toBe(error)
  })

  test('leaves the destination open when its map throws', async () => {
    const sink = recorder({ map: JSON.parse })
    expect(await piped(Readable.from('{'), sink, { end: false }).first).toBeInstanceOf(SyntaxError)
    expect(sink.writable).toBe(true)
  })

  test('calls back at the end of a duplex that stays open', async () => {
    const source = new Duplex()
    source.push(null)
    expect(await piped(source, recorder(), { end: false }).first).toBeNull()
    expect(source.writable).toBe(true)
  })

  test('keeps a slow destination bounded under a run of short pipes', async () => {
    const sink = slowRecorder()
    for (const n of range(60)) {
      await piped(Readable.from([n]), sink, { end: false }).first
      expect(sink.writableLength).toBeLessThanOrEqual(16384)
    }
    await closed(sink.end())
    expect(sink.chunks).toEqual(range(60))
  })

  test('lets several sources feed one destination, each in its order', async () => {
    const sink = slowRecorder()
    const sources = [range(40), range(40).map(String)]
    await Promise.all(sources.map((list) => piped(Readable.from(list), sink, { end: false }).first))
    await closed(sink.end())
    const ofType = (type) => sink.chunks.filter((chunk) => typeof chunk === type)
    expect([ofType('number'), ofType('string')]).toEqual(sources)
  })
})

test('a byteLength that throws on a chunk in flight fails the pipe', async () => {
  const done = outcome()
  const sink = new Writable({
    write: (_, written) => setImmediate(written),
    byteLength() {
      throw error
    }
  })
  const source = await idlePipe(sink, null, done)
  source.push('chunk')
  await quiet()
  expect(done.results).toEqual([error])
  expect([source.errored, sink.errored]).toEqual([error, error])
})

test('a pipe fails when a full Node duplex is ended, finishes without drain and stays open', async () => {
  const write = held()
  const done = outcome()
  const source = counter()
  const duplex = new node.Duplex({ objectMode: true, highWaterMark: 1, read() {}, write })
  source.pipe(duplex, done)
  const written = await write.reached()
  duplex.end()
  written()
  await quiet()
  expect(done.results).toMatchObject([{ code: 'PREMATURE_CLOSE' }])
  expect([source.destroyed, duplex.destroyed]).toEqual([true, false])
})

test('what a piped transform pushes before it completes flows on at once', async () => {
  const middle = new Transform({ transform: (chunk, _done) => void middle.push(chunk) })
  const chunks = flow(middle)
  const source = await idlePipe(middle)
  source.push('early')
  await quiet()
  expect(chunks).toEqual(['early'])
})
