// The smoke suite. It imports nothing of any runtime, and so runs in all of them, Chromium too.
import { fromWeb, toWeb } from '@x/compat/web'
import { drained, PassThrough, pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import { explain } from '@x/streams/debug'
import StreamError from '@x/streams/errors'
import * as stages from '@x/streams/stages'

const { batch, collect, compose, fixedChunks, lines, mapConcurrent, merge, nagle } = stages

export function same(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value))
  if (got !== wanted) throw new Error(`Expected ${wanted}, got ${got}`)
}

export const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('Expected a failure')),
    (error) => error
  )

export const numbers = (count) => Array.from({ length: count }, (_, index) => index)
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const byteByByte = (bytes) => bytes.map((byte) => Uint8Array.of(byte))
const EURO = [0xe2, 0x82, 0xac]

/** A source that never ends and never waits. */
export const endless = () =>
  new Readable({
    read(done) {
      this.push(1)
      done()
    }
  })

/** What needs only the language, timers and bytes. */
export const CORE = {
  async 'a pipeline keeps the order, with hooks of every style'() {
    const written = []
    await pipelinePromise(
      Readable.from(numbers(5000)),
      new Transform({ transform: (item, done) => done(null, item + 1) }),
      new Transform({ transform: async (item) => item * 2 }),
      async function* (source) {
        for await (const item of source) yield item / 2 - 1
      },
      new Writable({ writev: async (items) => written.push(...items) })
    )
    same(written, numbers(5000))
  },

  async 'the writes of one tick make bounded batches, and push back'() {
    const sizes = []
    const sink = new Writable({ maxBatchSize: 8, writev: async (all) => sizes.push(all.length) })
    same(numbers(20).findIndex((item) => !sink.write(item)) + 1, 16)
    same(await drained(sink), true)
    same(sizes, [8, 8])
  },

  async 'a failure destroys every stage, with error before close'() {
    const events = []
    const broken = new Transform({ transform: () => Promise.reject(new Error('Broke')) })
    broken.on('error', () => events.push('error')).on('close', () => events.push('close'))
    const all = [endless(), broken, new Writable()]
    same((await failureOf(pipelinePromise(all))).message, 'Broke')
    same(events, ['error', 'close'])
    same(all.filter((stream) => stream.destroyed).length, 3)
  },

  async 'a timer gets its turn beside an endless pipeline'() {
    const source = endless()
    setTimeout(() => source.destroy(), 20)
    // Far more than any machine moves until then.
    let left = 10_000_000
    const sink = new Writable({ write: (_, done) => done(left-- ? null : new Error('starved')) })
    const error = await failureOf(pipelinePromise(source, new PassThrough(), sink))
    same(error instanceof StreamError, true)
  },

  async 'leaving a loop destroys the source'() {
    const source = endless()
    for await (const _ of source) break
    same(source.destroying, true)
  },

  async 'text is decoded and encoded'() {
    const text = Readable.from(byteByByte([...EURO, 0x21, 0xe2])).setEncoding('utf8')
    same((await collect(text)).join(''), '€!\ufffd')
    const [bytes] = await collect(new PassThrough().end('4oKs', 'base64'))
    same([...bytes], EURO)
  },

  async 'lines splits UTF-8, however it is cut'() {
    const input = [0xef, 0xbb, 0xbf, ...EURO, 13, 10, 0xef, 0xbf, 0xbd]
    same(await pipelinePromise(byteByByte(input), lines(), collect), ['€', '\ufffd'])
  },

  async 'lines stops at invalid bytes, after the lines before them'() {
    const found = []
    const input = Uint8Array.of(0xef, 0xbf, 0xbd, 10, ...EURO, 10, 0xff, 10, 0x61, 10)
    const read = async () => {
      for await (const line of lines().end(input)) found.push(line)
    }
    const error = await failureOf(read())
    same(error.message.split(':')[0], 'Line 3 is not valid utf-8')
    same(found, ['\ufffd', '€'])
  },

  async 'fixedChunks and nagle cut and join bytes'() {
    const lengths = async (...all) => (await pipelinePromise(...all, collect)).map((c) => c.length)
    same(await lengths(['€€€', new Uint8Array(1)], fixedChunks(4)), [4, 4, 2])
    same(await lengths(['a', 'b', 'c'], nagle({ wait: Infinity })), [3])
  },

  async 'batch sends by count and by time'() {
    const stage = batch({ batchSize: 2, batchTimeMs: 5 })
    const reader = stage.iterator()
    const first = reader.next()
    for (const item of numbers(3)) stage.write(item)
    same([(await first).value, (await reader.next()).value], [[0, 1], [2]])
    await reader.return()
  },

  async 'merge, compose and mapConcurrent work together'() {
    const late = mapConcurrent((item) => sleep(5 - item).then(() => item), { concurrency: 4 })
    const stage = compose(late, new PassThrough())
    same((await pipelinePromise(merge([1, 3], [2, 4]), stage, collect)).sort(), [1, 2, 3, 4])
  },

  async 'a failure stops mapConcurrent while calls run'() {
    const stage = mapConcurrent(
      (item, { signal }) =>
        item === 2
          ? Promise.reject(new Error('Broke'))
          : new Promise((resolve) => signal?.addEventListener('abort', resolve)),
      { concurrency: 3 }
    )
    same((await failureOf(pipelinePromise(numbers(5), stage, collect))).message, 'Broke')
  },

  async 'explain names the sink that stalls'() {
    const sink = await new Promise((resolve) => {
      const stalled = new Writable({ write: (_item, _done) => resolve(stalled) })
      Readable.from([1, 2]).pipe(stalled)
    })
    same(explain(sink).culprit.stage, 1)
  }
}

/** What needs `AbortController`, `TextDecoder` and Web streams. */
export const WEB = {
  async 'a signal aborts a pipeline, and the function in it'() {
    const controller = new AbortController()
    let inner
    const last = async (source, { signal }) => {
      inner = signal
      for await (const _ of source) controller.abort('Enough')
    }
    const error = await failureOf(pipelinePromise(endless(), last, { signal: controller.signal }))
    same([error.code, error.cause, inner.aborted], ['ABORTED', 'Enough', true])
  },

  async 'lines reads UTF-16'() {
    const input = byteByByte([0xff, 0xfe, 0xac, 0x20, 10, 0, 0x61, 0])
    same(await pipelinePromise(input, lines(), collect), ['€', 'a'])
  },

  async 'chunks cross the Web bridges, both ways'() {
    const written = []
    await toWeb(Readable.from(numbers(500)))
      .pipeThrough(toWeb(new PassThrough()))
      .pipeTo(toWeb(new Writable({ write: async (item) => written.push(item) })))
    same(written, numbers(500))
    same(await pipelinePromise(written, fromWeb(new TransformStream()), collect), numbers(500))
  },

  async 'errors and cancellation cross the Web bridges'() {
    const failing = new ReadableStream({ pull: (out) => out.error(new Error('Broke')) })
    same((await failureOf(collect(fromWeb(failing)))).message, 'Broke')
    const source = endless()
    await toWeb(source).cancel()
    same(source.destroyed, true)
  }
}

/** Runs `checks` in turn, and gives `passed` or the reason of the failure for each name. */
export async function runChecks(checks) {
  const results = {}
  for (const [name, check] of Object.entries(checks)) {
    results[name] = await check().then(
      () => 'passed',
      (error) => `${error}\n${error?.stack}`
    )
  }
  return results
}
