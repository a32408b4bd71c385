// Who waits for a later turn, and who does not. Each program has a process and a clock of its own.
import { describe, expect, test } from 'vitest'
import { inProcess, resultOf } from './support.js'

function fakeClock() {
  globalThis.time = 0
  performance.now = () => globalThis.time
}

/** Ways to get `count` rows to `sink` that only move what is queued, or is at hand already. */
const QUEUED = {
  'written by hand': (_, sink, count) => {
    for (let n = 0; n < count; n++) sink.write(n)
  },
  'written with callbacks': (_, sink, count) => {
    for (let n = 0; n < count; n++) sink.write(n, () => {})
  },
  'written after an await each': async (_, sink, count) => {
    for (let n = 0; n < count; n++) sink.write(await n)
  },
  'piped through a transform': ({ PassThrough }, sink, count) => {
    const head = new PassThrough()
    head.pipe(new PassThrough()).pipe(sink)
    for (let n = 0; n < count; n++) head.write(n)
  },
  'made by a transform, a hundred from each chunk': ({ Transform }, sink, count) => {
    const head = new Transform({
      transform(_chunk, done) {
        for (let n = 0; n < 100; n++) this.push(n)
        queueMicrotask(() => done())
      }
    })
    head.pipe(sink)
    for (let n = 0; n < count / 100; n++) head.write(n)
  },
  'relayed by pause and drain': ({ Readable }, sink, count) => {
    const head = new Readable().on('data', (row) => sink.write(row) || head.pause())
    sink.on('drain', () => head.resume())
    for (let n = 0; n < count; n++) head.push(n)
  },
  'relayed by a callback that _read calls': ({ Readable, Writable }, sink, count) => {
    let held = null
    const middle = new Readable({
      read(done) {
        const release = held
        held = null
        release?.()
        done()
      }
    })
    const head = new Writable({
      write(row, done) {
        if (middle.push(row)) done()
        else held = done
      }
    })
    middle.pipe(sink)
    for (let n = 0; n < count; n++) head.write(n)
  },
  'relayed by the callback of each write': ({ Writable }, sink, count) => {
    const pass = (row, done) =>
      sink._duplexState ? done(null, sink.write(row)) : sink.write(row, done)
    const head = new Writable({ write: pass })
    for (let n = 0; n < count; n++) head.write(n)
  },
  'pulled by _read': ({ Readable }, sink, count) => {
    const head = new Readable({ eagerOpen: true })
    for (let n = 0; n < count; n++) head.push(n)
    const read = (done) => {
      const row = head.read()
      if (row !== null) middle.push(row)
      done()
    }
    const middle = new Readable({ read })
    middle.pipe(sink)
  }
}

describe('what is queued moves before the next I/O event, as on streamx', () => {
  test.each(Object.entries(QUEUED))('%s', async (_, send) => {
    const written = await resultOf(
      `async (ours) => {
        const written = []
        for (const streams of [ours, require('streamx')]) {
          let count = 0
          const sink = new streams.Writable({ write: (_, done) => done(null, count++, time++) })
          const turn = new Promise(setImmediate)
          ;(${send})(streams, sink, 3000)
          await turn
          written.push(count)
        }
        return written
      }`,
      { before: fakeClock }
    )
    expect(written).toEqual([3000, 3000])
  })
})

test('a writer that only awaits between its writes is not taken for the stream feeding itself', async () => {
  const written = await resultOf(
    async ({ Writable }) => {
      let count = 0
      const sink = new Writable({ write: (_, done) => done(null, count++, globalThis.time++) })
      for (let n = 0; n < 50_000; n++) await sink.write(n)
      await sink.destroy()
      return count
    },
    { before: fakeClock }
  )
  expect(written).toBe(50_000)
})

describe('a source waits', () => {
  const readInOneTurn = (count, cost) =>
    resultOf(
      async ({ Readable }, [count, cost]) => {
        let seen = 0
        const turn = new Promise(setImmediate)
        Readable.from(Array(count).fill(1)).on('data', () => {
          seen++
          globalThis.time += cost
        })
        await turn
        return seen
      },
      { before: fakeClock, input: [count, cost] }
    )

  test('after hundreds of requests in an overdue turn, and not before', async () => {
    expect(await readInOneTurn(250, 0.1)).toBe(250)
    expect(await readInOneTurn(1000, 0.1)).toBeLessThan(400)
    expect(await readInOneTurn(1000, 0.001)).toBe(1000)
  })

  test('after many in a long turn, and not before', async () => {
    expect(await readInOneTurn(16, 1000)).toBe(16)
    expect(await readInOneTurn(100, 10)).toBeLessThan(32)
  })
})

test('the time that the event loop sleeps is no part of a turn', async () => {
  const seen = await resultOf(async ({ Readable }) => {
    const read = () => {
      const chunks = []
      Readable.from(Array(100).fill(1)).on('data', (chunk) => chunks.push(chunk))
      return new Promise((resolve) => setImmediate(() => resolve(chunks.length)))
    }
    const child = require('node:child_process').exec('sleep 0.4')
    Readable.from(Array(100).fill(1)).resume()
    await require('node:events').once(child, 'exit')
    return read()
  })
  expect(seen).toBe(100)
})

test('the callbacks that have waited get their own outcome, and not a later failure', async () => {
  const outcomes = await resultOf(
    async ({ Writable }) => {
      const outcomes = []
      const write = (row, done) => done(row === 'bad' ? new Error('bad') : null, globalThis.time++)
      const sink = new Writable({ write })
      const next = (error) => {
        outcomes.push(error?.message ?? 'written')
        if (sink.writable) sink.write('good', next)
      }
      next()
      for (let hops = 0; hops < 10; hops++) await null
      const before = outcomes.length
      sink.write('bad', next)
      await new Promise((resolve) => sink.on('error', resolve))
      return outcomes.slice(before)
    },
    { before: fakeClock }
  )
  expect(outcomes).toEqual(['written', 'bad'])
})

test('waiting costs in step with the number who wait', async () => {
  const [few, many] = await resultOf(
    async ({ pipelinePromise, Readable, Writable }) => {
      let immediates = 0
      const init = (_, type) => type === 'Immediate' && immediates++
      require('node:async_hooks').createHook({ init }).enable()
      const write = (_row) => {
        globalThis.time += 0.05
      }
      const job = () => pipelinePromise(Readable.from(Array(50).fill(1)), new Writable({ write }))
      const costs = []
      for (const length of [300, 3000]) {
        immediates = 0
        await Promise.all(Array.from({ length }, job))
        costs.push(immediates)
      }
      return costs
    },
    { before: fakeClock }
  )
  expect(few).toBeGreaterThan(100)
  expect(many).toBeLessThan(15 * few)
})

test('streams that a long-lived hook has fed do not outlive their close', async () => {
  const alive = await resultOf(
    async ({ drained, Writable }) => {
      require('node:v8').setFlagsFromString('--expose-gc')
      const made = []
      const consumer = new Writable({
        write(_message, done) {
          const rows = new Writable({ write: (_row) => globalThis.time++ }).on('close', done)
          made.push(new WeakRef(rows))
          for (let n = 0; n < 200; n++) rows.write(n)
          rows.end()
        }
      })
      for (let n = 0; n < 30; n++) consumer.write(n)
      await drained(consumer)
      await new Promise(setImmediate)
      require('node:vm').runInNewContext('gc')()
      return consumer.writable && made.filter((each) => each.deref()).length
    },
    { before: fakeClock }
  )
  expect(alive).toBeLessThanOrEqual(2)
})

test.each([
  ['a write', "log.write('bye')"],
  ['a pipe of a hundred lines', "Readable.from(Array(100).fill('bye')).pipe(log, { end: false })"],
  [
    'a pipe that corks',
    "Readable.from(['bye']).pipe(process.stderr, { cork: true, end: false }, () => {})"
  ]
])('%s from beforeExit lets the process exit', async (_, farewell) => {
  const { status, stdout } = await inProcess(
    `({ Readable, Writable }) => {
      const log = new Writable({ write: (_line) => (time += 0.5) })
      let times = 0
      process.on('beforeExit', () => ++times < 5 && ${farewell})
      process.on('exit', () => process.stdout.write(String(times)))
    }`,
    { before: fakeClock }
  )
  expect([status, stdout]).toEqual([0, '1'])
})

test('a library that was loaded under a faked tick still ends and uncorks', async () => {
  const written = await resultOf(
    async ({ Readable }) => {
      globalThis.restore()
      const written = []
      const write = (chunk, _, done) => setTimeout(done, 1, null, written.push(`${chunk}`))
      const sink = new (require('node:stream').Writable)({ write })
      for (const options of [{ end: false }, { cork: true }]) {
        await new Promise((resolve) => Readable.from(['a', 'b']).pipe(sink, options, resolve))
      }
      return written
    },
    {
      before: () => {
        globalThis.restore = require('@sinonjs/fake-timers').install().uninstall
      }
    }
  )
  expect(written).toEqual(['a', 'b', 'a', 'b'])
})
