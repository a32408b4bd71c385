// Foreign stages that stop early, and foreign methods that throw.
import { once } from 'node:events'
import http from 'node:http'
import * as node from 'node:stream'
import { fromNode } from '@x/compat'
import { Duplex, pipelinePromise, Readable, Writable } from '@x/streams'
import { collect, map, take } from '@x/streams/stages'
import { parse } from 'csv-parse'
import readableStream2 from 'readable-stream-2'
import readableStream3 from 'readable-stream-3'
import streamx from 'streamx'
import { describe, expect, onTestFinished, test } from 'vitest'
import { socketPair } from '../compat/helpers.js'
import { noop, quiet, range, toArray, turn } from '../contract/support.js'

const boom = new Error('boom')
const WANTED = 40

function* lines(count, perChunk) {
  for (let n = 0; n < count; n += perChunk) {
    yield range(perChunk).reduce((text, i) => `${text}${n + i}\n`, '')
  }
}

/** Gives the first lines as rows, as csv-parse does, and then calls `stop`. */
function parser(library, stop) {
  let count = 0
  function transform(text, ...rest) {
    const rows = `${text}`.split('\n').slice(0, -1)
    for (const row of rows) if (count++ < WANTED) this.push([row])
    if (count >= WANTED && count - rows.length < WANTED) stop(this, rest.at(-1))
    else rest.at(-1)()
  }
  return new library.Transform({ objectMode: true, transform })
}

const endBothSides = (stream, done) => [stream.push(null), stream.end(), done()]
const PARSERS = {
  'csv-parse': () => parse({ to_line: WANTED }),
  'one that ends both sides': () => parser(node, endBothSides),
  'one that does so later': () => parser(node, (...args) => setImmediate(endBothSides, ...args)),
  'one that only calls end': () => parser(node, (stream, done) => [stream.end(), done()]),
  'one that never calls back': () => parser(node, (stream) => endBothSides(stream, noop)),
  'readable-stream 2': () => parser(readableStream2, endBothSides),
  'readable-stream 3': () => parser(readableStream3, endBothSides),
  streamx: () => parser(streamx, endBothSides)
}
const INPUTS = {
  "Node's, endless": () => node.Readable.from(lines(Infinity, 100)),
  "Node's, one chunk": () => node.Readable.from(lines(100, 100)),
  "Node's, a few chunks": () => node.Readable.from(lines(100, 25)),
  'ours, endless': () => Readable.from(lines(Infinity, 1)),
  'ours, one chunk': () => Readable.from(lines(100, 100)),
  'ours, a few chunks': () => Readable.from(lines(100, 25))
}
const ROWS = range(WANTED).map((n) => [`${n}`])

function slowSink() {
  const write = (row) => turn().then(() => sink.rows.push(row))
  const sink = Object.assign(new Writable({ write, highWaterMark: 1 }), { rows: [] })
  return sink
}

describe.each(Object.entries(PARSERS))('a transform that ends itself: %s', (name, make) => {
  // A second bridge lies over a stream of streamx, and closes with it.
  const ways = [
    ['as it is', (stream) => stream],
    ...(name === 'streamx' ? [] : [['bridged', fromNode]])
  ]

  describe.each(ways)('%s', (_way, wrap) => {
    describe.each(Object.entries(INPUTS))('after a source of %s', (_, open) => {
      test('is an early stop before a function', async () => {
        const source = open()
        expect(await pipelinePromise(source, wrap(make()), collect)).toEqual(ROWS)
        expect(source.destroyed).toBe(true)
      })

      test('gives all its rows to a slow sink', async () => {
        const sink = slowSink()
        await pipelinePromise(open(), wrap(make()), sink)
        expect([sink.rows, sink.writableFinished]).toEqual([ROWS, true])
      })

      test('keeps its rows as the last stage', async () => {
        const [stage, rows] = [wrap(make()), []]
        stage.on('data', (row) => [
          rows.push(row),
          stage.pause(),
          turn().then(() => stage.resume())
        ])
        await Promise.all([pipelinePromise(open(), stage), once(stage, 'end')])
        expect(rows).toEqual(ROWS)
      })
    })

    // The others stall with input in their queue, which only a pipeline sees through.
    if (/never|stream/.test(name)) return
    test('keeps its rows in a pipe, and stops the source', async () => {
      const [source, stage, sink] = [INPUTS['ours, endless'](), wrap(make()), slowSink()]
      const closed = new Promise((resolve) => source.on('close', resolve))
      source.pipe(stage)
      await pipelinePromise(stage, sink)
      await closed
      expect(sink.rows).toEqual(ROWS)
    })
  })
})

test('a foreign transform that somebody else ends has not had enough', async () => {
  const [source, stage] = [new Readable(), new node.PassThrough()]
  const running = pipelinePromise(source, stage, collect)
  source.push('a')
  await quiet()
  stage.end()
  await expect(running).rejects.toMatchObject({ code: 'PREMATURE_CLOSE' })
})

describe('an early stop between the two sides of a duplex', () => {
  const slowly = () => map((question) => quiet().then(() => question))

  test.each([
    ['as it is', (socket) => socket],
    ['bridged', fromNode]
  ])('answers on a half-open socket, and closes it: %s', async (_name, wrap) => {
    const { near, far } = await socketPair({ allowHalfOpen: true })
    const socket = wrap(near)
    far.write('a')
    const [answer] = await Promise.all([
      toArray(far.iterator({ destroyOnReturn: false })),
      pipelinePromise(socket, take(1), slowly(), socket)
    ])
    expect([answer.join(''), near.destroyed]).toEqual(['a', true])
  })

  test('answers on one of ours, and closes it', async () => {
    const answers = []
    const duplex = new Duplex({ write: (answer) => void answers.push(answer) })
    duplex.push('a')
    await pipelinePromise(duplex, take(1), slowly(), duplex)
    expect([answers, duplex.writableFinished, duplex.destroyed]).toEqual([['a'], true, true])
  })
})

const SOURCES = {
  "Node's": (chunks) => node.Readable.from(chunks),
  'readable-stream 3': (chunks) =>
    node.Readable.from(chunks).pipe(new readableStream3.PassThrough()),
  streamx: (chunks) => streamx.Readable.from(chunks)
}

describe.each(Object.entries(SOURCES))('after a source of %s', (_name, open) => {
  describe.each([
    ['as it is', (stream) => stream],
    ['bridged', fromNode]
  ])('a sink %s', (_way, wrap) => {
    test.each(['write', 'end'])('fails the pipeline if its %s throws', async (method) => {
      const sink = new node.Writable({ write: (_chunk, _encoding, done) => done() })
      const fail = () => {
        throw boom
      }
      sink[method] = fail
      await expect(pipelinePromise(open(['a', 'b']), wrap(sink))).rejects.toBe(boom)
      expect([sink.destroyed, sink[method]]).toEqual([true, fail])
    })

    test.each([3, 30])('fails it if a response is not of its strict length %i', async (length) => {
      const server = http.createServer().listen(0, '127.0.0.1')
      onTestFinished(() => server.close())
      await once(server, 'listening')
      http.get({ host: '127.0.0.1', port: server.address().port }).on('error', noop)
      const [, response] = await once(server, 'request')
      response.strictContentLength = true
      response.setHeader('content-length', length)
      await expect(pipelinePromise(open(['ab', 'cd', 'ef']), wrap(response))).rejects.toMatchObject(
        {
          code: 'ERR_HTTP_CONTENT_LENGTH_MISMATCH'
        }
      )
    })
  })
})
