// One entry for each way to use a stage. Its name begins with the name of the export.
import { readFileSync } from 'node:fs'
import * as main from '@x/streams'
import * as stages from '@x/streams/stages'
import { allButFirst, each, firstFive, inFours, only, twice } from './loops.js'
import { idsOf, RECORD_BYTES, record } from './records.js'

const manifest = new URL('../../../packages/streams/package.json', import.meta.url)
const threadsEntry = '@x/streams/parallel'
const hasThreads = './parallel' in JSON.parse(readFileSync(manifest, 'utf8')).exports

/** All that is exported as a stage. */
export const x = { ...stages, ...(hasThreads && (await import(/* @vite-ignore */ threadsEntry))) }

const { PassThrough, pipeline, pipelinePromise, Transform, Writable } = main
const noop = () => {}
const oneKey = () => 'all'
const isKept = (chunk) => idsOf(chunk)[0] % 5 !== 3
const isJunk = (id) => id % 37 === 5
const junk = (id) => `bad ${id}\n`

const generator = (step) =>
  async function* (chunks) {
    for await (const chunk of chunks) yield await step(chunk)
  }

function ownTransform(step) {
  return new Transform({
    transform(chunk, done) {
      try {
        this.push(step(chunk))
      } catch (error) {
        main.failAfterDelivery(this, error)
      }
      done()
    }
  })
}

const onThreads = (faultAt, split) =>
  x.parallel(new URL('./thread.js', import.meta.url), {
    threads: 2,
    split,
    data: { faultAt, split }
  })

const CALLS = { canFail: true, keepsContext: true }
const OPERATOR = { ...CALLS, isOperator: true }
const WAITING = { ...OPERATOR, waits: true }
const TEXT = { takesText: true, reshapes: true }
const BLOCKS = {
  ...TEXT,
  canFail: true,
  spoil: (id) => id,
  code: 'BAD_ARGUMENT',
  loop: (chunks, step) => inFours(each(chunks, step))
}

/**
 * The stages that have a reader.
 *
 * - `make({ step, slowStep, faultAt })` gives the stage. Both steps give their chunk back, or throw
 *   at the faulty item; the slow one waits for a turn first. Or `wrap(stages)` stands for all before.
 * - `loop(chunks, step)` is its plain loop, if it does more than pass each chunk on.
 * - `canFail`: through a step, or through the chunk that `spoil` makes, with that `code`.
 * - `takesText`: it gets single records, as `encode` makes them. `reshapes`: it gives no such records.
 */
export const MIDDLE = {
  map: { ...OPERATOR, make: ({ step }) => x.map(step) },
  'map that waits': { ...WAITING, make: ({ slowStep }) => x.map(slowStep) },
  filter: { ...OPERATOR, make: ({ step }) => x.filter((c) => isKept(step(c))), loop: only(isKept) },
  flatMap: { ...OPERATOR, make: ({ step }) => x.flatMap((c) => [step(c), c]), loop: twice },
  'flatMap of generators': {
    ...WAITING,
    make: ({ slowStep }) => x.flatMap((chunk) => generator(slowStep)([chunk]))
  },
  tap: { ...OPERATOR, make: ({ step }) => x.tap((chunk) => void step(chunk)) },
  'tap that waits': { ...WAITING, make: ({ slowStep }) => x.tap((c) => slowStep(c).then(noop)) },
  take: { make: () => x.take(1e9) },
  drop: { make: () => x.drop(1), loop: allButFirst },
  takeUntil: { make: () => x.takeUntil(new AbortController().signal) },
  idleTimeout: { make: () => x.idleTimeout(600_000) },
  mapConcurrent: {
    ...WAITING,
    make: ({ slowStep }) => x.mapConcurrent(slowStep, { concurrency: 4 })
  },
  'mapConcurrent unordered': {
    ...WAITING,
    make: ({ slowStep }) => x.mapConcurrent(slowStep, { concurrency: 4, ordered: false })
  },
  batch: { reshapes: true, make: () => x.batch({ batchSize: 4 }), loop: inFours },
  'batch with an encoder': {
    ...CALLS,
    reshapes: true,
    make: ({ slowStep }) => x.batch({ batchSize: 4, encoder: slowStep }),
    loop: (chunks, step) => each(inFours(chunks), step)
  },
  lines: {
    ...TEXT,
    canFail: true,
    spoil: (id) => ` ${record(id)}`.padStart(2 * RECORD_BYTES),
    code: 'LIMIT_EXCEEDED',
    make: () => x.lines({ maxLength: RECORD_BYTES })
  },
  'lines with keepEnds': { ...TEXT, make: () => x.lines({ keepEnds: true }) },
  jsonLines: {
    ...TEXT,
    canFail: true,
    spoil: junk,
    code: 'BAD_ARGUMENT',
    make: () => x.jsonLines()
  },
  'jsonLines with onInvalid': {
    ...TEXT,
    ...CALLS,
    encode: (id) => (isJunk(id) ? junk(id) : record(id)),
    make: ({ slowStep }) => x.jsonLines({ onInvalid: (_error, { text }) => slowStep(text) }),
    loop: (chunks, step) => only(([id]) => !isJunk(id) || !step([id]))(chunks, (chunk) => chunk)
  },
  // A chunk that is no bytes cannot complete a block: see faulty-items.test.js.
  fixedChunks: { ...BLOCKS, canFail: false, make: () => x.fixedChunks(4 * RECORD_BYTES) },
  nagle: {
    ...BLOCKS,
    make: () => x.nagle({ mtu: 4 * RECORD_BYTES, wait: Infinity, burst: false })
  },
  compose: { ...CALLS, make: ({ step }) => x.compose(x.map(step), new PassThrough()) },
  'compose of a generator': { ...CALLS, make: ({ slowStep }) => x.compose(generator(slowStep)) },
  merge: {
    wrap: (all) => x.merge(all.length > 1 ? pipeline(...all, new PassThrough(), noop) : all[0], [])
  },
  parallel: { canFail: true, hasThreads: true, make: ({ faultAt }) => onThreads(faultAt) },
  'parallel on lines': {
    ...TEXT,
    canFail: true,
    hasThreads: true,
    make: ({ faultAt }) => onThreads(faultAt, 'lines')
  },
  'a generator': { ...CALLS, make: ({ step }) => generator(step) },
  'a generator that waits': { ...CALLS, make: ({ slowStep }) => generator(slowStep) },
  'a Transform of the user': { canFail: true, make: ({ step }) => ownTransform(step) }
}

/** Stops all that is before it. */
export const STOP = { name: 'take(5)', make: () => x.take(5), loop: firstFive }

/** A sink that calls back from wherever `elsewhere` runs it. */
export function writable({ write, elsewhere }, options) {
  return new Writable({
    write(chunk, done) {
      const writing = write(chunk)
      if (writing) writing.then(() => elsewhere(done), done)
      else done()
    },
    ...options
  })
}

function subscribed(kit) {
  const options = { overflow: 'wait', highWaterMark: 16384 }
  const feed = x.broadcast(options)
  kit.awaitAlso(pipelinePromise(feed.subscribe(options), writable(kit)))
  return feed
}

const FUNCTION = { isFunction: true, keepsContext: true }

/**
 * The stages that end a pipeline. `make({ write, step })` gives one that hands its chunks to
 * `write`, which may return a promise.
 *
 * - `isFunction`: it calls `write` itself. `overrun`: so many later calls may run when one fails.
 * - `isUnordered`, `hasNoSink` (its result is what it wrote) and `outlivesSink` bound what is asked.
 */
export const LAST = {
  'a Writable': { make: writable },
  forEach: { ...FUNCTION, make: ({ write }) => x.forEach(write) },
  'forEach with concurrency': {
    ...FUNCTION,
    overrun: 3,
    make: ({ write }) => x.forEach(write, { concurrency: 4 })
  },
  reduce: { ...FUNCTION, make: ({ write }) => x.reduce((_soFar, chunk) => write(chunk), null) },
  collect: { hasNoSink: true, make: () => x.collect },
  broadcast: { outlivesSink: true, make: subscribed },
  route: { make: (kit) => x.route(oneKey, () => writable(kit)) },
  'route with two keys': {
    ...CALLS,
    isUnordered: true,
    make: (kit) =>
      x.route(
        (chunk) => idsOf(kit.step(chunk))[0] % 2,
        () => writable(kit)
      )
  }
}

for (const [name, entry] of Object.entries({ ...MIDDLE, ...LAST })) entry.name = name
