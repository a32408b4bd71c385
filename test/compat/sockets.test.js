import { randomBytes } from 'node:crypto'
import { buffer, text } from 'node:stream/consumers'
import { fromNode } from '@x/compat'
import { drained, pipelinePromise } from '@x/streams'
import { expect, test, vi } from 'vitest'
import { closed } from '../support/streams.js'
import {
  endlessBytes,
  listenersOf,
  readOut,
  socketPair,
  steady,
  until,
  written
} from './helpers.js'

/** More than the buffers of a loopback connection hold. */
const FLOOD = Buffer.alloc(64 << 20)

test('the writes of one tick reach a socket as one writev', async () => {
  const { near, far } = await socketPair()
  const writev = vi.spyOn(near, '_writev')
  const stream = fromNode(near)
  const lines = Array.from({ length: 100 }, (_, i) => `${i}\n`)
  for (const line of lines) stream.write(line)
  stream.end()
  expect(await text(fromNode(far))).toBe(lines.join(''))
  expect(writev).toHaveBeenCalledOnce()
})

test.each([
  ['small buffers, which it joins', (i) => randomBytes(1 + (i % 90)), 2],
  ['views of larger memory', (i) => new Uint8Array(randomBytes(200)).subarray(i, i + 9), 2],
  ['large buffers', () => randomBytes(1000), 100],
  ['buffers and strings', (i) => (i === 50 ? 'é' : randomBytes(9)), 100],
  ['buffers of which one is empty', (i) => randomBytes(i === 50 ? 0 : 9), 100]
])('a burst of %s is one writev of the same bytes', async (_what, make, entries) => {
  const { near, far } = await socketPair()
  const writev = vi.spyOn(near, '_writev')
  const stream = fromNode(near)
  const chunks = Array.from({ length: 100 }, (_, i) => make(i))
  const outcomes = Promise.all(chunks.map((chunk) => written(stream, chunk)))
  stream.end()
  expect(await buffer(far)).toEqual(Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))))
  expect(await outcomes).toEqual(chunks.map(() => null))
  expect(writev.mock.calls.map(([batch]) => batch.length)).toEqual([entries])
})

test('each side of a half-open socket outlives the other', async () => {
  const { near, far } = await socketPair()
  const before = listenersOf(near)
  const [client, server] = [fromNode(near), fromNode(far)]
  const closing = Promise.all([closed(client), closed(server)])
  client.end('question')
  expect(await text(server)).toBe('question')
  expect(await steady(() => server.writable)).toBe(true)
  server.end('answer')
  expect(await text(client)).toBe('answer')
  expect(await closing).toEqual([undefined, undefined])
  expect(near.closed).toBe(true)
  expect(listenersOf(near)).toEqual(before)
})

test('a socket that is not half-open still sends all that was queued', async () => {
  const { near, far } = await socketPair({ allowHalfOpen: false })
  const data = randomBytes(4 << 20)
  const server = fromNode(far)
  const echoing = pipelinePromise(server, server)
  expect((await buffer(near.end(data))).equals(data)).toBe(true)
  await echoing
})

test('a socket that is not half-open can answer the last chunk', async () => {
  const { near, far } = await socketPair({ allowHalfOpen: false })
  const server = fromNode(far)
  near.end('question')
  server.end(`${await text(server)}?`)
  expect(await text(near)).toBe('question?')
})

test('a socket that is not half-open closes when its peer does, read or not', async () => {
  const { near, far } = await socketPair({ allowHalfOpen: false })
  const server = fromNode(far)
  near.end()
  expect(await closed(server)).toBeUndefined()
  expect(far.closed).toBe(true)
})

test('a reset is an error, after the data that came before it', async () => {
  const { near, far } = await socketPair()
  const onEnd = vi.fn()
  const stream = fromNode(near).on('end', onEnd)
  far.write('partial')
  const { chunks, error } = await readOut(stream, () => far.resetAndDestroy())
  expect(chunks.join('')).toBe('partial')
  expect(error.code).toBe('ECONNRESET')
  expect(error).toBe(near.errored)
  expect(onEnd).not.toHaveBeenCalled()
})

test('a reset reaches a stream that nobody reads', async () => {
  const { near, far } = await socketPair()
  const stream = fromNode(near)
  far.resetAndDestroy()
  expect(await closed(stream)).toMatchObject({ code: 'ECONNRESET' })
})

test.each([
  ['the peer resets', ({ far }) => far.resetAndDestroy(), /ECONNRESET|EPIPE/],
  ['the socket is destroyed', ({ near }) => near.destroy(), /PREMATURE_CLOSE|ECANCELED/],
  ['the stream is destroyed', ({ stream }) => stream.destroy(), /STREAM_DESTROYED/]
])('a write in flight gets an error when %s', async (_when, kill, code) => {
  const { near, far } = await socketPair()
  const stream = fromNode(near)
  const closing = closed(stream)
  const outcomes = Promise.all([written(stream, FLOOD), drained(stream)])
  await until(() => near.writableLength > 0)
  kill({ near, far, stream })
  expect(await outcomes).toMatchObject([{ code: expect.stringMatching(code) }, false])
  await closing
  expect(near.destroyed).toBe(true)
})

test('a peer that does not read stops the source', async () => {
  const { near, far } = await socketPair()
  const source = endlessBytes()
  const stream = fromNode(near)
  const sending = pipelinePromise(source, stream)
  const receiver = fromNode(far).on('readable', () => {})
  await until(() => near.writableLength > 0)
  expect((await steady(() => source.reads)) * 16384).toBeLessThan(FLOOD.length)
  receiver.destroy()
  await expect(sending).rejects.toMatchObject({ code: expect.stringMatching(/ECONNRESET|EPIPE/) })
})
