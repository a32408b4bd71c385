// Random jobs, cut at random places and with faults at random items, give on threads what they give
// on one. RUNS and SEED in the environment make for a longer or another search.
import { pipelinePromise, Writable } from '@x/streams'
import { parallel } from '@x/streams/parallel'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { turn } from '../support/streams.js'
import stagesOf, { SPLITTERS, STEPS } from './model-stages.js'

const MODULE = new URL('./model-stages.js', import.meta.url)
const SETTINGS = { numRuns: Number(process.env.RUNS ?? 60), seed: Number(process.env.SEED ?? 14) }
const TIMEOUT = 60_000 + 1000 * SETTINGS.numRuns

const word = fc.string({ unit: fc.constantFrom('a', ' ', 'é', '東', '😀', '\ufeff'), maxLength: 5 })
const soundLine = fc.oneof(
  { weight: 8, arbitrary: word.map((text) => JSON.stringify({ text })) },
  { weight: 1, arbitrary: fc.constantFrom('', '\ufeff1', '[1,\r2]') }
)
const faultyLine = fc.constantFrom(
  '"!"',
  '{"cut":',
  'null',
  `"${'long'.repeat(9)}"`,
  Buffer.of(0x22, 0xe9, 0x22),
  Buffer.of(0xff, 0xfe, 0x61, 0),
  Buffer.of(0xf0, 0x9f)
)

/** `sound` values, with up to two `faulty` ones anywhere but first. */
const withFaults = (sound, faulty) =>
  fc
    .tuple(
      fc.array(sound, { minLength: 1, maxLength: 150, size: 'max' }),
      fc.array(fc.tuple(fc.nat(), faulty), { maxLength: 2 })
    )
    .map(([values, faults]) =>
      faults.reduce((all, [at, fault]) => all.toSpliced(1 + (at % all.length), 0, fault), values)
    )

const byteChunks = fc
  .record({
    mark: fc.constantFrom('', '\ufeff'),
    lines: withFaults(soundLine, faultyLine),
    endings: fc.array(fc.constantFrom('\n', '\r\n'), { minLength: 1 }),
    hasLastEnding: fc.boolean(),
    sizes: fc.array(fc.constantFrom(1, 2, 3, 7, 50, 400, 9999), { minLength: 1 })
  })
  .map(({ mark, lines, endings, hasLastEnding, sizes }) => {
    const parts = lines.flatMap((line, index) => [line, endings[index % endings.length]])
    if (!hasLastEnding) parts.pop()
    const bytes = Buffer.concat([mark, ...parts].map((part) => Buffer.from(part)))
    const chunks = []
    for (let start = 0; start < bytes.length; start += chunks.at(-1).length) {
      chunks.push(bytes.subarray(start, start + sizes[chunks.length % sizes.length]))
    }
    return chunks
  })

const scene = {
  steps: fc.array(fc.constantFrom(...Object.keys(STEPS)), { maxLength: 3 }),
  join: fc.boolean(),
  threads: fc.integer({ min: 1, max: 3 }),
  /** The source and the sink let the event loop turn once in so many chunks. */
  sourcePace: fc.constantFrom(1, 5, Infinity),
  sinkPace: fc.constantFrom(1, 20, Infinity)
}

async function outcomeOf({ input, sourcePace, sinkPace, join }, stages, ending) {
  async function* source() {
    for (const [index, chunk] of input.entries()) {
      if ((index + 1) % sourcePace === 0) await turn()
      yield chunk
    }
    if (ending) throw ending
  }
  const chunks = []
  const sink = new Writable({
    write: (chunk, done) => (chunks.push(chunk) % sinkPace === 0 ? setImmediate(done) : done())
  })
  const error = await pipelinePromise([source, ...stages, sink]).catch((thrown) => thrown)
  return { results: join ? chunks.join('') : chunks, message: error?.message, code: error?.code }
}

async function check(job) {
  const { splitter, steps, join, threads, sourceFails } = job
  const data = { splitter, steps, join }
  const sound = await outcomeOf(job, stagesOf({ data }))
  // Which of two faults is the first depends on the timing.
  const ending = sourceFails && !sound.message && new Error('the source is lost')
  const expected = ending ? await outcomeOf(job, stagesOf({ data }), ending) : sound
  const stage = parallel(MODULE, { split: splitter && 'lines', join, threads, data })
  expect(await outcomeOf(job, [stage], ending)).toEqual(expected)
}

const holdsFor = (job) =>
  fc.assert(fc.asyncProperty(fc.record({ ...scene, sourceFails: fc.boolean(), ...job }), check), {
    ...SETTINGS,
    endOnFailure: true
  })

test(
  'jobs on lines',
  () => holdsFor({ input: byteChunks, splitter: fc.constantFrom(...Object.keys(SPLITTERS)) }),
  TIMEOUT
)

test(
  'jobs on items',
  () => holdsFor({ input: withFaults(fc.oneof(word, fc.nat(), fc.tuple(word)), fc.constant('!')) }),
  TIMEOUT
)
