// A transform of ours that ends its output early, inside Node's own `pipeline`.
import { once } from 'node:events'
import * as node from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { toNode } from '@x/compat'
import { PassThrough, Readable, Transform } from '@x/streams'
import { take } from '@x/streams/stages'
import { describe, expect, test } from 'vitest'
import { range, toArray } from '../contract/support.js'

/** Node's code, or ours if a source of ours is the first to tell. */
const PREMATURE = { code: expect.stringMatching(/PREMATURE_CLOSE$/) }

function* naturals() {
  for (let n = 0; ; n++) yield n
}

function idleSource() {
  const source = new node.Readable({ objectMode: true, read() {} })
  for (const n of range(5)) source.push(n)
  return source
}

function sinkThatTakes(delayMs) {
  const write = (n, _encoding, done) => sleep(delayMs).then(() => done(null, sink.chunks.push(n)))
  const sink = Object.assign(new node.Writable({ objectMode: true, write }), { chunks: [] })
  return sink
}

const ENDLESS = {
  busy: () => node.Readable.from(naturals()),
  idle: idleSource,
  own: () => Readable.from(naturals())
}

describe.each([
  ['take', () => take(3)],
  ['take behind toNode', () => toNode(take(3), { objectMode: true })]
])('%s', (_name, makeStage) => {
  test.each([
    ["Node's", () => node.Readable.from(range(100))],
    ['ours', () => Readable.from(range(100))],
    ['an iterable', () => range(100)]
  ])('lets a source run out, which is a success: %s', async (_kind, makeSource) => {
    const sink = sinkThatTakes(5)
    await pipeline(makeSource(), makeStage(), sink)
    expect([sink.chunks, sink.writableFinished]).toEqual([[0, 1, 2], true])
  })

  test.each(Object.keys(ENDLESS))('stops an endless source: %s', async (kind) => {
    const [source, sink] = [ENDLESS[kind](), sinkThatTakes(0)]
    await expect(pipeline(source, makeStage(), sink)).rejects.toMatchObject(PREMATURE)
    expect([sink.chunks, sink.writableFinished]).toEqual([[0, 1, 2], true])
    expect(source.destroying ?? source.destroyed).toBe(true)
  })

  test('waits with that for a slow sink, through stages between', async () => {
    const sink = sinkThatTakes(200)
    const between = [new PassThrough(), new node.PassThrough({ objectMode: true })]
    await expect(pipeline(idleSource(), makeStage(), ...between, sink)).rejects.toThrow()
    expect([sink.chunks, sink.writableFinished]).toEqual([[0, 1, 2], true])
  })

  test('settles with a sink that is left open', async () => {
    const sink = sinkThatTakes(0)
    await expect(pipeline(idleSource(), makeStage(), sink, { end: false })).rejects.toThrow()
    expect([sink.chunks, sink.destroyed]).toEqual([[0, 1, 2], false])
  })
})

test('take does not cut a sink that a function hides from it', async () => {
  const [source, sink] = [idleSource(), sinkThatTakes(200)]
  async function* passOn(chunks) {
    yield* chunks
  }
  const running = pipeline(source, take(3), passOn, sink)
  await once(sink, 'finish')
  source.push(null)
  await running
  expect(sink.chunks).toEqual([0, 1, 2])
})

test("take closes at once in Node's plain pipe", async () => {
  const [source, stage] = [ENDLESS.busy(), take(3)]
  const closing = once(stage, 'close')
  expect(await toArray(source.pipe(stage))).toEqual([0, 1, 2])
  await closing
  expect(source.readableFlowing).toBe(false)
})

test('any other transform takes all its input, as in streamx', async () => {
  let count = 0
  const first = new Transform({
    transform(n, done) {
      if (count++ === 0) this.push(n)
      this.push(null)
      done()
    }
  })
  const sink = sinkThatTakes(5)
  await pipeline(node.Readable.from(range(1000)), first, sink)
  expect([sink.chunks, count]).toEqual([[0], 1000])
})
