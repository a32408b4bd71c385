import { Buffer } from 'node:buffer'
import { PassThrough, pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import duplexify from 'duplexify'
import pumpify from 'pumpify'
import { expect, test } from 'vitest'
import { closed, numbers, readAll } from './support.js'

const mapping = (map) => new Transform({ transform: (chunk, done) => done(null, map(chunk)) })

function slowSink(got) {
  return new Writable({
    write(chunk, done) {
      got.push(chunk)
      setImmediate(done)
    }
  })
}

test('duplexify reads and writes objects through our streams', async () => {
  const [all, got] = [numbers(200), []]
  const sink = slowSink(got)
  const duplex = duplexify.obj(sink, Readable.from(all))
  const read = []
  duplex.on('data', (number) => read.push(number))
  for (const number of all) duplex.write(number)
  duplex.end()
  await Promise.all([closed(sink), new Promise((resolve) => duplex.on('end', resolve))])
  expect({ read, got }).toEqual({ read: all, got: all })
})

test('duplexify hands on bytes of any length, from a source that is set later', async () => {
  const pieces = numbers(100).map((length) => Buffer.alloc(1 + length * 37, length))
  const duplex = duplexify()
  setImmediate(() => duplex.setReadable(Readable.from(pieces)))
  const got = []
  await new Promise((resolve) => duplex.on('data', (bytes) => got.push(bytes)).on('end', resolve))
  expect(Buffer.concat(got).equals(Buffer.concat(pieces))).toBe(true)
})

test('pumpify makes one stage of several, in a pipeline with a slow sink', async () => {
  const [all, got] = [numbers(200), []]
  const stage = pumpify.obj(
    mapping((number) => number + 1),
    new PassThrough(),
    mapping((number) => number * 2)
  )
  await pipelinePromise(Readable.from(all), stage, slowSink(got))
  expect(got).toEqual(all.map((number) => (number + 1) * 2))
})

test('a failure inside pumpify comes out of it, and closes the other parts', async () => {
  const error = new Error('The part broke')
  const first = new PassThrough()
  const stage = pumpify.obj(first, new Transform({ transform: (_, done) => done(error) }))
  stage.write('a')
  const [outcome] = await Promise.allSettled([readAll(stage), closed(first)])
  expect(outcome.reason).toBe(error)
})
