import { expect, test } from 'vitest'
import { order } from './order/model.js'
import { expectShareToPass } from './share.js'

const COUNT = 8000

const MUST_REACH = [
  'passed on by a hook',
  'passed on by a listener',
  'wired by pipe',
  'wired by callback',
  'wired by pipeline',
  'call on another stream: push',
  'call on another stream: pushLast',
  'call on another stream: write',
  'call on another stream: writeLast',
  'call on another stream: destroy',
  'call on another stream: fail',
  'stall',
  'a stream has waited for a turn',
  'a bystander goes on while a stream waits',
  'allowed: a busy side waits for a turn',
  'allowed: a stream waits to open after many have closed',
  'outcome of a relay compared after the traces parted'
]

test('hooks and events of different streams come in the order of streamx', async () => {
  const reached = await expectShareToPass(order, COUNT, MUST_REACH)
  // The allowed differences must stay the exception.
  expect(reached.get('traces agree in full')).toBeGreaterThan(0.8 * COUNT)
}, 120_000)
