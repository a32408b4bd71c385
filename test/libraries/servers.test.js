import { once } from 'node:events'
import * as http from 'node:http'
import { fromNode } from '@x/compat'
import { pipelinePromise, Readable } from '@x/streams'
import { collect } from '@x/streams/stages'
import compression from 'compression'
import express from 'express'
import Fastify from 'fastify'
import Koa from 'koa'
import { describe, expect, test } from 'vitest'
import { readOut, steady, until } from '../compat/helpers.js'
import {
  boom,
  DIGEST,
  digestOf,
  endlessBody,
  pieces,
  refusingSink,
  serve,
  unfinishedBody,
  wholeBody
} from './support.js'

const ignore = () => {}

function withExpress(handler) {
  const app = express().use(compression({ filter: () => true }))
  return serve(app.use(handler))
}

async function withFastify(handler) {
  const app = Fastify()
  app.addContentTypeParser('*', (_request, payload, done) => done(null, payload))
  await app.all('/', handler).ready()
  return serve(app.routing)
}

function withKoa(handler) {
  const app = new Koa().use(handler)
  app.silent = true
  return serve(app.callback())
}

/** Each serves `body` in the way of its framework, and resolves to the address. */
const senders = {
  'Express with compression, by pipe': (body) =>
    withExpress((_request, response) => body.on('error', ignore).pipe(response)),
  'Express with compression, by a pipeline': (body) =>
    withExpress((_request, response) => pipelinePromise(body, response).catch(ignore)),
  'Express with compression, by a bridge': (body) =>
    withExpress((_request, response) => pipelinePromise(body, fromNode(response)).catch(ignore)),
  Fastify: (body) => withFastify((_request, reply) => reply.send(body)),
  Koa: (body) =>
    withKoa((context) => {
      context.body = body
    })
}

describe.each(Object.entries(senders))('%s', (name, send) => {
  test.each(['gzip', 'identity'])('sends a body to a client that takes %s', async (encoding) => {
    const body = wholeBody()
    const response = await fetch(await send(body), { headers: { 'accept-encoding': encoding } })
    const isCompressed = encoding === 'gzip' && name.includes('compression')
    expect(response.headers.get('content-encoding')).toBe(isCompressed ? 'gzip' : null)
    expect(digestOf(await collect(response.body))).toBe(DIGEST)
    await until(() => body.destroyed)
    expect(body.errored).toBe(null)
  })

  test('sends many small strings', async () => {
    const rows = Array.from({ length: 5000 }, (_, i) => `row ${i} é\n`)
    expect(await (await fetch(await send(Readable.from(rows)))).text()).toBe(rows.join(''))
  })

  test('sends an empty body', async () => {
    const response = await fetch(await send(Readable.from([])))
    expect([response.status, await response.text()]).toEqual([200, ''])
  })

  test('cuts the response when the body fails', async () => {
    const body = unfinishedBody()
    const response = await fetch(await send(body))
    const { error } = await readOut(response.body, () => body.destroy(boom))
    expect(error).toBeInstanceOf(TypeError)
  })

  test('holds the body back for a slow client, and destroys it when that leaves', async () => {
    const body = endlessBody()
    let sent = 0
    body._readableState.map = (chunk) => {
      sent += chunk.length
      return chunk
    }
    const request = http.get(await send(body), { headers: { 'accept-encoding': 'gzip' } })
    await once(request, 'response')
    expect(await steady(() => sent)).toBeLessThan(64 << 20)
    request.destroy()
    await until(() => body.destroyed)
  })
})

test('Fastify answers 500 for a body that fails before its first chunk', async () => {
  const response = await fetch(await senders.Fastify(new Readable({ open: (done) => done(boom) })))
  expect([response.status, (await response.json()).message]).toEqual([500, 'boom'])
})

/** Each hands the request to `take`, and answers with its result, or with 413 if it fails. */
const receivers = {
  Express: (take) =>
    withExpress((request, response) =>
      take(request).then(
        (result) => response.send(result),
        () => response.sendStatus(413)
      )
    ),
  Fastify: (take) =>
    withFastify((request, reply) => take(request.body).catch(() => reply.code(413).send())),
  Koa: (take) =>
    withKoa(async (context) => {
      context.body = await take(context.req).catch(() => context.throw(413))
    })
}

describe.each(Object.entries(receivers))('an upload to %s', (_name, receive) => {
  describe.each([
    ['as it is', (request) => request],
    ['bridged', fromNode]
  ])('%s', (_how, wrap) => {
    const post = (url) =>
      http.request(url, { method: 'POST', headers: { 'content-type': 'application/x-pieces' } })

    test('arrives whole', async () => {
      const take = (request) => pipelinePromise(wrap(request), collect).then(digestOf)
      const upload = post(await receive(take)).end(Buffer.concat(pieces))
      const [response] = await once(upload, 'response')
      expect((await collect(response)).join('')).toBe(DIGEST)
    })

    test('can be refused with an answer', async () => {
      const take = (request) => pipelinePromise(wrap(request), refusingSink())
      const upload = post(await receive(take)).on('error', ignore)
      upload.write(pieces[0])
      expect((await once(upload, 'response'))[0].statusCode).toBe(413)
    })

    test('fails when the client leaves', async () => {
      let outcome
      const upload = post(
        await receive((request) => {
          outcome = pipelinePromise(wrap(request), collect)
          return outcome
        })
      ).on('error', ignore)
      upload.write(pieces[0])
      await until(() => outcome)
      upload.destroy()
      await expect(outcome).rejects.toMatchObject({ code: 'ECONNRESET' })
    })
  })
})
