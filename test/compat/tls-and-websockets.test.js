import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { buffer, text } from 'node:stream/consumers'
import * as tls from 'node:tls'
import { fromNode } from '@x/compat'
import { drained, PassThrough } from '@x/streams'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createWebSocketStream, WebSocket, WebSocketServer } from 'ws'
import { closed, turn } from '../support/streams.js'
import { httpServer, readOut, socketPair, until, written } from './helpers.js'

describe('TLS', () => {
  /** A client that is still shaking hands, the server's socket to come, and the TCP under that. */
  async function securePair(clientKey) {
    const { near, far } = await socketPair()
    // A shared key needs no certificate.
    const psk = randomBytes(32)
    const shared = { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2', allowHalfOpen: true }
    const server = tls.createServer({ ...shared, pskCallback: () => psk })
    const accepted = new Promise((resolve) => {
      server.once('secureConnection', (peer) => resolve(peer.on('error', () => {})))
    })
    server.emit('connection', far)
    const socket = tls.connect({
      ...shared,
      socket: near,
      pskCallback: () => ({ psk: clientKey ?? psk, identity: 'test' }),
      checkServerIdentity: () => undefined
    })
    return { socket, accepted, far }
  }

  test('carries bytes both ways, and half-closes', async () => {
    const { socket, accepted } = await securePair()
    const data = randomBytes(1 << 20)
    const client = fromNode(socket).end(data)
    const peer = fromNode(await accepted)
    const received = await buffer(peer)
    await turn()
    peer.end(received)
    expect((await buffer(client)).equals(data)).toBe(true)
  })

  test('gets the writes of one tick as one writev', async () => {
    const { socket, accepted } = await securePair()
    const writev = vi.spyOn(socket, '_writev')
    const client = fromNode(socket)
    for (const chunk of 'abc') client.write(chunk)
    client.end()
    expect(await text(fromNode(await accepted))).toBe('abc')
    expect(writev).toHaveBeenCalledOnce()
  })

  test('a reset is an error, after the data that came before it', async () => {
    const { socket, accepted, far } = await securePair()
    const client = fromNode(socket)
    ;(await accepted).write('partial')
    const { chunks, error } = await readOut(client, () => far.resetAndDestroy())
    expect(chunks.join('')).toBe('partial')
    expect(error).toMatchObject({ code: 'ECONNRESET' })
  })

  test('a handshake that fails is the error of the writes that waited for it', async () => {
    const { socket } = await securePair(randomBytes(32))
    const client = fromNode(socket)
    const outcomes = [written(client, 'secret'), drained(client), closed(client)]
    const [outcome, isDrained, error] = await Promise.all(outcomes)
    expect(error.code).toMatch(/^(ERR_SSL_|EPROTO|ECONNRESET)/)
    expect(outcome).toBe(error)
    expect(isDrained).toBe(false)
  })
})

describe('a WebSocket', () => {
  /** A bridged client that is still connecting, and the server's WebSocket to come. */
  async function connection() {
    const { server, url } = await httpServer()
    const sockets = new WebSocketServer({ server })
    onTestFinished(() => sockets.close())
    const socket = new WebSocket(url.replace('http', 'ws'))
    const accepted = once(sockets, 'connection').then(([peer]) => peer)
    return { socket, client: fromNode(createWebSocketStream(socket)), accepted }
  }

  test('keeps its messages apart and in order, and both ends close cleanly', async () => {
    const { client, accepted } = await connection()
    const messages = []
    const served = accepted.then((socket) => {
      socket.on('message', (message) => messages.push(String(message)))
      const peer = fromNode(createWebSocketStream(socket))
      return closed(peer.pipe(new PassThrough()).pipe(peer))
    })
    const closing = closed(client)
    const sent = Array.from({ length: 200 }, (_, i) => `<${i}>`)
    for (const message of sent) client.write(message)
    let echoed = ''
    for await (const chunk of client) {
      echoed += chunk
      if (echoed.length === sent.join('').length) client.end()
    }
    expect(echoed).toBe(sent.join(''))
    expect(messages).toEqual(sent)
    expect(await closing).toBeUndefined()
    expect(await served).toBeUndefined()
  })

  test('that its peer has dropped fails the next write', async () => {
    const { socket, client, accepted } = await connection()
    const closing = closed(client)
    const [peer] = await Promise.all([accepted, once(socket, 'open')])
    peer.terminate()
    await once(socket, 'close')
    const outcome = await written(client, 'late')
    expect(outcome.message).toMatch(/not open/)
    expect(await closing).toBe(outcome)
  })

  test.each([new Error('boom'), undefined])('is cut off by destroy(%s)', async (error) => {
    const { socket, client, accepted } = await connection()
    const [peer] = await Promise.all([accepted, once(socket, 'open')])
    const gone = once(peer, 'close')
    client.destroy(error)
    expect(await closed(client)).toBe(error)
    expect((await gone)[0]).toBe(1006)
    await until(() => socket.readyState === WebSocket.CLOSED)
  })
})
