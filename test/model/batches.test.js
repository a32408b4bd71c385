import { test } from 'vitest'
import { batches } from './batches/model.js'
import { expectShareToPass } from './share.js'

const MUST_REACH = [
  'all arrives',
  'all that is taken arrives',
  'all before a faulty item arrives',
  'batch of several chunks for batchLoop',
  'batch of several chunks for transformv',
  'batch of several chunks for writev',
  'map with a plain result',
  'map with a promise',
  'filter with a promise',
  'flatMap with a promise',
  'pause in mid-flow',
  'unpipe in mid-flow',
  'destroy in mid-flow'
]

test('operators give what a plain loop would, with batches and without', async () => {
  await expectShareToPass(batches, 3000, MUST_REACH)
}, 120_000)
