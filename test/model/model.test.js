import { expect, test } from 'vitest'
import { explore } from './explore.js'
import { contract } from './model.js'

const COUNT = 4000

/** A model that no longer gets to these would pass for the wrong reason. */
const MUST_REACH = [
  'outcome: all succeeded',
  'outcome: something failed',
  'hand-off',
  'fan-out',
  'crowded machine',
  'batch of several chunks',
  'destroyed with a hook in flight',
  'call from a hook',
  'call from a listener',
  'call: abort',
  'call: unpipe',
  'call: unshift',
  'hook that rejects',
  'hook that throws',
  'second call of a callback',
  'stage: node',
  'stage: streamx',
  'stage: fromNode',
  'stage: toNode',
  'stage: web',
  'compared without hand-off, in full',
  'compared on streamx, in full'
]

test('generated programs keep the contract, with and without hand-off, and as on streamx', async () => {
  const { ran, reached, failure } = await explore(contract, { count: COUNT, seed: 1 })
  expect(failure).toBe(null)
  expect(ran).toBe(COUNT)
  for (const what of MUST_REACH) expect(reached.get(what), what).toBeGreaterThan(10)
}, 120_000)
