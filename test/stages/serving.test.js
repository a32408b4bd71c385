// What the suite of stages leaves out of the stages for programs that keep running.
import { getEventListeners } from 'node:events'
import {
  failAfterDelivery,
  PassThrough,
  pipelinePromise,
  Readable,
  Transform,
  Writable
} from '@x/streams'
import {
  collect,
  forEach,
  idleTimeout,
  jsonLines,
  lines,
  map,
  takeUntil,
  tap
} from '@x/streams/stages'
import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { turn } from '../support/streams.js'
import { range, rest } from './support.js'

const never = new Promise(() => {})
const outcomeOf = (promise) => {
  const outcome = { code: 'pending' }
  promise.then(
    () => Object.assign(outcome, { code: 'done' }),
    (error) => Object.assign(outcome, { code: error.code ?? error.message })
  )
  return outcome
}

afterEach(() => vi.useRealTimers())

test.each([
  ['signal', () => takeUntil({})],
  ['ms', () => idleTimeout(-1)],
  ['fn', () => tap()],
  ['concurrency', () => forEach(() => {}, { concurrency: 0 })],
  ['options', () => forEach(() => {}, 4)],
  ['keepEnds', () => lines({ keepEnds: 1 })],
  ['onInvalid', () => jsonLines({ onInvalid: true })],
  ['The stream', () => failAfterDelivery(new Writable(), new Error())]
])('a bad %s is refused by name', (name, make) => {
  const message = expect.stringContaining(`${name} must be`)
  expect(make).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT', message }))
})

describe('takeUntil', () => {
  test('passes nothing when its signal has aborted before', async () => {
    expect(await pipelinePromise(range(5), takeUntil(AbortSignal.abort()), collect)).toEqual([])
  })

  test('stops a source that is held up, and completes what has passed', async () => {
    const stop = new AbortController()
    const slow = map((n) => turn().then(() => (n === 3 && stop.abort()) || n))
    const done = await pipelinePromise(range(5000), takeUntil(stop.signal), slow, collect)
    expect(done).toEqual(range(done.length))
    expect([done.length > 4, done.length <= 64]).toEqual([true, true])
  })

  test('leaves its signal when the input ends first', async () => {
    const { signal } = new AbortController()
    await pipelinePromise(range(5), takeUntil(signal), collect)
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })
})

describe('idleTimeout', () => {
  test('counts from the last chunk', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const source = new PassThrough()
    const outcome = outcomeOf(pipelinePromise(source, idleTimeout(100), collect))
    for (const n of range(3)) {
      await vi.advanceTimersByTimeAsync(99)
      source.write(n)
      await rest()
    }
    await vi.advanceTimersByTimeAsync(99)
    expect(outcome.code).toBe('pending')
    await vi.advanceTimersByTimeAsync(1)
    await rest()
    expect([outcome.code, vi.getTimerCount()]).toEqual(['TIMED_OUT', 0])
  })

  test.each([16, 20, 500])(
    'does not count the time that %d chunks wait for the reader',
    async (count) => {
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
      const [source, stage] = [new Readable(), idleTimeout(100)]
      source.pushv(range(count))
      source.pipe(stage, () => {})
      await rest()
      await vi.advanceTimersByTimeAsync(1000)
      const outcome = outcomeOf(collect(stage))
      await rest()
      await vi.advanceTimersByTimeAsync(99)
      expect(outcome.code).toBe('pending')
      await vi.advanceTimersByTimeAsync(1)
      await rest()
      expect(outcome.code).toBe('TIMED_OUT')
    }
  )

  test('leaves no timer when its input ends', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const stage = idleTimeout(100).end(1)
    await rest()
    expect([vi.getTimerCount(), stage.read()]).toEqual([0, 1])
  })
})

describe('forEach with concurrency', () => {
  test('runs so many calls at once, and settles after the last', async () => {
    let [running, most, done] = [0, 0, 0]
    const insert = async () => {
      most = Math.max(most, ++running)
      await turn()
      running--
      done++
    }
    await pipelinePromise(range(50), forEach(insert, { concurrency: 8 }))
    expect([most, done]).toEqual([8, 50])
  })

  test('fails while its source is idle, but only after the other calls', async () => {
    const [source, log] = [new Readable(), []]
    source.pushv([1, 2])
    const insert = (n) =>
      n === 1 ? rest().then(() => log.push('insert')) : Promise.reject(new Error('bad'))
    await pipelinePromise(source, forEach(insert, { concurrency: 4 })).catch((error) =>
      log.push(error.message)
    )
    expect(log).toEqual(['insert', 'bad'])
  })

  test('an abort ends the wait for a call, also after a failure', async () => {
    const [source, stop] = [new Readable(), new AbortController()]
    source.push(1)
    const outcome = outcomeOf(
      pipelinePromise(
        source,
        forEach(() => never),
        { signal: stop.signal }
      )
    )
    await rest()
    source.destroy(new Error('cut'))
    await rest()
    expect(outcome.code).toBe('pending')
    stop.abort()
    await rest()
    expect(outcome.code).toBe('cut')
  })
})

test('keepEnds cuts after each ending, however the text is cut into chunks', async () => {
  const pieces = fc.array(fc.string({ unit: fc.constantFrom('a', '\r', '\n', '-') }))
  const endings = [
    [undefined, /(?<=\n|\r(?!\n))/],
    ['\n', /(?<=\n)/],
    ['-\n', /(?<=-\n)/]
  ]
  const property = fc.asyncProperty(
    pieces,
    fc.constantFrom(...endings),
    async (chunks, [separator, ending]) => {
      const found = await pipelinePromise(chunks, lines({ keepEnds: true, separator }), collect)
      expect(found).toEqual(chunks.join('').split(ending).filter(Boolean))
    }
  )
  await fc.assert(property, { seed: 1, numRuns: 300 })
})

describe('onInvalid', () => {
  const TEXT = ['1\n{bad\r\n\n2\nnu', 'll\n3\n[torn']

  test.each([
    ['returns', () => {}],
    ['waits', turn]
  ])('that %s gets each bad line in order, and the others go on', async (_, wait) => {
    const log = []
    const onInvalid = (error, { line, text }) => {
      log.push(`${line} ${text} ${error.code}`)
      return wait()?.then(() => log.push('handled'))
    }
    expect(await pipelinePromise(TEXT, jsonLines({ onInvalid }), collect)).toEqual([1, 2, 3])
    const bad = ['2 {bad BAD_ARGUMENT', '5 null BAD_ARGUMENT', '7 [torn BAD_ARGUMENT']
    expect(log).toEqual(wait === turn ? bad.flatMap((entry) => [entry, 'handled']) : bad)
  })

  test('that rejects fails the stream, after the values before the line', async () => {
    const seen = []
    const stage = jsonLines({ onInvalid: (error) => Promise.reject(error) })
    await expect(
      pipelinePromise(
        TEXT,
        stage,
        forEach((n) => seen.push(n))
      )
    ).rejects.toThrow('Line 2')
    expect(seen).toEqual([1])
  })
})

describe('failAfterDelivery', () => {
  const fault = new Error('bad')
  const fail = (stream) => failAfterDelivery(stream, fault)

  test.each(
    Object.entries({
      'a hook that never calls back': {
        transform(n, done) {
          if (n === 3) fail(this)
          else done(null, n)
        }
      },
      'a hook that calls back with a result': {
        transform(n, done) {
          if (n === 3) fail(this)
          setImmediate(done, null, n)
        }
      },
      'an async hook': {
        async transform(n) {
          if ((await n) === 3) fail(this)
          return n
        }
      },
      'a flush that never calls back': {
        transform: (n) => (n < 3 ? n : null),
        flush(_done) {
          fail(this)
        }
      },
      'a flush that returns': {
        transform: (n) => (n < 3 ? n : null),
        flush() {
          fail(this)
        }
      }
    })
  )('in %s lets a slow sink write what came before, and no more', async (_, hooks) => {
    const seen = []
    const sink = new Writable({ write: (n) => turn().then(() => seen.push(n)) })
    await expect(pipelinePromise(range(6), new Transform(hooks), sink)).rejects.toBe(fault)
    expect(seen).toEqual([0, 1, 2])
  })

  test('before the first use waits for a reader', async () => {
    const [source, seen] = [new Readable(), []]
    source.pushv([1, 2, null])
    fail(source)
    await rest()
    await expect(forEach((n) => seen.push(n))(source)).rejects.toBe(fault)
    expect(seen).toEqual([1, 2])
  })

  test("is what a pipe's callback hears, although the destination fails meanwhile", async () => {
    const source = new Readable()
    source.push(1)
    const sink = new Writable({
      write: (_n) => turn().then(() => Promise.reject(new Error('second')))
    })
    const reported = new Promise((resolve) => source.pipe(sink, resolve))
    fail(source)
    expect(await reported).toBe(fault)
  })
})
