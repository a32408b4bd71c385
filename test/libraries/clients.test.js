import * as http from 'node:http'
import { pipelinePromise, Readable, Transform } from '@x/streams'
import { collect } from '@x/streams/stages'
import busboy from 'busboy'
import FormData from 'form-data'
import * as undici from 'undici'
import { describe, expect, test } from 'vitest'
import { httpServer, readOut, until } from '../compat/helpers.js'
import { recorder, toArray } from '../support/streams.js'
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

/** Resolves to the chunks of the one file in a form. */
function fileIn(request) {
  return new Promise((resolve, reject) => {
    const parser = busboy({ headers: request.headers })
    parser.on('file', (_name, file) => pipelinePromise(file, collect).then(resolve, reject))
    pipelinePromise(request, parser).catch(reject)
  })
}

function postForm(url, body) {
  const form = new FormData()
  form.append('note', 'before the file')
  form.append('file', body, { filename: 'pieces.bin' })
  return new Promise((resolve, reject) => {
    const request = http.request(url, { method: 'POST', headers: form.getHeaders() })
    request.on('response', (response) => resolve(collect(response).then((all) => all.join(''))))
    // A form neither ends nor destroys anything but itself.
    pipelinePromise(form, request).catch((error) => {
      body.destroy()
      reject(error)
    })
  })
}

/** Each posts `body`, and resolves to the text of the answer. */
const uploaders = {
  'undici.request': async (url, body) =>
    (await undici.request(url, { method: 'POST', body })).body.text(),
  'undici.fetch': async (url, body) =>
    (await undici.fetch(url, { method: 'POST', body, duplex: 'half' })).text(),
  fetch: async (url, body) => (await fetch(url, { method: 'POST', body, duplex: 'half' })).text(),
  'form-data': postForm
}

describe.each(Object.entries(uploaders))('an upload by %s', (name, upload) => {
  const receive = name === 'form-data' ? fileIn : toArray
  const answerDigest = async (request, response) => response.end(digestOf(await receive(request)))

  test('sends every chunk, the first too', async () => {
    const body = wholeBody()
    expect(await upload(await serve(answerDigest), body)).toBe(DIGEST)
    await until(() => body.destroyed)
  })

  test('sends chunks that were waiting before it began', async () => {
    const body = unfinishedBody()
    body.push(null)
    await new Promise((resolve) => body.once('readable', resolve))
    expect(await upload(await serve(answerDigest), body)).toBe(DIGEST)
  })

  test('sends an empty body', async () => {
    expect(await upload(await serve(answerDigest), Readable.from([]))).toBe(digestOf([]))
  })

  test('fails on both sides when the body does', async () => {
    const { url, exchange } = await httpServer()
    const body = unfinishedBody()
    const outcome = upload(url, body).catch((error) => error.cause ?? error)
    const { error } = await readOut((await exchange).request, () => body.destroy(boom))
    expect(await outcome).toBe(boom)
    expect(error).toMatchObject({ code: 'ECONNRESET' })
  })

  // `fetch` reads on to the end of any body whose request has failed, Node's own streams too.
  test.skipIf(name.endsWith('fetch'))('destroys the body when the server leaves', async () => {
    const url = await serve((request) => request.once('data', () => request.socket.destroy()))
    const body = endlessBody().on('error', ignore)
    await expect(upload(url, body)).rejects.toBeInstanceOf(Error)
    await until(() => body.destroyed)
  })
})

const downloaders = {
  'undici.request': async (url) => (await undici.request(url)).body,
  fetch: async (url) => (await fetch(url)).body
}

describe.each(Object.entries(downloaders))('a download by %s', (_name, download) => {
  const serveBody = (body) =>
    serve((_request, response) => pipelinePromise(body, response).catch(ignore))

  test('is the first stage of a pipeline', async () => {
    const sink = recorder()
    await pipelinePromise(await download(await serveBody(wholeBody())), sink)
    expect(digestOf(sink.chunks)).toBe(DIGEST)
  })

  test('fails the pipeline when it is cut', async () => {
    const body = unfinishedBody()
    const cutter = recorder({ open: (done) => done(null, body.destroy(boom)) })
    const receiving = pipelinePromise(await download(await serveBody(body)), cutter)
    await expect(receiving).rejects.toBeInstanceOf(Error)
    expect(cutter.writableFinished).toBe(false)
  })

  test('stops the server when a later stage fails', async () => {
    const body = endlessBody()
    const receiving = pipelinePromise(await download(await serveBody(body)), refusingSink())
    await expect(receiving).rejects.toBe(boom)
    await until(() => body.destroyed)
  })

  test('stops the server when a function has had enough, which is a success', async () => {
    const body = endlessBody()
    const isFed = await pipelinePromise(await download(await serveBody(body)), async (chunks) => {
      for await (const chunk of chunks) return chunk.length > 0
    })
    expect(isFed).toBe(true)
    await until(() => body.destroyed)
  })
})

test('undici.stream writes a response into our sink', async () => {
  const url = await serve((_request, response) => response.end(Buffer.concat(pieces)))
  const sink = recorder()
  await undici.stream(url, { method: 'GET' }, () => sink)
  expect(digestOf(sink.chunks)).toBe(DIGEST)
})

test('undici.pipeline is a middle stage, and takes our transform for its response', async () => {
  const url = await serve((request, response) => request.pipe(response))
  const echo = undici.pipeline(url, { method: 'POST' }, ({ body }) => body.pipe(new Transform()))
  expect(digestOf(await pipelinePromise(wholeBody(), echo, collect))).toBe(DIGEST)
})
