import { AsyncLocalStorage } from 'node:async_hooks'
import { execFileSync } from 'node:child_process'
import { createWriteStream, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Writable as NodeWritable } from 'node:stream'
import { pipeline, pipelinePromise, Readable, Writable } from '@x/streams'
import { forEach, map, route } from '@x/streams/stages'
import fc from 'fast-check'
import streamx from 'streamx'
import { describe, expect, onTestFinished, test } from 'vitest'
import { closed, counter, recorder, turn } from '../support/streams.js'
import { cut, cuts, inBatches, RUNS, range, rest } from './support.js'

const parity = (n) => n % 2
const failure = new Error('it broke')
const failingAt = (bad, fn) => (value) => {
  if (value === bad) throw failure
  return fn(value)
}

/** Each makes a sink that takes a turn to pass a chunk to `keep`, which may throw. */
const SINKS = {
  ours: (keep) => new Writable({ write: (chunk) => turn().then(() => keep(chunk)) }),
  "Node's": (keep) =>
    new NodeWritable({
      objectMode: true,
      write: (chunk, _encoding, done) => void keepLater(keep, chunk).then(done, done)
    }),
  "streamx's": (keep) =>
    new streamx.Writable({ write: (chunk, done) => void keepLater(keep, chunk).then(done, done) }),
  'a Web stream': (keep) => new WritableStream({ write: (chunk) => keepLater(keep, chunk) }),
  forEach: (keep) => forEach((chunk) => keepLater(keep, chunk))
}

async function keepLater(keep, chunk) {
  await turn()
  keep(chunk)
}

describe.each(Object.entries(SINKS))('with sinks that are %s', (_name, make) => {
  function keeping(keyOf, options) {
    const kept = [[], []]
    const sink = route(keyOf, (key) => make((chunk) => void kept[key].push(chunk)), options)
    return { kept, sink }
  }
  const split = (count) => [0, 1].map((key) => range(count).filter((n) => parity(n) === key))

  test.each([{}, { maxOpen: 1 }])('all is written when it finishes, with %o', async (options) => {
    const { kept, sink } = keeping(parity, options)
    await pipelinePromise(range(100), sink)
    expect(kept).toEqual(split(100))
  })

  test('the failure of one is that of the pipeline', async () => {
    const sink = route(parity, () => make(failingAt(41, () => {})))
    await expect(pipelinePromise(counter(), sink)).rejects.toBe(failure)
  })

  test('what came before a throw in keyOf is written first', async () => {
    const { kept, sink } = keeping(failingAt(70, parity))
    await expect(pipelinePromise(inBatches([range(100)]), sink)).rejects.toBe(failure)
    expect(kept).toEqual(split(70))
  })

  test('what came before a fault upstream is written first', async () => {
    const { kept, sink } = keeping(parity)
    await expect(pipelinePromise(range(100), map(failingAt(70, Number)), sink)).rejects.toBe(
      failure
    )
    expect(kept).toEqual(split(70))
  })
})

test('it makes no sink before its first chunk, and finishes with none', async () => {
  const made = []
  await pipelinePromise(
    [],
    route(parity, (key) => made.push(key))
  )
  expect(made).toEqual([])
})

test('a batch reaches each sink whole', async () => {
  const batches = []
  const sink = route(parity, () => new Writable({ writev: (some) => batches.push(some.length) }))
  await pipelinePromise(inBatches([range(1000)]), sink)
  expect(batches).toEqual([500, 500])
})

test('keys that get the same sink share it, in order', async () => {
  const [threes, others] = [recorder(), recorder()]
  await pipelinePromise(
    range(9),
    route(
      (n) => n % 3,
      (key) => (key ? others : threes)
    )
  )
  expect([threes.chunks, others.chunks]).toEqual([
    [0, 3, 6],
    [1, 2, 4, 5, 7, 8]
  ])
})

test('a sink that has had enough does not hold the others up', async () => {
  const odd = recorder()
  const firstOnly = async (chunks) => chunks[Symbol.asyncIterator]().next()
  await pipelinePromise(
    range(1000),
    route(parity, (key) => (key ? odd : firstOnly))
  )
  expect(odd.chunks).toHaveLength(500)
})

test('it goes at the pace of a full sink', async () => {
  const source = counter()
  const sinks = [recorder(), recorder()]
  sinks[1].cork()
  pipeline(
    source,
    route(parity, (key) => sinks[key])
  )
  await rest()
  expect(source.reads).toBeLessThan(150)
  sinks[1].uncork()
  await rest()
  source.destroy()
  expect(sinks[1].chunks.length).toBeGreaterThan(75)
})

describe('a failure', () => {
  test('of a sink destroys the others with it, and the route closes after them', async () => {
    const sinks = range(3).map(() => recorder({ destroy: rest }))
    const router = route(Number, (key) => sinks[key])
    for (const key of range(3)) router.write(key)
    await rest()
    sinks[1].destroy(failure)
    expect(await closed(router)).toBe(failure)
    expect(sinks.map((sink) => sink.closed && sink.errored)).toEqual([failure, failure, failure])
  })

  test('reaches a sink that is slow to finish', async () => {
    const stuck = new NodeWritable({ write: (_chunk, _encoding, done) => done(), final() {} })
    const router = route(String, () => stuck).end('a')
    await rest()
    router.destroy(failure)
    expect(await closed(router)).toBe(failure)
    expect(stuck.errored).toBe(failure)
  })

  test('is PREMATURE_CLOSE when a sink just closes', async () => {
    const sink = recorder()
    const router = route(String, () => sink)
    router.write('a')
    await rest()
    sink.destroy()
    expect((await closed(router)).code).toBe('PREMATURE_CLOSE')
  })

  test('in makeSink comes after what was routed before', async () => {
    const kept = []
    const makeSink = failingAt(1, () => SINKS.ours((chunk) => kept.push(chunk)))
    const sink = route((n) => Math.floor(n / 50), makeSink)
    await expect(pipelinePromise(range(100), sink)).rejects.toBe(failure)
    expect(kept).toEqual(range(50))
  })

  test('in keyOf stays the one reported, if a sink then fails too', async () => {
    const makeSink = () => SINKS.ours(() => Promise.reject(new Error('later')))
    const sink = route(failingAt(5, parity), makeSink)
    await expect(pipelinePromise(inBatches([range(9)]), sink)).rejects.toBe(failure)
  })

  test('by destroy does not wait for a stalled sink, and calls keyOf no more', async () => {
    const stalled = new NodeWritable({ objectMode: true, write() {} })
    let calls = 0
    const router = route(
      () => ++calls === 200 && router.destroy(),
      () => stalled
    )
    for (const n of range(1000)) router.write(n)
    expect(await closed(router)).toBe(undefined)
    expect([calls, stalled.destroyed]).toEqual([200, true])
  })

  test.each([
    ['The result of makeSink', String, () => undefined],
    ['The result of makeSink', String, async () => recorder()],
    ['The result of makeSink', String, () => new Readable()],
    ['The result of keyOf', async () => 1, () => recorder()],
    ['A chunk for route', String, () => recorder()]
  ])('names its cause: %s', async (name, keyOf, makeSink) => {
    const router = route(keyOf, makeSink)
    router.write(1)
    router.write(null)
    const message = expect.stringMatching(`^${name} must be`)
    expect(await closed(router)).toMatchObject({ code: 'BAD_ARGUMENT', message })
  })
})

describe('maxOpen', () => {
  /** What is opened, written and closed, by a plain list of the keys in the order of their use. */
  function expectedLives(keys, maxOpen) {
    const lives = []
    let open = []
    for (const [index, key] of keys.entries()) {
      let life = open.find((each) => each.key === key)
      open = open.filter((each) => each !== life)
      if (!life) {
        life = { key, isReopened: lives.some((each) => each.key === key), chunks: [] }
        lives.push(life)
      }
      life.chunks.push(index)
      open = [...open, life].slice(-maxOpen)
    }
    return lives
  }

  test('finishes the sink used longest ago, before it makes another', async () => {
    const scenes = [fc.array(fc.nat(5), { maxLength: 40 }), fc.integer({ min: 1, max: 4 }), cuts]
    const property = fc.asyncProperty(...scenes, async (keys, maxOpen, sizes) => {
      const lives = []
      const open = new Set()
      const makeSink = (key, { isReopened }) => {
        expect(open.has(key) || open.size >= maxOpen).toBe(false)
        open.add(key)
        const sink = recorder({ final: turn, destroy: () => open.delete(key) })
        lives.push({ key, isReopened, chunks: sink.chunks })
        return sink
      }
      const source = inBatches(cut(range(keys.length), sizes))
      await pipelinePromise(
        source,
        route((index) => keys[index], makeSink, { maxOpen })
      )
      expect(lives).toEqual(expectedLives(keys, maxOpen))
      expect(open.size).toBe(0)
    })
    await fc.assert(property, RUNS)
  })

  test('a file that is reopened has all of its lines', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'route-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const rows = range(300).map((n) => `${Math.floor(n / 3) % 7} ${n}\n`)
    const open = (key, { isReopened }) =>
      createWriteStream(join(folder, key), { flags: isReopened ? 'a' : 'w' })
    await pipelinePromise(
      rows,
      route((row) => row[0], open, { maxOpen: 3 })
    )
    for (const key of '0123456') {
      const own = rows.filter((row) => row[0] === key)
      expect(readFileSync(join(folder, key), 'utf8')).toBe(own.join(''))
    }
  })

  test('a sink that was finished is not kept', () => {
    const input = `
      import { setTimeout as sleep } from 'node:timers/promises'
      import { Writable } from '@x/streams'
      import { route } from '@x/streams/stages'
      const sinks = []
      const makeSink = () => sinks[sinks.push(new WeakRef(new Writable())) - 1].deref()
      const router = route(String, makeSink, { maxOpen: 1 })
      for (const key of 'abc') await new Promise((resolve) => router.write(key, resolve))
      await sleep(1)
      gc()
      console.log(sinks.map((sink) => sink.deref() === undefined).join(), router.writable)`
    const output = execFileSync(process.execPath, ['--expose-gc', '--input-type=module'], { input })
    expect(String(output)).toBe('true,true,false true\n')
  })
})

test('keyOf and makeSink run in the async context of the pipeline', async () => {
  const storage = new AsyncLocalStorage()
  const seen = new Set()
  const noting = (fn) => (value) => seen.add(storage.getStore()) && fn(value)
  const source = new Readable()
  const router = route(
    noting(parity),
    noting(() => recorder()),
    { maxOpen: 1 }
  )
  const done = storage.run('pipeline', () => pipelinePromise(source, router))
  for (const chunk of [1, 2, 3, null]) {
    await turn()
    storage.run('pusher', () => source.push(chunk))
  }
  await done
  expect([...seen]).toEqual(['pipeline'])
})

test('the event loop turns under a slow keyOf', async () => {
  let calls = 0
  const keyOf = () => {
    for (const until = performance.now() + 1; performance.now() < until; );
    return calls++ < 0
  }
  const router = route(keyOf, () => recorder())
  pipeline(inBatches([range(2000)]), router)
  while (calls === 0) await turn()
  router.destroy()
  expect(calls).toBeLessThan(2000)
})

test.each([
  ['keyOf', () => route('name', recorder)],
  ['makeSink', () => route(String, recorder())],
  ['options', () => route(String, recorder, 64)],
  ['maxOpen', () => route(String, recorder, { maxOpen: 0 })],
  ['maxOpen', () => route(String, recorder, { maxOpen: 1.5 })],
  ['highWaterMark', () => route(String, recorder, { highWaterMark: -1 })]
])('a bad %s throws BAD_ARGUMENT with its name', (name, make) => {
  const message = expect.stringMatching(`^${name} must be`)
  expect(make).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT', message }))
})
