import { once } from 'node:events'
import { createServer } from 'node:http'
import { Readable } from '@x/streams'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { Collector } from '../../examples/log-shipper/collector.ts'
import { ship } from '../../examples/log-shipper/shipper.ts'
import { range } from '../stages/support.js'
import { counter } from '../support/streams.js'
import { outputOf } from './run.js'

let collector
let url
const until = (condition) => vi.waitUntil(condition, 20_000)

beforeEach(async () => {
  collector = new Collector()
  url = await collector.listen()
})
afterEach(() => collector.close())

test.each(['down', 'mute'])(
  'each line arrives once, though the collector is %s',
  async (health) => {
    const texts = range(3000).map(String)
    const log = new Readable()
    const shipped = ship(log, url)
    log.push('0\n')
    await until(() => collector.batches.length === 1)

    collector.health = health
    log.push(texts.slice(1).join('\n'))
    log.push(null)
    await until(() => collector.dropped >= 3)
    collector.health = 'up'
    await shipped
    expect(collector.batches.flat()).toEqual(texts)
    expect(Math.max(...collector.batches.map((lines) => lines.length))).toBe(1000)
  }
)

test('an outage stops the reading, and an abort stops the retries', async () => {
  collector.health = 'down'
  const log = counter({ map: (line) => `${line}\n` })
  const controller = new AbortController()
  const shipped = ship(log, url, controller.signal)
  await until(() => collector.dropped >= 3)
  expect(log.reads).toBeLessThan(1200)
  controller.abort()
  await expect(shipped).rejects.toMatchObject({ code: 'ABORTED' })
})

test('a batch that is refused is not tried for ever', async () => {
  const server = createServer((_request, response) => response.writeHead(403).end('no'))
  onTestFinished(() => server.close().closeAllConnections())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  await expect(ship(['a'], `http://127.0.0.1:${server.address().port}`)).rejects.toThrow('403')
})

test('the program runs', async () => {
  expect(await outputOf('log-shipper')).toMatch('400 of 400 lines arrived')
})
