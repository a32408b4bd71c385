// What holds for every operator, however its chunks are batched.
import { Writable as NodeWritable } from 'node:stream'
import { pipelinePromise, Writable } from '@x/streams'
import { collect, drop, filter, flatMap, forEach, map, reduce, take } from '@x/streams/stages'
import { describe, expect, test } from 'vitest'
import { closed, counter, recorder, turn } from '../support/streams.js'
import { inBatches, listen, range, rest } from './support.js'

const error = new Error('faulty item')

/** Each calls `visit` on a chunk, waits for its promise if it gives one, and passes the chunk on. */
const passing = (visit, result) => (n) => visit(n)?.then(() => result(n)) ?? result(n)
const STREAMS = {
  map: (visit) => map(passing(visit, (n) => n)),
  filter: (visit) => filter(passing(visit, () => true)),
  flatMap: (visit) => flatMap(passing(visit, (n) => [n])),
  'flatMap of a generator': (visit) =>
    flatMap(async function* (n) {
      await visit(n)
      yield n
    })
}
const LAST = {
  forEach: (visit) => [forEach(visit)],
  reduce: (visit) => [reduce((_, n) => visit(n), 0)]
}
const ALL = { ...LAST }
for (const [name, make] of Object.entries(STREAMS)) ALL[name] = (visit) => [make(visit), collect]

function spin(ms) {
  for (const end = performance.now() + ms; performance.now() < end; );
}

describe.each(Object.entries(STREAMS))('%s', (_name, make) => {
  test('hands over its results while it waits for a promise, and closes without it', async () => {
    const stage = make((n) => {
      if (n === 3) return new Promise(() => {})
      if (n === 1) return Promise.resolve()
    })
    const seen = listen(stage)
    inBatches([range(10)]).pipe(stage, () => {})
    await rest()
    expect(seen).toEqual([0, 1, 2])
    stage.destroy()
    expect(await closed(stage)).toBeUndefined()
  })

  test('calls its function no more once that has destroyed it', async () => {
    const visited = []
    const stage = make((n) => {
      if (visited.push(n) === 300) stage.destroy()
    })
    inBatches([range(1000)]).pipe(stage.resume(), () => {})
    await closed(stage)
    await rest()
    expect(visited).toEqual(range(300))
  })

  test('a promise that rejects after destroy is no unhandled rejection', async () => {
    const stage = make(() => turn().then(() => Promise.reject(error), stage.destroy()))
    stage.write(0)
    expect(await closed(stage)).toBeUndefined()
    await rest()
  })

  test('loses nothing to a pause in the middle of a batch', async () => {
    const stage = make(() => {})
    const seen = listen(stage)
    stage.on('data', (n) => n === 4 && stage.pause())
    inBatches([range(3000)]).pipe(stage)
    await rest()
    expect(seen).toEqual(range(5))
    await closed(stage.resume())
    expect(seen).toEqual(range(3000))
  })

  const SINKS = {
    'our sink': (write) => new Writable({ write }),
    "Node's sink": (write) =>
      new NodeWritable({ objectMode: true, write: (n, _, done) => write(n).then(() => done()) }),
    forEach,
    'a loop': (write) => async (chunks) => {
      for await (const n of chunks) await write(n)
    }
  }
  const FAULTS = {
    throw() {
      throw error
    },
    rejection: () => Promise.reject(error)
  }
  const CASES = Object.keys(SINKS).flatMap((sink) => Object.keys(FAULTS).map((how) => [sink, how]))

  test.each(CASES)('%s, when slow, gets all that came before a %s', async (sink, how) => {
    const got = []
    const run = pipelinePromise(
      range(200),
      make((n) => (n === 70 ? FAULTS[how]() : undefined)),
      filter(async (n) => n % 2 === 0),
      flatMap((n) => [n, n + 1]),
      drop(0),
      take(1000),
      map((n) => turn().then(() => n)),
      SINKS[sink]((n) =>
        turn()
          .then(turn)
          .then(() => void got.push(n))
      )
    )
    await expect(run).rejects.toBe(error)
    expect(got).toEqual(range(70))
  })

  test('an abort does not wait for what came before a throw', async () => {
    const controller = new AbortController()
    const stalled = new Writable({ write: (_, done) => stalled.once('abort', done) })
    stalled._predestroy = () => stalled.emit('abort')
    const stage = make((n) => (n === 5 ? FAULTS.throw() : undefined))
    const run = pipelinePromise(range(10), stage, stalled, { signal: controller.signal })
    await rest()
    controller.abort()
    await expect(run).rejects.toThrow('faulty item')
  })
})

describe.each(Object.entries(ALL))('%s', (_name, make) => {
  test('stops in the middle of a batch when the pipeline is aborted', async () => {
    const controller = new AbortController()
    let calls = 0
    const stages = make(() => void (++calls === 300 && controller.abort()))
    const run = pipelinePromise(inBatches([range(1000)]), ...stages, { signal: controller.signal })
    await expect(run).rejects.toMatchObject({ code: 'ABORTED' })
    await rest()
    expect(calls).toBe(300)
  })

  test.each([
    ['a plain', () => spin(1)],
    ['an async', async () => spin(1)]
  ])('lets a timer run within one batch under %s slow function', async (_style, slow) => {
    const controller = new AbortController()
    let calls = 0
    const stages = make(() => {
      if (calls++ === 0) setTimeout(() => controller.abort())
      return slow()
    })
    const run = pipelinePromise(inBatches([range(500)]), ...stages, { signal: controller.signal })
    await expect(run).rejects.toMatchObject({ code: 'ABORTED' })
    expect(calls).toBeLessThan(100)
  })

  test('a throw of undefined is a failure too', async () => {
    const run = pipelinePromise([1], ...make(() => Promise.reject()))
    await expect(run).rejects.toThrow('failed with undefined')
  })
})

describe('heavy results', () => {
  const MIB = 1024 * 1024
  const HEAVY = {
    buffers: () => new Uint8Array(MIB),
    strings: () => 'x'.repeat(MIB),
    'promised buffers': async () => new ArrayBuffer(MIB)
  }

  test.each(Object.entries(HEAVY))('%s are made no faster than they are read', async (_, make) => {
    let [made, written, mostAhead] = [0, 0, 0]
    const stage = map((n) => {
      if (n < 2000) return 'light'
      mostAhead = Math.max(mostAhead, ++made - written)
      return make()
    })
    const sink = recorder({
      write: (chunk, done) => (chunk === 'light' ? done() : setImmediate(done, null, written++))
    })
    await pipelinePromise(inBatches([range(2100)]), stage, sink)
    expect(written).toBe(100)
    expect(mostAhead).toBeLessThan(6)
  })

  test('flatMap weighs what an iterable yields', async () => {
    let made = 0
    const stage = flatMap(function* () {
      for (; ; made++) yield new Uint8Array(MIB)
    })
    stage.write(0)
    await rest()
    expect(made).toBeLessThan(3)
    stage.destroy()
  })

  test('a low highWaterMark holds the function to the pace of the reader', async () => {
    let calls = 0
    const stage = map(() => ++calls, { highWaterMark: 1 })
    inBatches([range(100)]).pipe(stage)
    await rest()
    expect(calls).toBe(1)
  })
})

test.each([
  ['filter', () => [counter(), filter(() => false)]],
  [
    'flatMap',
    () => [
      [0],
      flatMap(function* () {
        for (;;) yield null
      })
    ]
  ],
  [
    'async flatMap',
    () => [
      [0],
      flatMap(async function* () {
        for (;;) yield null
      })
    ]
  ]
])('a timer runs under an endless %s that gives nothing', async (_name, make) => {
  const run = pipelinePromise(...make(), collect, { signal: AbortSignal.timeout(1) })
  await expect(run).rejects.toMatchObject({ code: 'ABORTED' })
})

test('a function that returns no promise is called without a wait between chunks', async () => {
  const log = []
  const stage = map((n) => {
    if (log.push(n) === 1) queueMicrotask(() => log.push('microtask'))
  })
  await pipelinePromise(inBatches([range(3)]), stage, collect)
  expect(log).toEqual([0, 1, 2, 'microtask'])
})

test('operators earn whole batches before a sink that waits for each', async () => {
  const sizes = []
  const sink = new Writable({ writev: (rows) => rest().then(() => sizes.push(rows.length)) })
  await pipelinePromise(range(20_000), map(String), map(Number), sink)
  expect(sizes[0]).toBeLessThanOrEqual(64)
  expect(sizes.length).toBeLessThan(100)
})
