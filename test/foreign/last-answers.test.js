import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { PassThrough } from 'node:stream'
import { fromNode } from '@x/compat'
import { pipelinePromise } from '@x/streams'
import { lines, map, take, takeUntil } from '@x/streams/stages'
import { expect, test } from 'vitest'
import { sleep } from '../support/streams.js'

test.each([
  ['as it is', (socket) => socket],
  ['bridged', fromNode]
])(
  'a socket, %s, that stops early keeps its answers from a peer that sends on',
  async (_, wrap) => {
    const server = createServer({ allowHalfOpen: true })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const client = connect(server.address().port, '127.0.0.1')
    const [accepted] = await once(server, 'connection')
    server.close()
    const socket = wrap(accepted)
    const answer = map(() => 'r'.repeat(100_000))
    const serving = pipelinePromise(socket, lines(), take(3), answer, socket)
    client.write('a\nb\nc\n')
    await once(accepted, 'finish')
    for (const more of ['d\n', 'e\n', 'f\n']) await sleep(5).then(() => client.write(more))
    expect(Buffer.concat(await client.toArray()).length).toBe(300_000)
    await serving
    expect(accepted.destroyed).toBe(true)
  }
)

test("an early stop behind Node's pipe throws nothing", async () => {
  const splitter = lines()
  new PassThrough().pipe(splitter).pipe(takeUntil(AbortSignal.abort())).resume()
  await new Promise((resolve) => splitter.on('close', resolve))
  await sleep(1)
  expect(splitter.errored.code).toBe('PREMATURE_CLOSE')
})
