import * as ours from '@x/streams'
import streamx from 'streamx'
import { describe, expect, test } from 'vitest'
import { quiet, range, resultOf } from './support.js'

/** Two duplexes, each of which yields what is written to the other. */
function pair({ Duplex }) {
  const half = (peer) =>
    new Duplex({
      write(chunk, done) {
        peer().push(chunk)
        done()
      },
      final(done) {
        peer().push(null)
        done()
      }
    })
  const ends = [half(() => ends[1]), half(() => ends[0])]
  return ends
}

const PROGRAMS = {
  async 'a chunk and the end reach a piped sink together'({ Readable, Writable }, log) {
    const source = new Readable()
    const sink = new Writable({
      write(chunk, done) {
        log(`${chunk}, ending: ${this._writableState.ending}`)
        done()
      }
    })
    source.pipe(sink)
    await quiet()
    source.push('last')
    source.push(null)
  },

  async 'a duplex closes after the one that it has fed has delivered'(library, log) {
    const [outer, inner] = pair(library)
    inner.on('data', log).on('end', () => log('inner end'))
    outer.on('close', () => log('outer close')).resume()
    await quiet()
    inner.once('data', () => {
      outer.end('last')
      inner.end()
    })
    outer.write('first')
  },

  async 'a hook that completes with a promise of its own does not overtake'(library, log) {
    const inner = new library.Readable().on('data', log)
    const outer = new library.Writable({
      final(done) {
        inner.push('goodbye')
        Promise.resolve().then(() => done())
      }
    })
    await quiet()
    outer.on('close', () => log('close', inner.destroy())).end()
  },

  async 'a batch is written before a destroy that comes a microtask later'({ Writable }, log) {
    const sink = new Writable({ writev: (batch, done) => done(null, log(batch)) })
    sink.write('kept')
    await null
    sink.destroy()
  },

  async 'a pipe goes on while there is room, though a drain is owed'({ Readable, Writable }, log) {
    const source = new Readable().on('end', () => log('end'))
    const sink = new Writable({ write: (_chunk, _done) => {} })
    source.pipe(sink)
    sink.write(Buffer.alloc(20_000))
    await quiet()
    for (const chunk of [1, 2]) source.push(chunk)
    await quiet()
    for (const chunk of [3, null]) source.push(chunk)
  },

  async 'the hooks of a long chain take the same turns'({ Readable, Transform, Writable }, log) {
    const stage = (name) => new Transform({ transform: (n, done) => done(null, n, log(name + n)) })
    const sink = new Writable({ write: (n, done) => done(null, log(n)) })
    Readable.from(range(70)).pipe(stage('a')).pipe(stage('b')).pipe(sink)
  }
}

// Time stands still, so that a busy machine makes no stream wait.
describe('as on streamx', () => {
  test.each(Object.keys(PROGRAMS))('%s', async (name) => {
    const { now } = performance
    const traces = []
    performance.now = () => 0
    try {
      for (const library of [ours, streamx]) {
        const trace = []
        await PROGRAMS[name](library, (entry) => void trace.push(entry))
        await quiet()
        traces.push(trace)
      }
    } finally {
      performance.now = now
    }
    expect(traces[0]).toEqual(traces[1])
    expect(traces[0]).not.toEqual([])
  })
})

describe('after slow hooks have used up the turn', () => {
  /** Resolves to what `main` has logged by the time that the event loop turns. */
  const withinTheTurn = (main) =>
    resultOf(
      `async (streams) => {
        const log = []
        const stall = () => void (globalThis.time += 30)
        const act = await (${main})(streams, log, stall)
        await new Promise((resolve) => setTimeout(resolve, 5))
        const seen = new Promise((resolve) => setImmediate(() => resolve([...log])))
        const slow = new streams.Writable({ write: (n, done) => done(null, stall(), n || act()) })
        for (const n of [3, 2, 1, 0]) slow.write(n)
        return seen
      }`,
      {
        before: () => {
          globalThis.time = 0
          performance.now = () => globalThis.time
        }
      }
    )

  test('a bystander with a few chunks does not wait, slow as it may be', async () => {
    const log = await withinTheTurn(({ Readable }, log, stall) => {
      const small = new Readable().on('data', (n) => log.push(n, stall()) && log.pop())
      return () => {
        for (let n = 0; n < 8; n++) small.push(n)
      }
    })
    expect(log).toEqual(range(8))
  })

  test('a small new pipeline does not wait', async () => {
    const log = await withinTheTurn(({ PassThrough, pipeline, Writable }, log) => () => {
      const sink = new Writable({ write: (n) => log.push(n) })
      pipeline([0, 1, 2, 3], new PassThrough(), sink, () => log.push('settled'))
    })
    expect(log).toEqual([0, 1, 2, 3, 'settled'])
  })

  test('a stream with many chunks writes them all, and is torn down at once', async () => {
    const log = await withinTheTurn(({ Writable }, log) => () => {
      for (const [name, count] of [
        ['many', 40],
        ['last', 14],
        ['destroyed', 40]
      ]) {
        const sink = new Writable({ write: (_chunk) => {} }).on('close', () => log.push(name))
        for (let n = 0; n < count; n++) sink.write(n)
        sink.end()
        if (name === 'destroyed') queueMicrotask(() => sink.destroy())
      }
    })
    expect(log).toEqual(['many', 'last', 'destroyed'])
  })

  test('a stream delivers what another has fed it, before that one finishes', async () => {
    const log = await withinTheTurn(({ Readable, Writable }, log) => {
      let count = 0
      const inner = new Readable().on('data', () => count++)
      const outer = new Writable({
        write(chunks) {
          for (let n = 0; n < chunks; n++) inner.push(n)
        },
        async final() {
          await null
          log.push(count)
        }
      })
      return () => outer.on('finish', () => log.push(count)).end(100)
    })
    expect(log).toEqual([100, 100])
  })

  test.each(['push', 'write'])(
    'so does one that opens after many have closed, and was fed by %s',
    async (verb) => {
      const log = await withinTheTurn(`({ PassThrough, Readable, Writable }, log) => () => {
      const inner = new PassThrough()
      const outer = new Writable({
        write(chunk, done) {
          for (let n = 0; n < 300; n++) new Readable().destroy()
          inner.on('data', (chunk) => log.push(chunk)).${verb}(chunk)
          Promise.resolve().then().then(() => done())
        }
      })
      outer.on('close', () => inner.destroy()).end('last')
    }`)
      expect(log).toEqual(['last'])
    }
  )
})

describe('a run that is long enough to wait', () => {
  const run = async ({ pipelinePromise, Writable }) => {
    globalThis.restore?.()
    let count = 0
    const write = (_chunk) => {
      for (const end = process.uptime() + 5e-6; process.uptime() < end; );
      count++
    }
    const counts = []
    for (const _ of [1, 2, 3]) {
      await pipelinePromise(Array(1e4).fill('row'), new Writable({ write }))
      counts.push(count)
    }
    return counts
  }

  test.each([
    ['stay', () => void require('@sinonjs/fake-timers').install()],
    [
      'are gone again',
      () => {
        globalThis.restore = require('@sinonjs/fake-timers').install().uninstall
      }
    ]
  ])('ends when the library was loaded under fake timers that %s', async (_, before) => {
    expect(await resultOf(run, { before })).toEqual([1e4, 2e4, 3e4])
  })

  test('hands over what has gathered when the tick is a fake', async () => {
    const stalling = async ({ pipelinePromise }) => {
      const { collect, map, take } = require('@x/streams/stages')
      async function* source() {
        for (let n = 0; n < 5003; n++) yield n
        await new Promise(() => {})
      }
      const passOn = map(async (n) => n)
      return (await pipelinePromise(source(), passOn, take(5003), collect)).length
    }
    const before = () => void require('@sinonjs/fake-timers').install()
    expect(await resultOf(stalling, { before })).toBe(5003)
  })

  test('does not depend on a callback that an earlier run has scheduled', async () => {
    const dropping = async (streams) => {
      const stall = () => {
        globalThis.time += 5
      }
      // A runtime for requests drops what is scheduled when one of them ends.
      const abandoned = streams.Readable.from(Array(100).fill('row')).on('data', stall)
      for (let hops = 0; hops < 10; hops++) await null
      if (abandoned.readableEnded) return 'it has not waited'
      for (const handle of globalThis.handles.splice(0)) clearImmediate(handle)
      let count = 0
      const write = (_chunk) => {
        stall()
        count++
      }
      await streams.pipelinePromise(Array(100).fill('row'), new streams.Writable({ write }))
      return count
    }
    const before = () => {
      const { setImmediate } = globalThis
      Object.assign(globalThis, { handles: [], time: 0 })
      performance.now = () => globalThis.time
      globalThis.setImmediate = (task) => {
        globalThis.handles.push(setImmediate(task))
        return globalThis.handles.at(-1)
      }
    }
    expect(await resultOf(dropping, { before })).toBe(100)
  })

  test('lets a timer run although the clock stands still', async () => {
    const endless = async ({ pipelinePromise, Readable, Writable }) => {
      const source = new Readable({ read: () => source.push(1) })
      const signal = AbortSignal.timeout(5)
      return pipelinePromise(source, new Writable(), { signal }).catch((error) => error.code)
    }
    const before = () => {
      performance.now = () => 0
    }
    expect(await resultOf(endless, { before })).toBe('ABORTED')
  })
})
