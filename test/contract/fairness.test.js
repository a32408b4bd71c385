import { AsyncLocalStorage } from 'node:async_hooks'
import { PassThrough, pipeline, pipelinePromise, Readable, Writable } from '@x/streams'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { counter, range, recorder, resultOf, toArray, turn, until } from './support.js'

/** Runs that never wait and never end, until `signal` aborts. `work` is called for each chunk. */
const endlessRuns = ({ PassThrough, pipelinePromise, Readable, Writable }, work) => {
  const source = (options) =>
    new Readable({
      read(done) {
        this.push(1)
        done()
      },
      ...options
    })
  const sink = (options) => new Writable({ write: (_, done) => done(null, work()), ...options })
  const closing = (stream) => new Promise((_, reject) => stream.on('error', reject))
  function* ones() {
    for (;;) yield 1
  }
  async function* pass(input) {
    yield* input
  }
  return {
    callbacks: (signal) => pipelinePromise(source(), new PassThrough(), sink(), { signal }),
    promises(signal) {
      const from = source({ read: async () => from.push(1) })
      return pipelinePromise(from, sink({ write: async () => work() }), { signal })
    },
    ticks(signal) {
      const write = (_, done) => process.nextTick(done, null, work())
      return pipelinePromise(source(), sink({ write }), { signal })
    },
    generators: (signal) => pipelinePromise(ones(), pass, sink(), { signal }),
    batches(signal) {
      const writev = (_, done) => done(null, work())
      return pipelinePromise(source(), new Writable({ writev }), { signal })
    },
    listener: (signal) => closing(source({ signal }).on('data', work)),
    dropped: (signal) => closing(source({ signal, map: () => work() ?? null }).resume()),
    async loop(signal) {
      for await (const _ of source({ signal })) work()
    },
    async loopThatPutsBack(signal) {
      const stream = source({ signal })
      for await (const chunk of stream) stream.unshift(work() ?? chunk)
    },
    drain(signal) {
      const stream = sink({ signal })
      const fill = () => {
        while (stream.write(1));
      }
      fill()
      return closing(stream.on('drain', fill))
    },
    drainBesideAPipe(signal) {
      const stream = new Readable().pipe(sink({ signal }), () => {})
      const fill = () => {
        while (stream.write(1));
      }
      fill()
      return closing(stream.on('drain', fill))
    },
    writeCallback(signal) {
      const stream = sink({ signal })
      const next = (error) => error || stream.write(1, next)
      next()
      return closing(stream)
    },
    selfFeeder(signal) {
      const stream = new Writable({ signal, write: (chunk) => stream.write(work() ?? chunk) })
      stream.write(1)
      return closing(stream)
    },
    ring(signal) {
      const [one, other] = [new PassThrough({ signal }), new PassThrough()]
      one.on('data', (chunk) => other.write(work() ?? chunk)).write(1)
      other.on('data', (chunk) => one.write(chunk))
      return closing(one)
    },
    batchBeforeSink(signal) {
      const batches = source({ read: () => batches.pushv(Array(5000).fill(1)) })
      return pipelinePromise(batches, sink(), { signal })
    },
    operatorBeforeSink(signal) {
      const { flatMap } = require('@x/streams/stages')
      const expand = flatMap(() => Array(5000).fill(1))
      return pipelinePromise(source(), expand, sink(), { signal })
    },
    async shortPipelines(signal) {
      for (;;) await pipelinePromise([1], sink(), { signal })
    },
    async shortPipelinesWithoutReads(signal) {
      for (;;) await pipelinePromise(new PassThrough().end(1), sink(), { signal })
    },
    async shortLoops(signal) {
      for (;;) for await (const _ of Readable.from([1], { signal })) work()
    },
    many: (signal) =>
      Promise.all(Array.from({ length: 50 }, () => pipelinePromise(source(), sink(), { signal })))
  }
}

const NAMES = Object.keys(endlessRuns({}))

// Each of these has a process of its own, as a run that held the event loop could not be stopped.
describe('an endless run', () => {
  test.each([
    ['setImmediate', () => {}],
    ['only MessageChannel', () => delete globalThis.setImmediate],
    ['only setTimeout', () => delete globalThis.setImmediate && delete globalThis.MessageChannel]
  ])('lets timers, I/O and abort have their turn, and goes on, with %s', async (_, before) => {
    const codes = await resultOf(
      `async (streams) => {
        const codes = {}
        let chunks = 0
        const runs = (${endlessRuns})(streams, () => void chunks++)
        for (const name in runs) {
          const controller = new AbortController()
          const result = runs[name](controller.signal).catch((error) => error.code)
          await require('node:fs/promises').stat('.')
          for (const seen = chunks; chunks === seen; ) await new Promise((go) => setTimeout(go))
          controller.abort()
          codes[name] = await result
        }
        return codes
      }`,
      { before }
    )
    expect(codes).toEqual(Object.fromEntries(NAMES.map((name) => [name, 'ABORTED'])))
  })

  // With slow hooks: 100 ms, a few queues of 16, and the requests until the clock is read.
  test.each([
    [25, 0.001],
    [150, 0.3],
    [250, 2]
  ])('yields within %d ms of a faked clock at %d ms a chunk', async (limit, cost) => {
    const longest = await resultOf(
      `async (streams, cost) => {
        const longest = {}
        const runs = (${endlessRuns})(streams, () => void (globalThis.time += cost))
        for (const name in runs) {
          const controller = new AbortController()
          const result = runs[name](controller.signal).catch(() => {})
          longest[name] = 0
          // Each of many streams has its share of their first turn.
          if (name === 'many') await new Promise(setImmediate)
          for (const end = time + 2 * Math.min(300, 15000 * cost); time < end; ) {
            const start = time
            await new Promise(setImmediate)
            longest[name] = Math.max(longest[name], time - start)
          }
          controller.abort()
          await result
          // Until the turn that this run has asked for is over.
          for (let turns = 0; turns < 2; turns++) await new Promise(setImmediate)
        }
        return longest
      }`,
      {
        input: cost,
        before: () => {
          globalThis.time = 0
          Date.now = performance.now = () => globalThis.time
        }
      }
    )
    expect(Object.keys(longest)).toEqual(NAMES)
    expect(Object.entries(longest).filter(([, held]) => held > limit)).toEqual([])
  })

  test('that starts in an I/O event keeps a timer waiting for one turn, not two', async () => {
    const waited = await resultOf(
      `async (streams) => {
        await require('node:fs/promises').stat('.')
        const controller = new AbortController()
        const fired = new Promise((resolve) => setTimeout(() => resolve(time)))
        // Until the timer is due, by the real clock.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)
        const { callbacks } = (${endlessRuns})(streams, () => void (globalThis.time += 2))
        callbacks(controller.signal).catch(() => {})
        return fired.finally(() => controller.abort())
      }`,
      {
        before: () => {
          globalThis.time = 0
          performance.now = () => globalThis.time
        }
      }
    )
    expect(waited).toBeGreaterThan(0)
    expect(waited).toBeLessThanOrEqual(250)
  })

  test('that feeds itself after an await lets a timer run', async () => {
    const code = await resultOf(({ Writable }) => {
      const stream = new Writable({
        signal: AbortSignal.timeout(5),
        async write(chunk) {
          this.write(await chunk)
        }
      })
      for (let n = 0; n < 40; n++) stream.write(n)
      return new Promise((resolve) => stream.on('error', (error) => resolve(error.code)))
    })
    expect(code).toBe('ABORTED')
  })

  test('does not starve a short pipeline beside it', async () => {
    const chunks = await resultOf(`async (streams) => {
      const controller = new AbortController()
      const endless = (${endlessRuns})(streams, () => {}).many(controller.signal).catch(() => {})
      await new Promise(setImmediate)
      const chunks = []
      const sink = new streams.Writable({ write: async (n) => chunks.push(n) })
      await streams.pipelinePromise([1, 2, 3], sink)
      controller.abort()
      await endless
      return chunks
    }`)
    expect(chunks).toEqual([1, 2, 3])
  })
})

const realTime = process.hrtime.bigint

/** Uses up a millisecond, so that a few dozen calls make a stream yield. */
function spin() {
  for (const end = realTime() + 1_000_000n; realTime() < end; );
}

test('streams near their end get there before I/O does, even when time is up', async () => {
  const controller = new AbortController()
  const [middle, chunks, log] = [new PassThrough(), [], []]
  const last = middle.pipe(new PassThrough())
  last.on('data', (chunk) => chunks.push(chunk)).on('end', () => log.push('end'))
  const busy = new Writable({ write: (_, done) => done(spin()) })
  const endless = pipelinePromise(counter(), busy, { signal: controller.signal })
  await turn()
  await turn()
  for (let i = 0; i < 30; i++) spin()
  middle.write('a')
  await new Promise(process.nextTick)
  middle.end('b')
  // Ticks and microtasks only: the event loop does not turn.
  for (let i = 0; i < 20; i++) await new Promise(process.nextTick)
  expect([chunks, log]).toEqual([['a', 'b'], ['end']])
  controller.abort()
  await expect(endless).rejects.toMatchObject({ code: 'ABORTED' })
})

describe('fake timers', () => {
  afterEach(() => vi.useRealTimers())

  test.each([
    ['the usual ones', undefined],
    ['only the timers', { toFake: ['setTimeout', 'setImmediate', 'setInterval'] }],
    ['microtasks too', { toFake: ['setTimeout', 'setImmediate', 'queueMicrotask', 'Date'] }]
  ])('do not stall a run that is long enough to yield: %s', async (_, options) => {
    vi.useFakeTimers(options)
    const slow = new PassThrough({ transform: (n, done) => done(spin(), n) })
    expect(await toArray(pipeline(range(200), slow))).toEqual(range(200))
  })

  test('do not keep a stream open whose iterator waits for ever', async () => {
    vi.useFakeTimers()
    async function* stuck() {
      stream.destroy()
      yield await new Promise(() => {})
    }
    const stream = Readable.from(stuck())
    await expect(toArray(stream)).rejects.toMatchObject({ code: 'STREAM_DESTROYED' })
  })
})

describe('the async context', () => {
  const storage = new AsyncLocalStorage()

  test('of each pipeline reaches its hooks, listeners and callback, across yields', async () => {
    const run = () =>
      new Promise((resolve) => {
        const seen = new Set()
        const note = () => void seen.add(storage.getStore())
        const hooks = { open: async () => note(), destroy: async () => note() }
        const middle = new PassThrough({
          ...hooks,
          transform: (n, done) => done(spin(), n, note())
        })
        const sink = new Writable({ ...hooks, write: async () => note() })
        pipeline(range(150), middle.on('end', note), sink.on('close', note), () => {
          resolve([...seen.add(storage.getStore())])
        })
      })
    const names = ['a', 'b', 'c']
    const seen = await Promise.all(names.map((name) => storage.run(name, run)))
    expect(seen).toEqual([['a'], ['b'], ['c']])
  })

  test("of a write's callback reaches the hook that it wakes", async () => {
    const seen = []
    const log = new Writable({ write: (name) => seen.push([name, storage.getStore()]) })
    const shared = new Writable({ write: (_chunk) => turn() })
    for (const name of ['a', 'b']) storage.run(name, () => shared.write(1, () => log.write(name)))
    await until(() => seen.length === 2)
    expect(seen).toEqual([
      ['a', 'a'],
      ['b', 'b']
    ])
  })

  test('of a write on an idle stream reaches its callback', async () => {
    const write = () =>
      new Promise((resolve) => recorder().write(1, () => resolve(storage.getStore())))
    expect(await Promise.all(['a', 'b'].map((name) => storage.run(name, write)))).toEqual([
      'a',
      'b'
    ])
  })
})

// The clock is read in strides, so the overrun depends on where in a stride the change falls.
test.each([55_000, 60_300, 65_700])(
  'a run that turns slow after %d chunks overruns its turn once, by 64 and its queues at most',
  async (input) => {
    const fakeClock = () => {
      globalThis.time = 0
      performance.now = () => globalThis.time
    }
    const slowChunksByTurn = await resultOf(
      async ({ Readable, Writable }, fastChunks) => {
        const counts = [0]
        const source = new Readable({
          read(done) {
            this.push(1)
            done()
          }
        })
        const write = (_, done) => {
          const isSlow = --fastChunks < 0
          globalThis.time += isSlow ? 5 : 0.0001
          if (isSlow) counts[counts.length - 1]++
          done()
        }
        source.pipe(new Writable({ write }), () => {})
        while (counts.length <= 5) {
          await new Promise(setImmediate)
          if (counts.at(-1) > 0) counts.push(0)
        }
        source.destroy()
        return counts.slice(0, 5)
      },
      { before: fakeClock, input }
    )
    const [first, ...later] = slowChunksByTurn
    expect(first).toBeLessThanOrEqual(64 + 2 * 16)
    // Twenty chunks take 100 ms, and two queues of 16 move on after that.
    expect(Math.max(...later)).toBeLessThanOrEqual(20 + 2 * 16 + 4)
  }
)
