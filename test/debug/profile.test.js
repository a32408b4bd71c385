// Time is a number that the stages move on themselves, so no figure depends on the machine.
import node from 'node:stream'
import { pipeline as nodePipeline } from 'node:stream/promises'
import { inspect } from 'node:util'
import { createGunzip, gzipSync } from 'node:zlib'
import { PassThrough, pipeline, pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import { explain, profile } from '@x/streams/debug'
import { filter, forEach, lines, map, mapConcurrent, route } from '@x/streams/stages'
import streamx from 'streamx'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { inBatches, range, rest } from '../stages/support.js'
import { counter, recorder, turn } from '../support/streams.js'

let time
let idleTime
let timers

beforeEach(() => {
  time = 0
  timers = []
  idleTime = 0
  const nodeTiming = Object.defineProperty({}, 'idleTime', { get: () => idleTime })
  vi.stubGlobal('performance', { now: () => time, nodeTiming })
})
afterEach(() => vi.unstubAllGlobals())

const computing = (ms) => (chunk) => {
  time += ms
  return chunk
}

/** Waits run beside each other, and beside computing. The clock jumps when all is at rest. */
function wait(ms, value) {
  const waiting = new Promise((fire) => timers.push({ at: time + ms, fire: () => fire(value) }))
  if (timers.length === 1) fireNext()
  return waiting
}

async function fireNext() {
  for (let before; before !== time; ) {
    before = time
    for (const _ of range(3)) await turn()
  }
  const { at, fire } = timers.sort((a, b) => a.at - b.at).shift()
  idleTime += Math.max(0, at - time)
  time = Math.max(time, at)
  if (timers.length > 0) fireNext()
  fire()
}

async function profileOf(stages, run = pipelinePromise) {
  const measured = profile(stages[0])
  await run(...stages)
  return measured.report()
}

const column = (report, name) => report.stages.map((stage) => Math.round(stage[name]))
const COUNT = 200
const numbers = () => inBatches([range(COUNT / 2), range(COUNT / 2)])

describe('names the step that computes, and gives it its time:', () => {
  const compute = computing(2)
  async function* generator(chunks) {
    for await (const chunk of chunks) yield compute(chunk)
  }
  const MIDDLE = {
    map: () => map(compute),
    'a filter that drops all': () => filter((chunk) => compute(chunk) < 0),
    'map, before a promise': () => map(async (chunk) => compute(chunk)),
    'map, after a promise': () => map(async (chunk) => compute(await chunk)),
    'map, after a turn': () => map((chunk) => turn().then(() => compute(chunk))),
    mapConcurrent: () => mapConcurrent(async (chunk) => compute(await chunk), { concurrency: 4 }),
    'a transform': () => new Transform({ transform: compute }),
    'an async transform': () => new Transform({ transform: async (chunk) => compute(await chunk) }),
    'a transform of batches': () => new Transform({ transformv: (chunks) => chunks.map(compute) }),
    'a generator': () => generator,
    "Node's transform": () =>
      new node.Transform({ objectMode: true, transform: (n, _, done) => done(null, compute(n)) }),
    "streamx's transform": () =>
      new streamx.Transform({ transform: (n, done) => done(null, compute(n)) })
  }
  const LAST = {
    forEach: () => forEach(compute),
    'an async forEach': () => forEach(async (chunk) => compute(await chunk)),
    'a function': () => async (chunks) => {
      for await (const chunk of chunks) compute(chunk)
    },
    'a sink': () => new Writable({ write: compute }),
    'a sink of batches': () => new Writable({ writev: (chunks) => chunks.map(compute) })
  }

  test.each(Object.entries(MIDDLE))('%s', async (_name, make) => {
    const report = await profileOf([numbers(), map(computing(0.5)), make(), recorder()])
    expect(report.bottleneck).toMatchObject({ stage: 2, cause: 'work' })
    expect(column(report, 'workMs')).toEqual([0, 100, 400, 0])
  })

  test.each(Object.entries(LAST))('%s', async (_name, make) => {
    const report = await profileOf([numbers(), map(computing(0.5)), make()])
    expect(report.bottleneck).toMatchObject({ stage: 2, cause: 'work' })
    expect(column(report, 'workMs')).toEqual([0, 100, 400])
    expect(column(report, 'chunks')).toEqual([COUNT, COUNT, COUNT])
  })

  test.each([
    ['map', () => [map(computing(0.1)), recorder()]],
    ['an async map', () => [map(async (line) => computing(0.1)(await line)), recorder()]],
    ['forEach', () => [forEach(computing(0.1))]]
  ])('%s behind gunzip, whose results wait for it', async (_name, make) => {
    const text = range(20_000).join(' is a line of a log\n')
    const zipped = gzipSync(text)
    const report = await profileOf([Readable.from([zipped]), createGunzip(), lines(), ...make()])
    expect(report.bottleneck.stage).toBe(3)
    const [source, gunzip, cutter, step] = column(report, 'workMs')
    expect([source, cutter, step]).toEqual([0, 0, 2000])
    expect(gunzip).toBeLessThan(400)
    expect(column(report, 'bytes').slice(0, 3)).toEqual([
      zipped.length,
      text.length,
      text.length - 19_999
    ])
    expect(report.stages[2].chunks).toBe(20_000)
  })

  test('one whose calls are mostly quick', async () => {
    const step = (n, _, done) => done(null, computing(n % 50 === 49 ? 5 : 0.001)(n))
    const middle = new node.Transform({ objectMode: true, transform: step })
    const { stages } = await profileOf([Readable.from(range(20_000)), middle, recorder()])
    expect(stages[1].workMs).toBeCloseTo(2019.6)
  })

  test('one whose calls are all quick', async () => {
    const step = (ms) =>
      new node.Transform({
        objectMode: true,
        transform: (n, _, done) => done(null, computing(ms)(n))
      })
    const report = await profileOf([
      Readable.from(range(20_000)),
      step(0.001),
      step(0.003),
      recorder()
    ])
    expect(column(report, 'workMs')).toEqual([0, 20, 60, 0])
  })
})

describe('names a sink that waits, and finds the others held back:', () => {
  const later = (...args) => void wait(10).then(() => args.at(-1)())
  test.each([
    ['a promise', () => new Writable({ write: (chunk) => wait(10, chunk) })],
    ['a callback', () => new Writable({ write: (_chunk, done) => later(done) })],
    ['forEach', () => forEach(() => wait(10))],
    ["Node's", () => new node.Writable({ objectMode: true, write: later })],
    ["streamx's", () => new streamx.Writable({ write: (_chunk, done) => later(done) })],
    ['a Web stream', () => new WritableStream({ write: () => wait(10) })]
  ])('%s', async (_name, make) => {
    const report = await profileOf([numbers(), map(computing(1)), make()])
    const [source, step, sink] = report.stages
    expect(report.bottleneck.stage).toBe(2)
    expect([source.workMs, step.workMs, sink.chunks]).toEqual([0, COUNT, COUNT])
    expect(sink.workMs).toBeGreaterThan(1800)
    expect(sink.workMs).toBeLessThanOrEqual(2000)
    expect(step.heldMs).toBeGreaterThan(step.waitingMs)
  })
})

describe('names a slow source, also while a step computes beside it:', () => {
  const read =
    (source, left = 50) =>
    () =>
      void wait(10).then(() => source().push(left-- || null))
  test.each([
    [
      'a generator',
      () =>
        Readable.from(
          (async function* () {
            for (const n of range(50)) yield await wait(10, n)
          })()
        )
    ],
    [
      'ours',
      () => {
        const source = new Readable({ read: read(() => source) })
        return source
      }
    ],
    [
      "Node's",
      () => {
        const source = new node.Readable({ objectMode: true, read: read(() => source) })
        return source
      }
    ]
  ])('%s', async (_name, make) => {
    const report = await profileOf([make(), map(computing(7)), recorder()])
    const [source, step, sink] = report.stages
    expect(report.bottleneck.stage).toBe(0)
    expect(source.workMs).toBeGreaterThanOrEqual(500)
    expect([step.workMs, step.heldMs, sink.workMs]).toEqual([350, 0, 0])
    expect(sink.waitingMs).toBe(report.elapsedMs)
  })
})

test.each([
  [0, [5, 1, 0]],
  [1, [0, 5, 1]],
  [2, [0, 1, 5]]
])("in Node's own pipeline, it names stage %i", async (slowest, [readMs, stepMs, writeMs]) => {
  let left = 50
  const source = new node.Readable({
    highWaterMark: 8,
    read: () => void wait(readMs).then(() => source.push(left-- ? 'four' : null))
  })
  const step = new node.Transform({ transform: (n, _, done) => done(null, computing(stepMs)(n)) })
  const sink = new node.Writable({ write: (_n, _, done) => void wait(writeMs).then(done) })
  const report = await profileOf([source, step, sink], nodePipeline)
  expect(report.bottleneck.stage).toBe(slowest)
  expect(column(report, 'bytes')).toEqual([200, 200, 200])
})

test("a sink of Node's that takes batches counts each chunk once", async () => {
  const sink = new node.Writable({ writev: (_chunks, done) => setImmediate(done) })
  const report = await profileOf([Readable.from(['a', 'bc', 'def']), sink])
  expect(report.stages[1]).toMatchObject({ chunks: 3, bytes: 6 })
})

test('a slow loop over the last stream is named as its reader', async () => {
  const last = pipeline(numbers(), map(computing(1)))
  const measured = profile(last)
  for await (const chunk of last) await wait(5, chunk)
  expect(measured.report().bottleneck).toMatchObject({ stage: 1, cause: 'reader' })
})

test('during the run, a wait that is not over counts, and the numbers are those of explain', async () => {
  const middle = new PassThrough()
  pipeline(
    counter(),
    map(computing(1)),
    middle,
    new Writable({ write: () => new Promise(() => {}) })
  )
  const measured = profile(middle)
  await rest()
  await wait(1000)
  const report = measured.report()
  expect(report.stages.map(({ name }) => name)).toEqual(
    explain(middle).stages.map(({ name }) => name)
  )
  expect(report.bottleneck.stage).toBe(explain(middle).culprit.stage)
  expect(report.stages[3].workMs).toBe(1000)
  expect(report.stages[2].heldMs).toBeGreaterThanOrEqual(1000)
  expect(measured.report()).toEqual(report)
})

test('a report takes in the sinks that a route has made since', async () => {
  const slow = new Writable({ write: (chunk) => wait(10, chunk) })
  const source = new Readable()
  const measured = profile(source)
  const done = pipelinePromise(
    source,
    route(Boolean, () => slow)
  )
  source.push(0)
  await rest()
  measured.report()
  source.pushv([...range(9), null])
  await done
  const { bottleneck, stages } = measured.report()
  expect([bottleneck.name, stages.at(-1).chunks]).toEqual(['Writable', 9])
})

test('the report prints as a table, is plain data, and stands still after the run', async () => {
  class Upload extends Writable {}
  const source = Readable.from(['a', 'bc'])
  const measured = profile(source)
  expect(measured.report().bottleneck).toBe(null)
  await pipelinePromise(source, new Upload({ write: computing(20) }))
  time += 1000
  const report = measured.report()
  expect(inspect(report).split('\n')).toEqual([
    '   #  stage     chunks  bytes  work   waiting  held',
    '   0  Readable  2       3      0 ms   0 ms     0 ms',
    '>  1  Upload    2       3      40 ms  0 ms     0 ms',
    'The slowest in 40 ms is #1 Upload.'
  ])
  expect(JSON.parse(JSON.stringify(report))).toStrictEqual(structuredClone(report))
})

test('batches stay whole, and a failure stays what it is', async () => {
  const sizes = []
  const failure = new Error('full')
  const writev = (chunks) => {
    if (sizes.push(chunks.length) === 2) throw failure
  }
  const source = inBatches([range(500), range(500)])
  const measured = profile(source)
  await expect(pipelinePromise(source, new Writable({ writev }))).rejects.toBe(failure)
  expect(sizes).toEqual([500, 500])
  expect(measured.report().stages[1].chunks).toBe(1000)
})

test('stop leaves a stream that stays open as it was', async () => {
  const write = vi.fn((_chunk, _encoding, done) => done())
  const sink = new node.Writable({ write })
  const source = Readable.from(['a'])
  const measured = profile(source)
  await pipelinePromise(source, sink, { end: false })
  measured.stop()
  sink.write('b')
  expect([sink._write, sink.listenerCount('close')]).toEqual([write, 0])
  expect(measured.report().stages[1].chunks).toBe(1)
})

test.each([[null], [{}]])('%s is no stream', (value) => {
  const error = { code: 'BAD_ARGUMENT', message: expect.stringContaining('of profile') }
  expect(() => profile(value)).toThrow(expect.objectContaining(error))
})

describe.each([100, 1000])('gives its time to a step that is slow at one chunk in %i:', (every) => {
  const SLOW_CALLS = 50
  const computeRarely = (n) => (n % every === every - 1 ? computing(2)(n) : n)
  test.each(
    Object.entries({
      map: () => map(computeRarely),
      'a transform': () => new Transform({ transform: (n, done) => done(null, computeRarely(n)) })
    })
  )('%s', async (_name, make) => {
    let next = 0
    const source = new Readable({
      read(done) {
        this.push(next < SLOW_CALLS * every ? next++ : null)
        done()
      }
    })
    const report = await profileOf([source, make(), new Writable({ write: (_n, done) => done() })])
    expect(column(report, 'workMs')).toEqual([0, 2 * SLOW_CALLS, 0])
  })
})
