import { mapConcurrent } from '@x/streams/stages'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { closed, counter, turn } from '../support/streams.js'
import { listen, RUNS, range, rest, through } from './support.js'

/** A stage on an endless source, whose calls the test settles by hand. */
function byHand(options) {
  const calls = []
  const stage = mapConcurrent(
    (_item, { signal }) =>
      new Promise((resolve, reject) => calls.push({ resolve, reject, signal })),
    options
  )
  counter().pipe(stage, () => {})
  return { stage, calls }
}

test('maps every item, with as many calls at once as allowed and no more', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(3), { maxLength: 20 }),
      fc.record({ concurrency: fc.integer({ min: 1, max: 5 }), ordered: fc.boolean() }),
      async (waits, options) => {
        let running = 0
        let peak = 0
        const stage = mapConcurrent(async (index) => {
          peak = Math.max(peak, ++running)
          for (let turns = waits[index]; turns > 0; turns--) await turn()
          running--
          return index
        }, options)
        const results = await through(range(waits.length), stage)
        expect(options.ordered ? results : results.sort((a, b) => a - b)).toEqual(
          range(waits.length)
        )
        expect(peak).toBeLessThanOrEqual(options.concurrency)
      }
    ),
    RUNS
  ))

test('unordered results leave when they are ready, and free their place', async () => {
  const { stage, calls } = byHand({ concurrency: 3, ordered: false })
  const seen = listen(stage)
  await rest()
  expect(calls.length).toBe(3)
  calls[2].resolve('third')
  await rest()
  expect(seen).toEqual(['third'])
  expect(calls.length).toBe(4)
})

test('a slow first call bounds the results that wait for it', async () => {
  const { stage, calls } = byHand({ concurrency: 3 })
  const seen = listen(stage)
  for (let round = 0; round < 5; round++) {
    await rest()
    for (const [index, call] of calls.entries()) if (index > 0) call.resolve(index)
  }
  expect([calls.length, seen]).toEqual([6, []])
  calls[0].resolve(0)
  await rest()
  expect(seen).toEqual(range(6))
})

test('the first failure aborts the rest, and starts no more', async () => {
  const { stage, calls } = byHand({ concurrency: 3 })
  await rest()
  const error = new Error('second failed')
  calls[1].reject(error)
  expect(await closed(stage)).toBe(error)
  calls[0].reject(new Error('too late to count'))
  await rest()
  expect(calls.map(({ signal }) => signal.reason)).toEqual([error, undefined, error])
})

test('destroy aborts the calls, also for one that looks at its signal later', async () => {
  let context
  const stage = mapConcurrent(
    (_item, given) => {
      context = given
      return new Promise(() => {})
    },
    { concurrency: 2 }
  )
  stage.end(1)
  await rest()
  stage.destroy()
  await closed(stage)
  expect(context.signal.reason.code).toBe('STREAM_DESTROYED')
})

test('a plain function works: null emits nothing, and a throw fails', async () => {
  const parse = () => mapConcurrent((text) => JSON.parse(text), { concurrency: 2 })
  expect(await through(['0', 'null', 'false'], parse())).toEqual([0, false])
  await expect(through(['0', '{'], parse())).rejects.toThrow(SyntaxError)
})
