// bare-stream builds Node's API and Web streams on streamx, and reaches further into it than most.
import { createRequire } from 'node:module'
import { afterAll, expect, test } from 'vitest'
import { closed, numbers, readAll } from './support.js'

const require = createRequire(import.meta.url)
const { realStreamxFiles } = require('./alias.cjs')
const ours = require('@x/streams')
const bare = require('bare-stream')
const web = require('bare-stream/web')
const { pipeline } = require('bare-stream/promises')

// Its Web streams use this, which Node has from 22 on.
Promise.withResolvers ??= () => {
  const settle = {}
  const promise = new Promise((resolve, reject) => Object.assign(settle, { resolve, reject }))
  return { promise, ...settle }
}

afterAll(() => expect(realStreamxFiles()).toEqual([]))

test.each(['Readable', 'Writable', 'Duplex', 'Transform'])('its %s extends ours', (name) => {
  expect(new bare[name]()).toBeInstanceOf(ours[name])
})

test("hooks with Node's signatures run in a pipeline", async () => {
  const words = numbers(3000).map((index) => `word ${index};`)
  const left = [...words, null]
  const written = []
  await pipeline(
    new bare.Readable({
      read() {
        this.push(left.shift())
      }
    }),
    new bare.Transform({
      transform: (chunk, _encoding, done) => done(null, chunk.toString().toUpperCase())
    }),
    new bare.PassThrough(),
    new bare.Writable({
      write(chunk, _encoding, done) {
        written.push(chunk)
        setImmediate(done)
      }
    })
  )
  expect(Buffer.concat(written).toString()).toBe(words.join('').toUpperCase())
})

test('write and end take an encoding and a callback', async () => {
  const log = []
  const sink = new bare.Writable({
    write(chunk, _encoding, done) {
      log.push(chunk.toString())
      done()
    }
  })
  await new Promise((resolve) => sink.write('6869', 'hex', resolve))
  await new Promise((resolve) => sink.end('there', resolve))
  expect(log).toEqual(['hi', 'there'])
  expect(sink.closed).toBe(true)
})

test('the two ends of a pair talk to each other', async () => {
  const [left, right] = bare.duplexPair()
  left.end('ping')
  right.end('pong')
  const heard = await Promise.all([readAll(left), readAll(right)])
  expect(heard.map(String)).toEqual(['pong', 'ping'])
})

test('finished and errored give the reason of an abort', async () => {
  const controller = new AbortController()
  const source = bare.addAbortSignal(controller.signal, new bare.Readable())
  const finished = new Promise((resolve) => bare.finished(source, resolve))
  const reason = new Error('No longer needed')
  controller.abort(reason)
  expect(await finished).toBe(reason)
  expect(source.errored).toBe(reason)
})

test('its Web streams pipe, transform and tee', async () => {
  const all = numbers(500)
  const [first, second] = web.ReadableStream.from(all).tee()
  const double = new web.TransformStream({ transform: (item, out) => out.enqueue(item * 2) })
  const doubled = []
  const [plain] = await Promise.all([
    readAll(first),
    second.pipeTo(double.writable),
    double.readable.pipeTo(new web.WritableStream({ write: (item) => void doubled.push(item) }))
  ])
  expect(plain).toEqual(all)
  expect(doubled).toEqual(all.map((item) => item * 2))
})

test('cancelling a Web stream destroys the stream under it', async () => {
  const source = ours.Readable.from(numbers(100))
  const reader = bare.Readable.toWeb(source).getReader()
  expect(await reader.read()).toEqual({ value: 0, done: false })
  await Promise.all([closed(source), reader.cancel()])
  expect(source.destroyed).toBe(true)
})
