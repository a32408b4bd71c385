import { randomBytes } from 'node:crypto'
import { buffer } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { fromWeb, toWeb } from '@x/compat/web'
import { Duplex, pipelinePromise, Readable, Writable } from '@x/streams'
import { build } from 'esbuild'
import { describe, expect, test, vi } from 'vitest'
import { closed, counter, recorder, toArray, turn } from '../support/streams.js'
import { BAD_ARGUMENT, readOut, steady, until, written } from './helpers.js'

const boom = new Error('boom')
const never = () => new Promise(() => {})

/** Gives 0, 1, 2… on demand, and calls `last` with its controller after `limit` of them. */
function numbers(limit = Infinity, last = (controller) => controller.close(), highWaterMark = 0) {
  const pull = (controller) =>
    web.pulls < limit ? controller.enqueue(web.pulls++) : last(controller)
  const web = new ReadableStream({ pull }, { highWaterMark })
  web.pulls = 0
  return web
}

describe('fromWeb of a ReadableStream', () => {
  test.each([0, 1, 100])('keeps the last chunk at a mark of %i, and unlocks', async (mark) => {
    const web = numbers(50, undefined, mark)
    const stream = fromWeb(web)
    expect(stream.constructor).toBe(Readable)
    expect(await toArray(stream)).toEqual(Array.from({ length: 50 }, (_, i) => i))
    expect(web.locked).toBe(false)
  })

  test('reads nothing before it is asked, and little ahead', async () => {
    const web = numbers()
    const stream = fromWeb(web)
    expect(await steady(() => web.pulls)).toBe(0)
    await stream.iterator().next()
    expect(await steady(() => web.pulls)).toBeLessThan(25)
  })

  test.each([0, 1])('at a mark of %i, a slow loop gets all before the error', async (mark) => {
    const web = numbers(3, (controller) => controller.error(boom), mark)
    expect(await readOut(fromWeb(web), turn)).toEqual({ chunks: [0, 1, 2], error: boom })
    expect(web.locked).toBe(false)
  })

  test('an endless source that never waits lets timers run', async () => {
    const stream = fromWeb(numbers(), { signal: AbortSignal.timeout(20) }).resume()
    expect(await closed(stream)).toMatchObject({ code: 'ABORTED' })
  })

  test('null is no clean end', async () => {
    const web = numbers(1, (controller) => controller.enqueue(null))
    expect(await readOut(fromWeb(web))).toMatchObject({ chunks: [0], error: BAD_ARGUMENT })
  })

  test('that is closed settles', async () => {
    const web = new ReadableStream({ start: (controller) => controller.close() })
    expect(await closed(fromWeb(web))).toBeUndefined()
  })

  test('a branch of a tee closes without its twin', async () => {
    const [branch] = numbers().tee()
    for await (const _chunk of fromWeb(branch)) break
    expect(branch.locked).toBe(false)
  })
})

describe('fromWeb of a WritableStream', () => {
  test('writes in order, closes, and unlocks', async () => {
    const log = []
    const web = new WritableStream({ write: (n) => log.push(n), close: () => log.push('close') })
    const stream = fromWeb(web)
    expect(stream.constructor).toBe(Writable)
    await pipelinePromise(Readable.from([1, 2, 3]), stream)
    expect([log, web.locked]).toEqual([[1, 2, 3, 'close'], false])
  })

  test('each callback tells whether the sink took its chunk', async () => {
    const write = (chunk) => turn().then(() => chunk === 'b' && Promise.reject(boom))
    const stream = fromWeb(new WritableStream({ write }))
    const outcomes = [...'abc'].map((chunk) => written(stream, chunk))
    expect(await Promise.all([...outcomes, closed(stream)])).toEqual([null, boom, boom, boom])
  })

  test('a stalled sink bounds the source, and does not keep the stream from closing', async () => {
    const source = counter()
    const write = vi.fn(never)
    const web = new WritableStream({ write }, { highWaterMark: 1000 })
    const piping = pipelinePromise(source, fromWeb(web))
    await until(() => write.mock.calls.length > 0)
    expect(await steady(() => source.reads)).toBeLessThan(50)
    source.destroy(boom)
    await expect(piping).rejects.toBe(boom)
    expect(web.locked).toBe(false)
  })

  test('an error in close is reported', async () => {
    const stream = fromWeb(new WritableStream({ close: () => Promise.reject(boom) }))
    expect(await closed(stream.end())).toBe(boom)
  })

  test('that is closing or closed settles', async () => {
    const web = new WritableStream({ close: turn })
    web.close()
    expect(await closed(fromWeb(web).end())).toBeUndefined()
    expect(await closed(fromWeb(web))).toBeUndefined()
  })
})

describe.each([
  ['cancel', ReadableStream],
  ['abort', WritableStream]
])('fromWeb and %s', (hook, Kind) => {
  test.each([boom, undefined])('destroy(%s) is the reason, and unlocks', async (error) => {
    const spy = vi.fn()
    const web = new Kind({ [hook]: spy, pull: never })
    const stream = fromWeb(web)
    stream.resume?.()
    await turn()
    stream.destroy(error)
    expect(await closed(stream)).toBe(error)
    expect(spy).toHaveBeenCalledExactlyOnceWith(error)
    expect(web.locked).toBe(false)
  })

  test.each([boom, 'text', 0, '', false, null, undefined])(
    '%s survives two bridges',
    async (why) => {
      const spy = vi.fn()
      await toWeb(fromWeb(new Kind({ [hook]: spy })))[hook](why)
      expect(spy).toHaveBeenCalledExactlyOnceWith(why)
    }
  )

  test.each([
    [boom, boom],
    [undefined, expect.objectContaining({ code: 'ABORTED' })],
    [0, expect.objectContaining({ code: 'ABORTED', cause: 0 })]
  ])('a Web stream errored with %s fails an idle stream', async (reason, error) => {
    const web = new Kind({ start: (controller) => controller.error(reason) })
    expect(await closed(fromWeb(web))).toEqual(error)
    expect(web.locked).toBe(false)
  })
})

describe('fromWeb of a pair', () => {
  const data = randomBytes(300_000)

  test('that is only written to is not read', async () => {
    const readable = numbers()
    const stream = fromWeb({ readable, writable: new WritableStream() })
    expect(stream.constructor).toBe(Duplex)
    expect(await written(stream, 'x')).toBe(null)
    expect(await steady(() => readable.pulls)).toBe(0)
  })

  test('a failure of one side is the reason for the other', async () => {
    const abort = vi.fn()
    const readable = new ReadableStream({ start: (controller) => controller.error(boom) })
    expect(await closed(fromWeb({ readable, writable: new WritableStream({ abort }) }))).toBe(boom)
    expect(abort).toHaveBeenCalledExactlyOnceWith(boom)
  })

  test('a TransformStream that waits for its reader can be destroyed', async () => {
    const pair = new TransformStream()
    const stream = fromWeb(pair)
    const outcomes = Promise.all([written(stream, 'x'), closed(stream)])
    await turn()
    stream.destroy(boom)
    expect(await outcomes).toEqual([boom, boom])
    expect([pair.readable.locked, pair.writable.locked]).toEqual([false, false])
  })

  test('DecompressionStream decompresses', async () => {
    const stream = fromWeb(new DecompressionStream('gzip')).end(gzipSync(data))
    expect((await buffer(stream)).equals(data)).toBe(true)
  })

  test('DecompressionStream fails on truncated input', async () => {
    const source = Readable.from(gzipSync(data).subarray(0, 1000))
    const unzip = fromWeb(new DecompressionStream('gzip'))
    await expect(pipelinePromise(source, unzip, recorder())).rejects.toBeInstanceOf(Error)
  })
})

describe('fromWeb', () => {
  test.each([[null], [{}], [new Readable()], [{ readable: new ReadableStream() }]])(
    'refuses a value that is no Web stream (%#)',
    (value) => {
      expect(() => fromWeb(value)).toThrow(expect.objectContaining(BAD_ARGUMENT))
    }
  )

  test('takes no lock when it refuses a locked stream or an option', () => {
    const pair = new TransformStream()
    expect(() => fromWeb(pair, { highWaterMark: -1 })).toThrow(/highWaterMark/)
    pair.writable.getWriter()
    expect(() => fromWeb(pair)).toThrow(expect.objectContaining(BAD_ARGUMENT))
    expect(pair.readable.locked).toBe(false)
  })

  test('@x/compat/web imports nothing but @x/streams', async () => {
    const entry = new URL('../../packages/compat/src/web/index.ts', import.meta.url)
    const { metafile } = await build({
      entryPoints: [fileURLToPath(entry)],
      bundle: true,
      packages: 'external',
      format: 'esm',
      write: false,
      metafile: true
    })
    const paths = Object.values(metafile.outputs).flatMap(({ imports }) => imports)
    expect(new Set(paths.map(({ path }) => path))).toEqual(new Set(['@x/streams']))
  })
})
