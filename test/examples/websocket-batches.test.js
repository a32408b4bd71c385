import { collect } from '@x/streams/stages'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { ask, connect } from '../../examples/websocket-batches/client.ts'
import { listen, MAX_BATCH } from '../../examples/websocket-batches/server.ts'
import { range } from '../stages/support.js'
import { outputOf } from './run.js'

let server
beforeEach(async () => {
  server = await listen()
})
afterEach(() => server.close())

test('a burst is answered in order, in bounded batches', async () => {
  const requests = range(1000).map((index) => [91, 'junk', 97][index % 3])
  const messages = await collect(ask(await connect(server.url), requests))
  expect(messages.flat()).toEqual(range(1000).map((index) => [7, null, 97][index % 3]))
  expect(Math.max(...messages.map((answers) => answers.length))).toBe(MAX_BATCH)
})

test('a client that leaves in the middle of a burst harms nobody', async () => {
  const leaver = await connect(server.url)
  await ask(leaver, Array(1000).fill(1_000_000_007)).next()
  leaver.terminate()
  expect(await collect(ask(await connect(server.url), [15]))).toEqual([[3]])
})

test('another client is answered early in the burst', async () => {
  const [, answered, burst] = (await outputOf('websocket-batches')).match(/after (\d+) of .* (\d+)/)
  expect(Number(answered)).toBeLessThan(burst / 2)
})
