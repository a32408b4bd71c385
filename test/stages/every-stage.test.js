import { PassThrough, Writable } from '@x/streams'
import {
  batch,
  compose,
  drop,
  filter,
  fixedChunks,
  flatMap,
  forEach,
  lines,
  map,
  mapConcurrent,
  merge,
  nagle,
  reduce,
  take
} from '@x/streams/stages'
import { describe, expect, test, vi } from 'vitest'
import { closed, counter } from '../support/streams.js'
import { elapse, useFakeTimeouts } from './support.js'

useFakeTimeouts()

const WITH_OPTIONS = {
  batch: (options) => batch({ batchSize: 2, maxBatchSize: 8, batchTimeMs: 10, ...options }),
  nagle: (options) => nagle({ wait: 10, ...options }),
  fixedChunks: (options) => fixedChunks(1500, options),
  lines,
  map: (options) => map(String, options),
  filter: (options) => filter(Boolean, options),
  flatMap: (options) => flatMap((item) => [item], options),
  take: (options) => take(1000, options),
  drop: (options) => drop(1, options),
  mapConcurrent: (options) => mapConcurrent(async (item) => item, { concurrency: 4, ...options })
}
const ALL = { ...WITH_OPTIONS, compose: () => compose(lines(), new PassThrough()) }

describe.each(Object.entries(ALL))('%s', (_name, make) => {
  test('takes a bounded amount for a stalled reader, and leaves no timer behind', async () => {
    const source = counter({ map: () => `${'x'.repeat(999)}\n` })
    const stage = make()
    source.pipe(stage, () => {})
    await elapse(1000)
    await elapse(1000)
    expect(source.reads).toBeGreaterThan(16)
    expect(source.reads).toBeLessThan(150)
    stage.destroy()
    await closed(stage)
    expect(vi.getTimerCount()).toBe(0)
  })
})

test.each(Object.entries(WITH_OPTIONS))(
  '%s takes signal and highWaterMark',
  async (_name, make) => {
    const stage = make({ signal: AbortSignal.abort(), highWaterMark: 5 })
    expect(stage.writableHighWaterMark).toBe(5)
    expect((await closed(stage)).code).toBe('ABORTED')
  }
)

test.each([
  ['options', () => batch(10)],
  ['batchSize', () => batch({ batchSize: 0 })],
  ['batchSize', () => batch({ batchSize: '2' })],
  ['batchTimeMs', () => batch({ batchTimeMs: -1 })],
  ['batchTimeMs', () => batch({ batchTimeMs: 2 ** 31 })],
  ['maxBatchSize', () => batch({ batchSize: 5, maxBatchSize: 4 })],
  ['encoder', () => batch({ encoder: 'json' })],
  ['highWaterMark', () => batch({ highWaterMark: -1 })],
  ['callback', () => batch().flush(1)],
  ['mtu', () => nagle({ mtu: 1.5 })],
  ['wait', () => nagle({ wait: NaN })],
  ['aggressive', () => nagle({ aggressive: 1 })],
  ['burst', () => nagle({ burst: 'no' })],
  ['size', () => fixedChunks()],
  ['size', () => fixedChunks(Infinity)],
  ['options', () => lines('latin1')],
  ['maxLength', () => lines({ maxLength: -1 })],
  ['encoding', () => lines({ encoding: 'hex' })],
  ['encoding', () => lines({ encoding: 8 })],
  ['fn', () => mapConcurrent(null, { concurrency: 1 })],
  ['concurrency', () => mapConcurrent(String)],
  ['concurrency', () => mapConcurrent(String, { concurrency: Infinity })],
  ['ordered', () => mapConcurrent(String, { concurrency: 1, ordered: 0 })],
  ['fn', () => map()],
  ['options', () => map(String, 4)],
  ['fn', () => filter(/x/)],
  ['fn', () => flatMap([])],
  ['fn', () => reduce(0, Math.max)],
  ['initial', () => reduce(Math.max)],
  ['fn', () => forEach(null)],
  ['n', () => take()],
  ['n', () => take(-1)],
  ['n', () => take('3')],
  ['n', () => drop(1.5)],
  ['n', () => drop(NaN)],
  ['Source 2 of merge', () => merge([], new Writable())],
  ['Stage 1 of compose', () => compose()],
  ['Stage 2 of compose', () => compose(lines(), new Writable())]
])('a bad %s throws BAD_ARGUMENT with its name', (name, make) => {
  const message = expect.stringMatching(`^${name} must be`)
  expect(make).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT', message }))
})
