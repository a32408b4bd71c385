// When a pipe or a pipeline into a foreign sink settles, and what has been written by then.
import { AsyncLocalStorage } from 'node:async_hooks'
import * as node from 'node:stream'
import { fromNode } from '@x/compat'
import { PassThrough, pipeline, pipelinePromise, Readable } from '@x/streams'
import { filter, map } from '@x/streams/stages'
import readableStream2 from 'readable-stream-2'
import readableStream3 from 'readable-stream-3'
import streamx from 'streamx'
import { describe, expect, test } from 'vitest'
import { noop, quiet, range, turn } from '../contract/support.js'

const boom = new Error('boom')

/** A sink that takes a turn for each chunk, and keeps those that it has written. */
function slowSink(library, faulty) {
  const write = (n, ...rest) =>
    turn().then(() => (n === faulty ? rest.at(-1)(boom) : rest.at(-1)(null, sink.chunks.push(n))))
  const sink = Object.assign(new library.Writable({ objectMode: true, write }), { chunks: [] })
  return sink
}

const SINKS = {
  node: (faulty) => slowSink(node, faulty),
  readableStream2: (faulty) => slowSink(readableStream2, faulty),
  readableStream3: (faulty) => slowSink(readableStream3, faulty),
  streamx: (faulty) => slowSink(streamx, faulty),
  bridged(faulty) {
    const sink = slowSink(node, faulty)
    return Object.assign(fromNode(sink), { chunks: sink.chunks })
  }
}

const SOURCES = { ours: Readable, "Node's": node.Readable }

test('pipelines that share a sink add too few listeners for Node to warn of a leak', async () => {
  const sink = SINKS.node()
  let most = 0
  sink.on('newListener', (event) => (most = Math.max(most, sink.listenerCount(event) + 1)))
  await Promise.all(range(30).map((n) => pipelinePromise([n], sink, { end: false })))
  expect(sink.chunks).toEqual(range(30))
  expect(most).toBeLessThanOrEqual(sink.getMaxListeners())
  await quiet()
  expect(sink.listenerCount('drain')).toBe(0)
})

describe.each(Object.entries(SINKS))('a slow sink (%s)', (_name, makeSink) => {
  describe.each(Object.entries(SOURCES))(
    'that is left open, behind a source of %s',
    (_, Source) => {
      test('has written all when the pipeline succeeds', async () => {
        const sink = makeSink()
        await pipelinePromise(Source.from(range(5)), sink, { end: false })
        expect(sink.chunks).toEqual(range(5))
      })

      test('fails the pipeline if its last write fails', async () => {
        const running = pipelinePromise(Source.from(range(5)), makeSink(4), { end: false })
        await expect(running).rejects.toBe(boom)
        await quiet()
      })
    }
  )

  test('that is left open fails a pipe if its last write fails', async () => {
    const source = Readable.from(range(5))
    expect(await new Promise((done) => source.pipe(makeSink(4), { end: false }, done))).toBe(boom)
  })

  test.each([5, 100])('writes the %i items before a faulty one', async (count) => {
    const sink = makeSink()
    const fussy = map((n) => {
      if (n === count) throw boom
      return n
    })
    const between = filter(() => true)
    await expect(pipelinePromise(range(200), fussy, between, sink)).rejects.toBe(boom)
    expect(sink.chunks).toEqual(range(count))
  })

  test('calls back in the context of the call, whichever context ends the source', async () => {
    const storage = new AsyncLocalStorage()
    const sources = [new Readable(), new Readable()]
    const contextOf = (name, call) =>
      new Promise((resolve) => storage.run(name, call, () => resolve(storage.getStore())))
    const seen = Promise.all([
      contextOf('pipeline', (done) => pipeline(sources[0], makeSink(), done)),
      contextOf('pipe', (done) => sources[1].pipe(makeSink(), done))
    ])
    await quiet()
    for (const source of sources) storage.run('other', () => [source.push(1), source.push(null)])
    expect(await seen).toEqual(['pipeline', 'pipe'])
  })
})

describe.each([
  ["Node's pipeline", node.promises.pipeline, node.PassThrough, SINKS.node],
  ["Node's streams", pipelinePromise, node.PassThrough, SINKS.node],
  ["ours into Node's", pipelinePromise, PassThrough, SINKS.node],
  ["Node's into ours", pipelinePromise, node.PassThrough, SINKS.bridged],
  ['ours', pipelinePromise, PassThrough, SINKS.bridged]
])('after an unpipe in %s', (_name, run, Source, makeSink) => {
  async function unpiped() {
    const [source, sink] = [new Source({ objectMode: true }), makeSink()]
    const running = run(source, sink)
    running.catch(noop)
    source.write(0)
    await quiet()
    source.unpipe(sink)
    return { source, sink, running }
  }

  test('the end of the source ends the sink', async () => {
    const { source, sink, running } = await unpiped()
    source.end(1)
    source.resume()
    await running
    expect([sink.chunks, sink.writableFinished]).toEqual([[0], true])
  })

  test.each(['source', 'sink'])('a failure of the %s destroys both', async (which) => {
    const { running, ...streams } = await unpiped()
    streams[which].destroy(boom)
    await expect(running).rejects.toBe(boom)
    expect([streams.source.destroyed, streams.sink.destroyed]).toEqual([true, true])
  })

  test('a new pipe goes on where it stopped', async () => {
    const { source, sink, running } = await unpiped()
    source.end(1)
    source.pipe(sink)
    await running
    expect(sink.chunks).toEqual([0, 1])
  })
})
