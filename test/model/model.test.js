import { test } from 'vitest'
import { contract } from './model.js'
import { expectShareToPass } from './share.js'

const MUST_REACH = [
  'outcome: all succeeded',
  'outcome: something failed',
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
  'compared without fast paths, in full',
  'compared on streamx, in full'
]

test('generated programs keep the contract, with and without fast paths, and as on streamx', async () => {
  await expectShareToPass(contract, 4000, MUST_REACH)
}, 120_000)
