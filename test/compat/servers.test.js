// A bridged request, response or file fares as it does in a pipeline of Node's, or better.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { open } from 'node:fs/promises'
import * as http from 'node:http'
import * as http2 from 'node:http2'
import * as core from 'node:stream'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { fromNode, fromWeb, toNode, toWeb } from '@x/compat'
import { pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import { take } from '@x/streams/stages'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { closed, recorder, toArray } from '../support/streams.js'
import { endlessBytes, httpServer, readOut, socketPair, steady, until } from './helpers.js'

const boom = new Error('boom')
const ignore = () => {}
const refusing = () => new Writable({ write: (_chunk, done) => done(boom) })
const firstChunk = async (chunks) => {
  for await (const chunk of chunks) return String(chunk)
}

/** Each starts an exchange. `answer` resolves to the status, and to the body as a stream. */
const protocols = {
  async 'HTTP/1'(method) {
    const { url, exchange } = await httpServer()
    const agent = new http.Agent({ keepAlive: true })
    const client = http.request(url, { method, agent }).on('error', ignore)
    const answer = new Promise((resolve) => {
      client.on('response', (body) => resolve({ status: body.statusCode, body }))
    })
    client.flushHeaders()
    return { client, answer, ...(await exchange) }
  },
  async 'HTTP/2'(method) {
    const server = http2.createServer()
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const session = http2.connect(`http://127.0.0.1:${server.address().port}`)
    onTestFinished(() => {
      session.destroy()
      server.close()
    })
    const client = session.request({ ':method': method }).on('error', ignore)
    const answer = new Promise((resolve) => {
      client.on('response', (headers) => resolve({ status: headers[':status'], body: client }))
    })
    const [request, response] = await once(server, 'request')
    return { client, answer, request, response }
  }
}

describe.each(Object.entries(protocols))('in %s', (_name, start) => {
  test.each([
    ['fails', refusing],
    ['stops early', () => firstChunk]
  ])('a server can answer when its pipeline %s', async (_how, makeSink) => {
    const { client, answer, request, response } = await start('POST')
    client.write('too much')
    await pipelinePromise(fromNode(request), makeSink()).catch(ignore)
    response.writeHead(413).end('refused')
    const { status, body } = await answer
    expect([status, await firstChunk(body)]).toEqual([413, 'refused'])
  })

  test('a body is read to its end after an early answer', async () => {
    const { client, answer, request, response } = await start('POST')
    const reading = text(fromNode(request))
    response.writeHead(202).end()
    ;(await answer).body.resume()
    await steady(() => request.readableEnded)
    client.end('late body')
    expect(await reading).toBe('late body')
  })

  test('a body that was thrown away at the answer is no empty one', async () => {
    const { client, answer, request, response } = await start('POST')
    await new Promise((resolve) => client.end('unread', resolve))
    const stream = fromNode(request)
    await steady(() => request.complete)
    response.end()
    ;(await answer).body.resume()
    await until(() => request.readableEnded || request.destroyed || request.stream?.closed)
    await steady(() => request.readableEnded)
    const { chunks, error } = await readOut(stream)
    expect(error?.code ?? chunks.join('')).toMatch(/^(PREMATURE_CLOSE|unread)$/)
  })

  test('an upload that is given up is a failure', async () => {
    const { client, request } = await start('POST')
    client.write('the first half')
    const { chunks, error } = await readOut(fromNode(request), () => client.destroy())
    expect([chunks.join(''), error]).toEqual(['the first half', expect.any(Error)])
  })

  test('a response whose source fails is a failure to the client', async () => {
    const { answer, response } = await start('GET')
    const source = new Readable()
    source.push('the first half')
    const sending = pipelinePromise(source, fromNode(response)).catch((error) => error)
    const { chunks, error } = await readOut(fromNode((await answer).body), () =>
      source.destroy(boom)
    )
    expect([chunks.join(''), error]).toEqual(['the first half', expect.any(Error)])
    expect(await sending).toBe(boom)
  })

  test('a response that is destroyed without an error does not look whole', async () => {
    const { answer, response } = await start('GET')
    const stream = fromNode(response)
    stream.write('the first half')
    const { error } = await readOut(fromNode((await answer).body), () => stream.destroy())
    expect(error).toBeInstanceOf(Error)
  })

  test('a response whose client leaves is a failure', async () => {
    const { answer, response } = await start('GET')
    const sending = pipelinePromise(endlessBytes(), fromNode(response)).catch((error) => error)
    expect(await pipelinePromise(fromNode((await answer).body), firstChunk)).not.toBe('')
    expect(await sending).toBeInstanceOf(Error)
  })

  test.each([
    ['HEAD', 200],
    ['GET', 204]
  ])('an answer to %s with %i, which has no body, is sound', async (method, status) => {
    const { answer, response } = await start(method)
    response.statusCode = status
    await pipelinePromise(Array(100).fill(Buffer.alloc(1000)), fromNode(response))
    expect((await answer).status).toBe(status)
    expect(await text((await answer).body)).toBe('')
  })
})

describe('an HTTP/1 client', () => {
  test.each([
    ['fails', refusing, boom],
    ['stops early', () => firstChunk, 'a']
  ])('with no error listener lives when its pipeline %s', async (_how, makeSink, outcome) => {
    const { url, exchange } = await httpServer((_request, response) => response.write('a'))
    const body = await new Promise((resolve) => http.get(url, resolve))
    const leaving = once((await exchange).response, 'close')
    expect(await pipelinePromise(fromNode(body), makeSink()).catch((error) => error)).toBe(outcome)
    await leaving
  })

  test('with no error listener lives when the server leaves after an upload', async () => {
    const { url, exchange } = await httpServer()
    const client = http.request(url, { method: 'POST' })
    await pipelinePromise(['a'], fromNode(client))
    ;(await exchange).request.socket.destroy()
    await new Promise((resolve) => client.on('close', resolve))
    expect(client.destroyed).toBe(true)
  })
})

test('a bridged request that nobody reads does not block its connection', async () => {
  const { url } = await httpServer((request, response) => {
    fromNode(request)
    response.end('done')
  })
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 })
  for (let i = 0; i < 2; i++) {
    const client = http.request(url, { method: 'POST', agent }).end(Buffer.alloc(16 << 20))
    const [[body]] = await Promise.all([once(client, 'response'), once(client, 'finish')])
    expect(await text(body)).toBe('done')
  }
})

describe('a stream that has ended stays usable when a later stage fails', () => {
  const failingAtTheEnd = () => new Writable({ final: (done) => done(boom) })

  test('a file handle', async () => {
    const handle = await open(import.meta.filename)
    onTestFinished(() => handle.close())
    const file = fromNode(handle.createReadStream({ autoClose: false }))
    await expect(pipelinePromise(file, failingAtTheEnd())).rejects.toBe(boom)
    expect((await handle.read(Buffer.alloc(2), 0, 2, 0)).buffer.toString()).toBe('//')
  })

  test('a half-open socket', async () => {
    const { near, far } = await socketPair()
    near.end('question')
    const server = fromNode(far)
    await expect(pipelinePromise(server, failingAtTheEnd())).rejects.toBe(boom)
    server.end('refused')
    expect(await text(near)).toBe('refused')
  })
})

describe('a write that fails on a destination which is left open', () => {
  test('fails a pipeline with end: false', async () => {
    const node = new core.Writable({ write: (_chunk, _encoding, done) => setImmediate(done, boom) })
    const sink = fromNode(node).on('error', ignore)
    await expect(pipelinePromise(['a'], sink, { end: false })).rejects.toBe(boom)
  })

  test.runIf(existsSync('/dev/full'))('fails a pipeline into standard output', async () => {
    const full = await open('/dev/full', 'w')
    onTestFinished(() => full.close())
    const program = `
      require('@x/streams')
        .pipelinePromise(['a'], require('@x/compat').fromNode(process.stdout))
        .catch((error) => console.error(error.code))`
    const child = spawn(process.execPath, ['-e', program], { stdio: ['ignore', full.fd, 'pipe'] })
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual([
      'ENOSPC\n',
      [0, null]
    ])
  })
})

describe('behind middleware', () => {
  test('that drops callbacks and reroutes drain, writes keep to its pace', async () => {
    const held = []
    const inner = new core.Writable({
      highWaterMark: 1,
      write: (chunk, _encoding, done) => held.push({ chunk: String(chunk), done })
    })
    const outer = Object.assign(new core.Writable(), {
      write: (chunk) => inner.write(chunk),
      on(name, listener) {
        core.Writable.prototype.on.call(name === 'drain' ? inner : outer, name, listener)
        return outer
      }
    })
    const sending = pipelinePromise(['a', 'b', 'c'], fromNode(outer))
    for (let count = 1; count <= 3; count++) {
      await until(() => held.length === count)
      expect(await steady(() => inner.writableLength)).toBe(1)
      held.at(-1).done()
    }
    await sending
    expect(held.map(({ chunk }) => chunk)).toEqual(['a', 'b', 'c'])
  })

  test('a wrapper that was put over ours stays', async () => {
    const node = new core.Readable({ read: ignore, autoDestroy: false })
    const stream = fromNode(node).resume()
    const { destroy } = node
    const wrapper = (error) => destroy.call(node, error)
    node.destroy = wrapper
    node.push(null)
    await closed(stream)
    expect(node.destroy).toBe(wrapper)
    expect(node.destroy().destroyed).toBe(true)
  })
})

describe('a source is released at once', () => {
  function idleWebSource() {
    const cancel = vi.fn()
    return { cancel, web: new ReadableStream({ start: (source) => source.enqueue('a'), cancel }) }
  }
  const takeOne = () =>
    new Transform({
      transform(chunk, done) {
        this.push(chunk)
        this.push(null)
        done()
      }
    })

  test('an idle Web stream, when a function stops', async () => {
    const { web, cancel } = idleWebSource()
    expect(await pipelinePromise(fromWeb(web), firstChunk)).toBe('a')
    expect([cancel.mock.calls.length, web.locked]).toEqual([1, false])
  })

  describe.each([
    ['a transform', takeOne],
    ['take', () => take(1)]
  ])('when %s ends its output early', (_name, makeStage) => {
    test('behind toWeb, it cancels a Web source', async () => {
      const { web, cancel } = idleWebSource()
      expect(await toArray(web.pipeThrough(toWeb(makeStage())))).toEqual(['a'])
      await until(() => cancel.mock.calls.length === 1)
    })

    test("behind toNode, Node's pipeline succeeds, into a slow sink too", async () => {
      const source = core.Readable.from(Array(1000).fill('a'.repeat(100)))
      const sink = recorder({ final: (done) => setTimeout(done, 5) })
      await pipeline(source, toNode(makeStage()), toNode(sink))
      expect([sink.chunks.join(), sink.writableFinished]).toEqual(['a'.repeat(100), true])
    })

    test("behind toNode, a timer can still abort Node's pipeline from an endless source", async () => {
      const source = new core.Readable({ read: () => source.push('a') })
      const signal = AbortSignal.timeout(20)
      const running = pipeline(source, toNode(makeStage()), toNode(recorder()), { signal })
      await expect(running).rejects.toMatchObject({ name: 'AbortError' })
    })
  })
})
