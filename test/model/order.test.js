import { expect, test } from 'vitest'
import { catchingUncaught } from './clock.js'
import { MENDED } from './order/mended.js'
import { delivery, order } from './order/model.js'
import { expectShareToPass } from './share.js'

const COUNT = 4000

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
  'a bystander goes on while a stream waits',
  'allowed: a source that has asked often waits',
  'allowed: a new source waits after many have closed'
]

const MUST_DELIVER = [
  'fed after: timer',
  'fed after: io',
  'fed after: awaitedIo',
  'fed after: microtask',
  'a _read lets another stream go on',
  'a drain lets another stream go on',
  'hundreds of chunks are queued',
  'traffic both ways',
  'allowed: a source that has asked often waits',
  'allowed: an array that has been read often waits',
  'allowed: a writer that has asked often waits',
  'deliveries compared after the traces parted'
]

test('what arrives on streamx arrives here, whoever feeds it and however long a turn is', async () => {
  await expectShareToPass(delivery, 1200, MUST_DELIVER)
}, 120_000)

test('hooks and events of different streams come in the order of streamx', async () => {
  const reached = await expectShareToPass(order, COUNT, MUST_REACH)
  // The allowed differences must stay the exception.
  expect(reached.get('traces agree in full')).toBeGreaterThan(0.9 * COUNT)
}, 120_000)

test.each(Object.entries(MENDED))('as on streamx: %s', async (_, program) => {
  const { violations, notes } = await catchingUncaught(() => order.examine(program))
  expect(violations).toEqual([])
  expect([...notes].filter((note) => note.startsWith('allowed loss'))).toEqual([])
})
