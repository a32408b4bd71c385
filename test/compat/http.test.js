import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import * as http from 'node:http'
import * as http2 from 'node:http2'
import { connect } from 'node:net'
import { buffer, text } from 'node:stream/consumers'
import { fromNode, fromWeb, toWeb } from '@x/compat'
import { pipelinePromise, Readable, Writable } from '@x/streams'
import { describe, expect, onTestFinished, test } from 'vitest'
import { closed, toArray } from '../support/streams.js'
import {
  endlessBytes,
  httpServer,
  PREMATURE_CLOSE,
  readOut,
  steady,
  until,
  written
} from './helpers.js'

const pieces = Array.from({ length: 200 }, () => randomBytes(3000))
const body = Buffer.concat(pieces)
const echo = (request, response) => pipelinePromise(fromNode(request), fromNode(response))
const post = (url, options) => http.request(url, { method: 'POST', ...options })
const ignore = () => {}

describe('HTTP messages', () => {
  test('carry a body both ways, and leave the connection for the next request', async () => {
    const { url } = await httpServer(echo)
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 })
    onTestFinished(() => agent.destroy())
    const sockets = new Set()
    for (let i = 0; i < 3; i++) {
      const request = post(url, { agent }).on('socket', (socket) => sockets.add(socket))
      const upload = fromNode(request)
      expect(upload).toBeInstanceOf(Writable)
      const sending = pipelinePromise(Readable.from(pieces), upload)
      const [response] = await once(request, 'response')
      expect((await buffer(fromNode(response))).equals(body)).toBe(true)
      await sending
    }
    expect(sockets.size).toBe(1)
  })

  test('a client that leaves in mid-upload is an error', async () => {
    const { url, exchange } = await httpServer()
    const client = post(url).on('error', ignore)
    client.write('partial')
    const { chunks, error } = await readOut(fromNode((await exchange).request), () => {
      client.destroy()
    })
    expect(chunks.join('')).toBe('partial')
    expect(error).toMatchObject({ code: 'ECONNRESET' })
  })

  test('a client that leaves in mid-download stops the source', async () => {
    const { url, exchange } = await httpServer()
    http.get(url, (response) => response.once('data', () => response.destroy()))
    const source = endlessBytes()
    await expect(
      pipelinePromise(source, fromNode((await exchange).response))
    ).rejects.toMatchObject({ code: expect.stringMatching(/PREMATURE_CLOSE|ECONNRESET|EPIPE/) })
    expect(source.destroyed).toBe(true)
  })

  test('a last write that the client never takes is no finish', async () => {
    const { url, exchange } = await httpServer()
    const client = http.get(url).on('error', ignore)
    const stream = fromNode((await exchange).response)
    const closing = closed(stream)
    const outcome = written(stream, Buffer.alloc(64 << 20))
    stream.end()
    await once(client, 'response')
    client.destroy()
    expect(await outcome).toBeInstanceOf(Error)
    expect(await closing).toBeInstanceOf(Error)
    expect(stream.writableFinished).toBe(false)
  })

  test('a response whose client left before it was bridged settles', async () => {
    const { url, exchange } = await httpServer()
    const client = http.get(url).on('error', ignore)
    const { request, response } = await exchange
    client.destroy()
    await once(response, 'close')
    expect(await closed(fromNode(response))).toMatchObject(PREMATURE_CLOSE)
    expect(await closed(fromNode(request))).toMatchObject({ code: 'ECONNRESET' })
  })

  test('a response that waits behind another one hears that the client left', async () => {
    const responses = []
    const { url } = await httpServer((_request, response) => responses.push(response))
    const client = connect(new URL(url).port, '127.0.0.1')
    client.write('GET / HTTP/1.1\r\nHost: test\r\n\r\n'.repeat(2))
    await until(() => responses.length === 2)
    const stream = fromNode(responses[1])
    const outcomes = Promise.all([written(stream, 'x'), closed(stream)])
    client.destroy()
    const got = await outcomes
    // A newer Node destroys it with an error of its own.
    const error = responses[1].errored ?? PREMATURE_CLOSE
    expect(got).toMatchObject([error, error])
  })

  test('a response that is cut short is an error', async () => {
    const { url, exchange } = await httpServer((_request, response) => {
      response.writeHead(200, { 'content-length': 100 }).write('partial')
    })
    const [response] = await once(http.get(url), 'response')
    const { socket } = (await exchange).response
    const { chunks, error } = await readOut(fromNode(response), () => socket.end())
    expect(chunks.join('')).toBe('partial')
    expect(error).toMatchObject({ code: 'ECONNRESET' })
  })

  test('a body that Node discards after the reply fails only when it is read', async () => {
    const { url, exchange } = await httpServer()
    post(url, { agent: new http.Agent({ keepAlive: true }) }).end('unread')
    const { request, response } = await exchange
    const stream = fromNode(request)
    response.end()
    await once(request, 'close')
    expect(await steady(() => stream.errored)).toBe(null)
    expect(await readOut(stream)).toMatchObject({ chunks: [], error: PREMATURE_CLOSE })
  })

  test('a request without a body ends cleanly after the reply', async () => {
    const { url, exchange } = await httpServer()
    http.get(url)
    const { request, response } = await exchange
    const stream = fromNode(request)
    response.end()
    await once(request, 'close')
    expect(await toArray(stream)).toEqual([])
  })

  test('a response to HEAD finishes', async () => {
    const { url, exchange } = await httpServer()
    const answer = fetch(url, { method: 'HEAD' })
    await pipelinePromise(Readable.from(pieces), fromNode((await exchange).response))
    expect((await answer).status).toBe(200)
  })

  test.each([new Error('boom'), undefined])('destroy(%s) aborts a request', async (error) => {
    const { url, exchange } = await httpServer()
    const stream = fromNode(post(url))
    stream.write('partial')
    const { request } = await exchange
    const received = readOut(fromNode(request))
    stream.destroy(error)
    expect(await closed(stream)).toBe(error)
    expect((await received).error).toMatchObject({ code: 'ECONNRESET' })
  })
})

describe('HTTP/2', () => {
  async function open() {
    const server = http2.createServer()
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const session = http2.connect(`http://127.0.0.1:${server.address().port}`)
    onTestFinished(() => {
      session.destroy()
      server.close()
    })
    const client = session.request({ ':method': 'POST' })
    const [request, response] = await once(server, 'request')
    return { client, request, response }
  }

  test('carries a body both ways', async () => {
    const { client, request, response } = await open()
    const stream = fromNode(client).end(body)
    const [echoed] = await Promise.all([buffer(stream), echo(request, response)])
    expect(echoed.equals(body)).toBe(true)
  })

  test('a cancelled exchange is an error on both messages', async () => {
    const { client, request, response } = await open()
    const outcomes = Promise.all([readOut(fromNode(request)), closed(fromNode(response))])
    client.destroy()
    expect(await outcomes).toMatchObject([{ error: PREMATURE_CLOSE }, PREMATURE_CLOSE])
  })
})

describe('fetch', () => {
  test('uploads from our stream and downloads into one', async () => {
    const { url } = await httpServer(async (request, response) => {
      fromNode(response).end(await buffer(fromNode(request)))
    })
    const upload = toWeb(Readable.from(pieces))
    const response = await fetch(url, { method: 'POST', body: upload, duplex: 'half' })
    expect((await buffer(fromWeb(response.body))).equals(body)).toBe(true)
    expect(response.body.locked).toBe(false)
  })

  test('an upload that fails gives its error as the cause', async () => {
    const { url, exchange } = await httpServer()
    const source = new Readable()
    source.push(body)
    const answer = fetch(url, { method: 'POST', body: toWeb(source), duplex: 'half' })
    const received = readOut(fromNode((await exchange).request))
    const error = new Error('boom')
    source.destroy(error)
    expect((await answer.catch((failure) => failure)).cause).toBe(error)
    expect((await received).error).toMatchObject({ code: 'ECONNRESET' })
  })

  test('a download that is cut short is an error', async () => {
    const { url, exchange } = await httpServer((_request, response) => response.write('partial'))
    const stream = fromWeb((await fetch(url)).body, { encoding: 'utf8' })
    const { response } = await exchange
    const { chunks, error } = await readOut(stream, () => response.destroy())
    expect(chunks).toEqual(['partial'])
    expect(error).toBeInstanceOf(TypeError)
  })

  test('leaving a download stops the server', async () => {
    const { url, exchange } = await httpServer()
    const answer = fetch(url)
    const source = endlessBytes()
    const serving = pipelinePromise(source, fromNode((await exchange).response)).catch((e) => e)
    for await (const _chunk of fromWeb((await answer).body)) break
    expect(await serving).toBeInstanceOf(Error)
    expect(source.destroyed).toBe(true)
  })

  test('a Response reads our stream, and ours reads a Response', async () => {
    const source = Readable.from([Buffer.from('a'), Buffer.from('b')])
    expect(await new Response(toWeb(source)).text()).toBe('ab')
    expect(await text(fromWeb(new Response('cd').body))).toBe('cd')
  })
})
