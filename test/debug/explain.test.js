import { once } from 'node:events'
import { createServer, get } from 'node:http'
import node from 'node:stream'
import { inspect } from 'node:util'
import {
  Duplex,
  PassThrough,
  pipeline,
  pipelinePromise,
  Readable,
  Transform,
  Writable
} from '@x/streams'
import { explain } from '@x/streams/debug'
import { batch, collect, forEach, lines, map, mapConcurrent } from '@x/streams/stages'
import legacy from 'readable-stream-2'
import streamx from 'streamx'
import { describe, expect, test, vi } from 'vitest'
import { range, rest } from '../stages/support.js'
import { closed, counter, recorder } from '../support/streams.js'

const ignore = () => {}
const forever = () => new Promise(ignore)
const text = () => counter({ map: () => 'line\n'.repeat(20_000) })
const stuckSink = () => new Writable({ write: forever })
const tap = (stream, action) => {
  action(stream)
  return stream
}

/** `[index, cause, hook]` of the culprit, once the streams have come to rest. */
async function verdict(stream) {
  await rest()
  const { culprit } = explain(stream)
  return culprit && [culprit.stage, culprit.cause, culprit.hook].filter((part) => part !== null)
}

describe('names the same culprit from each of our stages', () => {
  const middle = (options) => [counter(), new Transform(options), recorder()]
  const last = (sink, source = counter()) => [source, new PassThrough(), sink]
  const first = (source) => last(recorder(), source)
  const few = () => Readable.from([1, 2])
  const nodeSink = (library) => new library.Writable({ objectMode: true, write: ignore })
  const nodeThrough = () => new node.PassThrough({ objectMode: true })

  async function* relay(items) {
    yield* items
  }
  async function* stall(items) {
    for await (const item of items) yield await forever(item)
  }

  test.each([
    ['_open', () => last(new Writable({ open: forever })), [2, 'hook', '_open']],
    ['_write', () => last(stuckSink()), [2, 'hook', '_write']],
    ['the last _write', () => last(stuckSink(), few()), [2, 'hook', '_write']],
    ['_writev', () => last(new Writable({ writev: forever })), [2, 'hook', '_writev']],
    ['_final', () => last(new Writable({ final: forever }), few()), [2, 'hook', '_final']],
    ['_destroy', () => last(new Writable({ destroy: forever }), few()), [2, 'hook', '_destroy']],
    ['_transform', () => middle({ transform: forever }), [1, 'hook', '_transform']],
    ['_transformv', () => middle({ transformv: forever }), [1, 'hook', '_transformv']],
    ['an operator', () => [counter(), map(forever), recorder()], [1, 'hook', '_transformv']],
    [
      'beyond an operator',
      () => [text(), lines(), map(String), stuckSink()],
      [3, 'hook', '_write']
    ],
    ['a last operator', () => [text(), lines(), forEach(forever)], [2, 'function']],
    [
      'a final that ends no output',
      () => [few(), new Transform({ final: (done) => done() }), recorder()],
      [1, 'output-not-ended']
    ],
    [
      'a loop beside a pipe',
      () => first(tap(counter(), (each) => each.iterator().next())),
      [0, 'reader-away']
    ],
    [
      'a loop beside the pipe of a short source',
      () => first(tap(few(), (each) => each.iterator().next())),
      [0, 'reader-away']
    ],
    [
      'a sink that a failure waits for',
      () => [counter({ map: () => 'ok\ntoo long\n' }), lines({ maxLength: 2 }), stuckSink()],
      [2, 'hook', '_write']
    ],
    ['_flush', () => [few(), new Transform({ flush: forever }), recorder()], [1, 'hook', '_flush']],
    ['_read', () => first(new Readable({ read: forever })), [0, 'hook', '_read']],
    ['an idle _read', () => first(new Readable({ read: (done) => done() })), [0, 'pushed-nothing']],
    ['a source without input', () => first(new Readable()), [0, 'waiting-for-input']],
    ['a head that is never ended', () => first(new PassThrough()), [0, 'waiting-for-input']],
    ['a foreign source', () => first(new node.PassThrough()), [0, 'waiting-for-input']],
    ['a duplex with no reply', () => [few(), new Duplex(), recorder()], [1, 'waiting-for-input']],
    ['a cork', () => last(tap(recorder(), (sink) => sink.cork())), [2, 'corked']],
    ['no reader', () => last(new PassThrough()), [2, 'no-reader']],
    ['no reader for the tail', () => last(new PassThrough(), few()), [2, 'no-reader']],
    ['a pause', () => last(new PassThrough().pause()), [2, 'paused']],
    [
      'a loop that is away',
      () => last(tap(new PassThrough(), (each) => each.iterator().next())),
      [2, 'reader-away']
    ],
    ['a sink of Node', () => last(nodeSink(node)), [2, 'not-drained']],
    ['a sink of readable-stream 2', () => last(nodeSink(legacy)), [2, 'not-drained']],
    ['a sink of streamx', () => last(nodeSink(streamx)), [2, 'not-drained']],
    ['a foreign cork', () => last(tap(nodeSink(node), (sink) => sink.cork())), [2, 'corked']],
    ['a foreign stream with no reader', () => last(nodeThrough()), [2, 'no-reader']],
    [
      'beyond foreign stages',
      () => [counter(), nodeThrough(), new streamx.PassThrough(), stuckSink()],
      [3, 'hook', '_write']
    ],
    ['beyond a function', () => [counter(), relay, stuckSink()], [2, 'hook', '_write']],
    ['before a function', () => [new Readable(), relay, recorder()], [0, 'waiting-for-input']],
    ['a function', () => [counter(), relay, stall, recorder()], [2, 'function']],
    ['a last function', () => [counter(), forever], [1, 'function']],
    ['before a last function', () => [new Readable(), collect], [0, 'waiting-for-input']],
    [
      'beyond lines and batch',
      () => [text(), lines(), batch({ batchSize: 2 }), stuckSink()],
      [3, 'hook', '_write']
    ],
    [
      'before lines and batch',
      () => [new Readable(), lines(), batch(), recorder()],
      [0, 'waiting-for-input']
    ],
    ['a paused batch', () => [counter(), batch({ batchSize: 2 }).pause()], [1, 'paused']],
    [
      'an encoder',
      () => [counter(), batch({ batchSize: 2, encoder: forever }), recorder()],
      [1, 'hook', '_read']
    ],
    [
      'concurrent calls',
      () => [counter(), mapConcurrent(forever, { concurrency: 2 }), recorder()],
      [1, 'hook', '_transform']
    ]
  ])('%s', async (_name, build, expected) => {
    const stages = build()
    pipelinePromise(...stages)
    for (const stage of stages.filter(
      (each) => each instanceof Readable || each instanceof Writable
    )) {
      await vi.waitFor(async () => expect(await verdict(stage)).toEqual(expected))
      expect(explain(stage).stages.length).toBe(stages.length)
    }
  })
})

test('follows plain pipes through foreign streams, both ways', async () => {
  const source = node.Readable.from(range(1000))
  const ours = source.pipe(new PassThrough())
  const sink = ours.pipe(new legacy.PassThrough({ objectMode: true })).pipe(stuckSink())
  expect(await verdict(source)).toEqual([3, 'hook', '_write'])
  expect(explain(ours)).toEqual(explain(source))
  ours.pause()
  expect(explain(sink).culprit.hook).toBe('_write')
})

test('finds our source from a foreign destination', async () => {
  const sink = counter().pipe(new node.Writable({ objectMode: true, write: ignore }))
  expect(await verdict(sink)).toEqual([1, 'not-drained'])
})

test('of several destinations, blames the one that pushes back', async () => {
  const source = counter()
  source.pipe(stuckSink())
  source.pipe(new Writable({ highWaterMark: Infinity, write: forever }))
  expect(await verdict(source)).toEqual([1, 'hook', '_write'])
  expect(explain(source).stages.map(({ to }) => to)).toEqual([[1, 2], [], []])
})

test('a pause in the middle is not blamed on the stages that it starves', async () => {
  const middle = counter().pipe(new PassThrough())
  const sink = middle.pipe(recorder())
  middle.pause()
  expect(await verdict(sink)).toEqual([1, 'paused'])
})

test('a hook that keeps a destroyed stream from closing is named', async () => {
  const sink = stuckSink()
  sink.write(1)
  await rest()
  sink.destroy()
  expect(await verdict(sink)).toEqual([0, 'hook', '_write'])
  expect(explain(sink).stages[0].state).toBe('destroying')
})

test('a pipe that is full is blamed, and not the function that reads beside it', async () => {
  const source = counter()
  const sink = source.pipe(stuckSink())
  pipelinePromise(source, collect)
  await vi.waitFor(() => expect(explain(sink).culprit).toMatchObject({ hook: '_write' }))
})

test('Web streams go by their own names', async () => {
  const source = counter()
  pipeline(source, new TransformStream(), new WritableStream({ write: forever }))
  await vi.waitFor(() => expect(explain(source).culprit?.name).toBe('WritableStream'))
})

test('copes with a loop, and with a very long chain', async () => {
  const socket = new Duplex()
  const echo = socket.pipe(new PassThrough())
  echo.pipe(socket)
  expect(await verdict(echo)).toEqual([0, 'waiting-for-input'])
  expect(explain(echo).stages.map(({ name }) => name)).toEqual(['Duplex', 'PassThrough'])

  const last = pipeline([new Readable(), ...range(20_000).map(() => new PassThrough())])
  expect(explain(last).stages.length).toBe(20_001)
})

test('an HTTP client that does not read shows as a response that has not drained', async () => {
  const source = counter({ map: () => Buffer.alloc(1 << 20) })
  const server = createServer((_request, response) => source.pipe(response, ignore))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const request = get({ host: '127.0.0.1', port: server.address().port }, ignore).on(
    'error',
    ignore
  )
  try {
    await once(request, 'response')
    await vi.waitFor(() =>
      expect(explain(source).culprit).toMatchObject({
        name: 'ServerResponse',
        cause: 'not-drained'
      })
    )
  } finally {
    request.destroy()
    server.close()
  }
})

test('blames nobody in a pipeline that is moving, closed or failed', async () => {
  const sink = Readable.from([1]).pipe(recorder())
  expect(String(explain(sink))).toMatch(/Nothing holds it up\.$/)
  await closed(sink)
  expect(String(explain(sink))).toMatch(/Closed\.$/)

  const failed = new Readable()
  failed.destroy(new Error('lost'))
  await closed(failed)
  expect(String(explain(failed))).toMatch(/Failed with Error: lost$/)
})

test('the report prints as a table, and is plain data', async () => {
  class Upload extends Writable {}
  const sink = counter({ highWaterMark: 2048 }).pipe(
    new Upload({ highWaterMark: 1, write: forever })
  )
  await rest()
  const report = explain(sink)
  expect(inspect(report).split('\n')).toEqual([
    '   #  stage     state  write  read       to',
    '   0  Readable  open   -      2048/2048  1',
    '>  1  Upload    open   0/1    -          -',
    'Held up by #1 Upload: _write has not called back.'
  ])
  expect(JSON.parse(JSON.stringify(report))).toStrictEqual(structuredClone(report))
  expect(report.stages[0]).toEqual({
    name: 'Readable',
    state: 'open',
    foreign: false,
    error: null,
    write: null,
    read: { buffered: 2048, highWaterMark: 2048, progress: 'active' },
    to: [1]
  })
})

test('changes nothing', async () => {
  const open = vi.fn()
  const unused = new Duplex({ open })
  const stages = [counter(), new node.PassThrough({ objectMode: true }), stuckSink()]
  pipeline(stages)
  await rest()
  const dump = () =>
    inspect([unused, stages], { customInspect: false, depth: 12, showHidden: true })
  const before = dump()
  for (const stream of [unused, ...stages]) explain(stream)
  await rest()
  expect(dump()).toBe(before)
  expect(open).not.toHaveBeenCalled()
})

test.each([[null], [42], [{}]])('%s is no stream', (value) => {
  expect(() => explain(value)).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT' }))
})
