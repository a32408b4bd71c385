import { AsyncLocalStorage } from 'node:async_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { pipeline, pipelinePromise, Readable, signalOf, Transform, Writable } from '@x/streams'
import { describe, expect, test, vi } from 'vitest'
import { closed, coded, held, quiet, ROUTES, range, recorder, toArray, turn } from './support.js'

const error = new Error('boom')
/** A function from its text, which no formatter or compiler has touched. */
const compile = (text) => new Function(`return ${text}`)()

describe('a hook that cannot reach its callback', () => {
  test.each([
    'function (row) {}',
    'row => {}',
    'row => String(row, ...[1])',
    '(row) => (row = 1)',
    '({ id = 1, ...rest }) => {}',
    '([first = ")", ...rest]) => {}',
    '(row /* , done = ( */) => {}',
    'function (row // ...rest\n) {}',
    '({ ["a".concat("b")](row) {} }).ab',
    '(row,) => {}'
  ])('completes when it returns: %s', async (text) => {
    const sink = new Writable({ write: compile(text) })
    await pipelinePromise(['a', 'b'], sink)
    expect(sink.writableFinished).toBe(true)
  })

  test.each(ROUTES)('has its result pushed, for chunks %s', async (_, send) => {
    const stream = new Transform({ transform: ({ n }) => (n < 0 ? null : n * 2), flush: () => 'z' })
    await send(stream, [{ n: 0 }, { n: -1 }, { n: 2 }])
    expect(await toArray(stream)).toEqual([0, 4, 'z'])
  })

  test('may be any of the hooks', async () => {
    const log = []
    const hooks = { open: () => log.push('open'), destroy: () => log.push('destroy') }
    let next = 0
    const source = new Readable({ read: () => source.push(next < 3 ? next++ : null) })
    const writev = (rows) => log.push(...rows)
    await pipelinePromise(
      source,
      new Writable({ ...hooks, writev, final: () => log.push('final') })
    )
    expect(log).toEqual(['open', 0, 1, 2, 'final', 'destroy'])
  })

  test('is reached through an overriding _write too', async () => {
    class Doubler extends Transform {
      _write(chunk, done) {
        super._write(chunk, done)
      }
      _transform(n) {
        return n * 2
      }
    }
    expect(await toArray(new Doubler().end(2))).toEqual([4])
  })
})

describe('a hook that might reach its callback is waited for', () => {
  test.each([
    ...[
      '(row, done = () => {}) => {}',
      '(row, ...rest) => {}',
      'function (row) { arguments }',
      '({ a = /[)]/ }, ...rest) => {}',
      '({ a = "})" }, ...rest) => {}',
      '(row /* ) */, ...rest) => {}',
      '(function (row) {}).bind(null)',
      'new Proxy((row) => {}, {})',
      '() => {}'
    ].map((text) => [text, compile(text)]),
    ['a mock', vi.fn()]
  ])('%s', async (_, write) => {
    const sink = new Writable({ write }).end('a')
    await quiet()
    expect(sink._writableState.busy).toBe(true)
  })
})

test('a hook written for Node gets its callback in third place', async () => {
  const chunks = []
  await pipelinePromise(
    ['a', 'b'],
    new Transform({ transform: (text, _encoding, done) => setImmediate(done, null, `${text}!`) }),
    new Writable({
      write: (text, encoding, done) => done(null, chunks.push(Buffer.from(text, encoding)))
    })
  )
  expect(chunks.join()).toBe('a!,b!')
})

describe('signalOf', () => {
  test.each([error, undefined])('lets a stream close whose hook waits: %s', async (cause) => {
    const stream = new Readable({ read: () => sleep(1e6, null, { signal: signalOf(stream) }) })
    const failure = closed(stream.resume())
    await quiet()
    expect(signalOf(stream).aborted).toBe(false)
    stream.destroy(cause)
    expect(signalOf(stream).reason).toMatchObject(cause ?? coded('STREAM_DESTROYED'))
    expect(await failure).toBe(cause)
  })

  test('aborts at the close of a stream that went well, not before its _destroy is through', async () => {
    const destroy = held()
    const sink = new Writable({ destroy }).end('a')
    const signal = signalOf(sink)
    const done = await destroy.reached()
    expect([signal.aborted, signalOf(sink)]).toEqual([false, signal])
    done()
    await closed(sink)
    expect(signal.aborted).toBe(true)
  })

  test('is aborted from the start for a stream that is gone', async () => {
    const [failed, finished] = [new Readable(), new Writable().end()]
    failed.destroy(error)
    expect(signalOf(failed).reason).toBe(error)
    await Promise.all([failed, finished].map(closed))
    expect(signalOf(finished).aborted).toBe(true)
  })

  test('refuses what is no stream of ours', () => {
    for (const value of [process.stdout, null]) expect(() => signalOf(value)).toThrow(/library/)
  })
})

test('each callback runs in the async context of its own call', async () => {
  const storage = new AsyncLocalStorage()
  const sink = recorder({ write: (_chunk) => turn() })
  const source = Readable.from(range(3))
  const calls = {
    first: (done) => sink.write(1, done),
    second: (done) => sink.write(2, done),
    end: (done) => sink.end(done),
    late: (done) => sink.write(3, done),
    pipe: (done) => source.pipe(recorder(), done),
    pipeline: (done) => pipeline(source, recorder(), done)
  }
  const seen = Object.entries(calls).map(
    ([name, call]) => new Promise((go) => storage.run(name, call, () => go(storage.getStore())))
  )
  expect(await Promise.all(seen)).toEqual(Object.keys(calls))
})
