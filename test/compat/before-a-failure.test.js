import { once } from 'node:events'
import * as http from 'node:http'
import * as core from 'node:stream'
import { fromNode, fromWeb, toNode, toWeb } from '@x/compat'
import { pipelinePromise } from '@x/streams'
import { describe, expect, test } from 'vitest'
import { closed, turn } from '../support/streams.js'
import { httpServer, readOut, steady, until } from './helpers.js'

const boom = new Error('boom')
const pieces = Array.from({ length: 30 }, (_, i) => Buffer.alloc(1000, 65 + i))
const textOf = (chunks) => chunks.join('')

/** Ways to read a bridged stream that ask for each chunk. Each resolves as `readOut` does. */
const readers = {
  'for await': readOut,
  'a function stage': async (stream, pause) => {
    let reading
    const stage = (chunks) => (reading = readOut(chunks, pause))
    await pipelinePromise(stream, stage).catch(() => {})
    return reading
  },
  'a loop over batches': async (stream, pause) => {
    const { chunks, error } = await readOut(stream.iterator({ batches: true }), pause)
    return { chunks: chunks.flatMap((batch) => [...batch]), error }
  },
  'a loop beside a data listener': (stream, pause) =>
    readOut(
      stream.on('data', () => {}),
      pause
    ),
  toWeb: (stream, pause) => readOut(toWeb(stream), pause),
  toNode: (stream, pause) => readOut(toNode(stream), pause),
  'fromWeb of toWeb': (stream, pause) => readOut(fromWeb(toWeb(stream)), pause)
}

describe.each(Object.entries(readers))('%s gets all that came before', (_name, read) => {
  test('a response is cut', async () => {
    const { url, exchange } = await httpServer((_request, response) => {
      for (const piece of pieces) response.write(piece)
    })
    const [body] = await once(http.get(url), 'response')
    const { socket } = (await exchange).response
    const { chunks, error } = await read(fromNode(body), async () => {
      await until(() => body.socket.bytesRead === socket.bytesWritten)
      // A client whose buffer is full would not notice a cut by the server yet.
      body.socket.destroy()
      await until(() => body.closed)
    })
    expect(textOf(chunks)).toBe(textOf(pieces))
    expect(error).toMatchObject({ code: 'ECONNRESET' })
  })

  test.each([false, true])('a stream with objectMode %s fails', async (objectMode) => {
    const node = new core.Readable({ objectMode, read() {} })
    const reading = read(fromNode(node), () => {
      node.destroy(boom)
      return turn()
    })
    await turn()
    for (const piece of pieces) node.push(piece)
    const { chunks, error } = await reading
    expect(textOf(chunks)).toBe(textOf(pieces))
    expect(error).toBe(boom)
  })
})

test('a reader that starts after the failure gets what came before it', async () => {
  const node = new core.Readable({ read() {} })
  const stream = fromNode(node)
  for (const piece of pieces) node.push(piece)
  node.destroy(boom)
  await closed(stream)
  const { chunks, error } = await readOut(stream)
  expect([textOf(chunks), error]).toEqual([textOf(pieces), boom])
})

test('a stream that was bridged after its failure gives what it held', async () => {
  const node = new core.Readable({ read() {} })
  for (const piece of pieces) node.push(piece)
  await closed(node.destroy(boom))
  const chunks = []
  expect(await closed(fromNode(node).on('data', (chunk) => chunks.push(chunk)))).toBe(boom)
  expect(textOf(chunks)).toBe(textOf(pieces))
})

test('an endless stream that only emits an error is not read on', async () => {
  const node = new core.Readable({ read: () => node.push(pieces[0]) })
  const stream = fromNode(node).on('readable', () => {})
  await steady(() => node.readableLength)
  node.emit('error', boom)
  expect(await closed(stream)).toBe(boom)
})

test('a stalled pipe from toNode does not hold the failure back', async () => {
  const node = new core.Readable({ read: () => node.push(pieces[0]) })
  const sink = new core.Writable({ write() {} })
  const outcome = new Promise((resolve) => core.pipeline(toNode(fromNode(node)), sink, resolve))
  await until(() => sink.writableNeedDrain)
  await steady(() => node.readableLength)
  node.destroy(boom)
  expect(await outcome).toBe(boom)
})
