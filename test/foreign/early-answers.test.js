// A server answers before it has read the request, in HTTP/1 and HTTP/2.
import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import * as node from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { fromNode } from '@x/compat'
import { pipelinePromise, Readable, Writable } from '@x/streams'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../compat/helpers.js'
import { noop, quiet, range, turn } from '../contract/support.js'

const PREMATURE = { code: 'PREMATURE_CLOSE' }
const PART = Buffer.alloc(4000, 'a')
const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 1 })
const BRIDGED_OR_NOT = [
  ['as it is', (stream) => stream],
  ['bridged', fromNode]
]

async function http2Session(handlers, options) {
  const server = http2.createServer(options)
  for (const event in handlers) server.on(event, handlers[event])
  const session = http2.connect(`http://127.0.0.1:${await listen(server)}`).on('error', noop)
  onTestFinished(() => session.destroy())
  return { server, session }
}

const UPLOADS = {
  async 'HTTP/1'() {
    const server = http.createServer()
    const client = http.request({ host: '127.0.0.1', port: await listen(server), method: 'POST' })
    client.on('error', noop).on('response', (answer) => answer.on('error', noop).resume())
    client.flushHeaders()
    const [request, response] = await once(server, 'request')
    return { client, request, response, hasAllCome: () => request.complete }
  },
  async 'HTTP/2'() {
    const { server, session } = await http2Session({ request: noop })
    const client = session.request({ ':method': 'POST' }).on('error', noop).resume()
    const [request, response] = await once(server, 'request')
    return { client, request, response, hasAllCome: () => request.stream.state.remoteClose === 1 }
  }
}

function slowSink(onChunk = noop) {
  async function write(chunk) {
    onChunk()
    await quiet()
    sink.size += chunk.length
  }
  const sink = Object.assign(new Writable({ write }), { size: 0 })
  return sink
}

async function loop(source, sink) {
  for await (const chunk of source) await new Promise((resolve) => sink.write(chunk, resolve))
}

const READERS = {
  'a pipeline': (request, sink) => pipelinePromise(request, sink),
  'a function': (request, sink) => pipelinePromise(request, (body) => loop(body, sink)),
  'Readable.from': (request, sink) => loop(Readable.from(request), sink),
  'a bridge in a pipeline': (request, sink) => pipelinePromise(fromNode(request), sink),
  'a bridge before a function': (request, sink) =>
    pipelinePromise(fromNode(request), (body) => loop(body, sink)),
  'a loop over a bridge': (request, sink) => loop(fromNode(request), sink)
}

describe.each(Object.entries(UPLOADS))('a request in %s', (_version, upload) => {
  describe.each(Object.entries(READERS))('that is read by %s', (_name, read) => {
    describe.each([1, 15])('in %i parts', (count) => {
      test.each([
        ['had all come', 'in the same tick'],
        ['had all come', 'at the first chunk'],
        ['is yet to come', 'in the same tick'],
        ['is yet to come', 'at the first chunk']
      ])('is whole if it %s, and the answer goes %s', async (body, moment) => {
        const { client, request, response, hasAllCome } = await upload()
        const send = () => [range(count).map(() => client.write(PART)), client.end()]
        const answer = () => response.headersSent || response.writeHead(202).end()
        if (body === 'had all come') await until(send() && hasAllCome)
        const sink = slowSink(answer)
        const reading = read(request, sink)
        if (moment === 'in the same tick') answer()
        if (body !== 'had all come') send()
        await reading
        expect(sink.size).toBe(count * PART.length)
      })
    })

    test('fails if the client leaves after the answer', async () => {
      const { client, request, response } = await upload()
      const reading = read(request, slowSink()).catch((error) => error)
      client.write(PART)
      response.writeHead(202).end()
      await once(client, 'response')
      ;(client.session ?? client.socket).destroy()
      expect(await reading).toBeInstanceOf(Error)
    })
  })
})

describe.each(BRIDGED_OR_NOT)('an HTTP/2 upload, %s, that a full answer stops', (_name, wrap) => {
  describe.each([100, 60_000])('with %i bytes', (size) => {
    async function start() {
      const stream = (peer) => {
        peer.on('error', noop).respond()
        peer.end(Buffer.alloc(size), () => peer.close(http2.constants.NGHTTP2_NO_ERROR))
      }
      const { session } = await http2Session({ stream })
      return wrap(session.request({ ':method': 'POST' }))
    }

    async function* trickle() {
      for (;;) yield await turn().then(() => 'more')
    }

    test('gives a pipeline the whole answer', async () => {
      const [request, sink] = [await start(), slowSink()]
      request.write('more')
      await pipelinePromise(request, sink)
      expect(sink.size).toBe(size)
    })

    test('fails the pipeline that uploads, and not the one that reads', async () => {
      const [request, sink] = [await start(), slowSink()]
      const uploading = pipelinePromise(trickle, request).catch((error) => error)
      await pipelinePromise(request, sink)
      expect([sink.size, await uploading]).toMatchObject([size, PREMATURE])
    })

    test('fails a pipeline that does both, after the whole answer', async () => {
      const sink = slowSink()
      await expect(pipelinePromise(trickle, await start(), sink)).rejects.toMatchObject(PREMATURE)
      expect(sink.size).toBe(size)
    })

    test('fails the upload if nobody reads the answer', async () => {
      await expect(pipelinePromise(trickle, await start())).rejects.toMatchObject(PREMATURE)
    })
  })
})

describe.each(BRIDGED_OR_NOT)('an HTTP/2 response, %s,', (_name, wrap) => {
  describe.each([
    ['ours', Readable],
    ["Node's", node.Readable]
  ])('behind a source of %s', (_library, Source) => {
    test.each([
      [204, 200, 200, 'ab'],
      [304, 200, 304, 'ab'],
      [200, 204, 204, ''],
      [200, 304, 200, '']
    ])('goes by the status of its first write: %i, %i, %i', async (first, sent, last, body) => {
      const { server, session } = await http2Session({ request: noop })
      const client = session.request()
      const [, response] = await once(server, 'request')
      async function* parts() {
        await quiet()
        response.statusCode = sent
        yield 'a'
        await quiet()
        response.statusCode = last
        yield 'b'
      }
      response.statusCode = first
      const [[headers], received] = await Promise.all([
        once(client, 'response'),
        buffer(client),
        pipelinePromise(Source.from(parts()), wrap(response))
      ])
      expect([headers[':status'], `${received}`]).toEqual([sent, body])
    })
  })

  test.each([
    ['bytes', Array(80).fill(Buffer.alloc(65536))],
    ['small parts', Array(5000).fill(Buffer.alloc(1000))],
    ['text', Array(5000).fill('€'.repeat(1000))]
  ])('leaves its session room beside stalled downloads of %s', async (_kind, parts) => {
    const request = (_request, response) => pipelinePromise(parts, wrap(response)).catch(noop)
    const { session } = await http2Session({ request })
    for (const _ of range(40)) {
      const [headers] = await once(session.request(), 'response')
      expect(headers[':status']).toBe(200)
    }
  })
})
