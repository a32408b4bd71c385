// No alias here: a tree in which some packages have moved, and others are still on the real streamx.
import { createRequire } from 'node:module'
import { describe, expect, test, vi } from 'vitest'
import { closed, numbers, readAll } from './support.js'

const require = createRequire(import.meta.url)
const LIBRARIES = { ours: require('@x/streams'), streamx: require('streamx') }
const { ours, streamx } = LIBRARIES
const tar = require('tar-stream')

const NAMES = Object.keys(LIBRARIES)
const MIXES = NAMES.flatMap((source) =>
  NAMES.flatMap((middle) => NAMES.map((sink) => ({ source, middle, sink })))
).filter((mix) => new Set(Object.values(mix)).size > 1)

const JOINS = {
  pipe: ([source, middle, sink]) => {
    const link = (from, to) =>
      new Promise((resolve, reject) =>
        from.pipe(to, (error) => (error ? reject(error) : resolve()))
      )
    return Promise.all([link(source, middle), link(middle, sink)])
  },
  'our pipeline': (stages) => ours.pipelinePromise(...stages),
  "streamx's pipeline": (stages) => streamx.pipelinePromise(...stages)
}

test("both libraries are loaded, and each knows the other's streams for streams", () => {
  expect(new streamx.Readable()).not.toBeInstanceOf(ours.Stream)
  expect(ours.isStreamx(new streamx.Readable())).toBe(true)
  expect(streamx.isStream(new ours.Readable())).toBe(true)
})

describe.each(MIXES)('$source to $middle to $sink', (mix) => {
  function stagesWith({ transform, write }) {
    return [
      LIBRARIES[mix.source].Readable.from(numbers(2000)),
      new LIBRARIES[mix.middle].Transform({ transform }),
      new LIBRARIES[mix.sink].Writable({ write })
    ]
  }

  describe.each(Object.entries(JOINS))('joined by %s', (_name, join) => {
    test('every chunk arrives in order, and all close', async () => {
      const written = []
      const stages = stagesWith({
        transform: (item, done) => done(null, item + 1),
        write(item, done) {
          written.push(item)
          if (item % 100 === 0) setImmediate(done)
          else done()
        }
      })
      await Promise.all([join(stages), ...stages.map(closed)])
      expect(written).toEqual(numbers(2000).map((item) => item + 1))
    })

    test.each([0, 1, 2])('a failure of stage %i closes all', async (failing) => {
      const error = new Error('A stage broke')
      const stages = stagesWith({
        write(_item, done) {
          stages[failing].destroy(error)
          done()
        }
      })
      const allClosed = Promise.all(stages.map(closed))
      await expect(join(stages)).rejects.toBe(error)
      await allClosed
    })
  })

  test('a sink that stalls holds the source back', async () => {
    let release
    let written = 0
    const stages = stagesWith({
      write(_item, done) {
        if (written++ === 0) release = done
        else done()
      }
    })
    const done = ours.pipelinePromise(stages)
    const isFull = () => LIBRARIES[mix.source].Readable.isBackpressured(stages[0])
    await vi.waitUntil(() => release && isFull(), 20_000)
    expect(ours.isEnding(stages[0]) || ours.isEnded(stages[0])).toBe(false)
    expect(stages[2]._writableState.queue.length).toBeLessThanOrEqual(17)
    release()
    await done
    expect(written).toBe(2000)
  })
})

test('tar-stream on the real streamx packs from our streams, and extracts through them', async () => {
  const pack = tar.pack()
  const extract = tar.extract()
  expect(pack).toBeInstanceOf(streamx.Readable)
  const parts = numbers(300).map((index) => Buffer.alloc(1000, index))
  const entry = pack.entry({ name: 'parts', size: 300_000 }, () => pack.finalize())

  const bodies = []
  extract.on('entry', async (_header, body, next) => {
    bodies.push(Buffer.concat(await readAll(body.pipe(new ours.PassThrough()))))
    next()
  })
  await Promise.all([
    ours.pipelinePromise(parts, entry),
    ours.pipelinePromise(pack, new ours.PassThrough(), extract)
  ])
  expect(bodies.map((body) => body.equals(Buffer.concat(parts)))).toEqual([true])
})
