import * as node from 'node:stream'
import { inspect } from 'node:util'
import { Duplex, drained, pipelinePromise, Readable, Transform, Writable } from '@x/streams'
import { fixedChunks } from '@x/streams/stages'
import { expect, test } from 'vitest'
import { closed, counter, flow, held, idlePipe, outcome, quiet, resultOf } from './support.js'

test('drained is true for a finished stream until it has closed, and false from then on', async () => {
  const destroy = held()
  const sink = new Writable({ destroy }).end('last')
  const release = await destroy.reached()
  expect(await drained(sink)).toBe(true)
  release()
  await closed(sink)
  expect(await drained(sink)).toBe(false)
})

test('a byteLength that throws on a chunk in flight fails the pipe', async () => {
  const error = new Error('cannot weigh')
  const done = outcome()
  const sink = new Writable({
    write: (_, written) => setImmediate(written),
    byteLength() {
      throw error
    }
  })
  const source = await idlePipe(sink, null, done)
  source.push('chunk')
  await quiet()
  expect(done.results).toEqual([error])
  expect([source.errored, sink.errored]).toEqual([error, error])
})

test('a pipe fails when a full Node duplex is ended, finishes without drain and stays open', async () => {
  const write = held()
  const done = outcome()
  const source = counter()
  const duplex = new node.Duplex({ objectMode: true, highWaterMark: 1, read() {}, write })
  source.pipe(duplex, done)
  const written = await write.reached()
  duplex.end()
  written()
  await quiet()
  expect(done.results).toMatchObject([{ code: 'PREMATURE_CLOSE' }])
  expect([source.destroyed, duplex.destroyed]).toEqual([true, false])
})

test('a stream that deferred gets too late is destroyed, and its error is not thrown', async () => {
  const late = new node.Readable({ destroy: (_, done) => done(new Error('failed to close')) })
  const make = held()
  const stream = Readable.deferred(() => new Promise((resolve) => make(resolve)))
  const resolve = await make.reached()
  stream.destroy()
  resolve(late)
  await quiet()
  expect([late.closed, late.listenerCount('error')]).toEqual([true, 1])
})

test('a printed stream shows how far it has come', async () => {
  const [open, final, destroy] = [held(), held(), held()]
  const stream = new Duplex({ highWaterMark: 4096, open, final, destroy })
  expect(inspect(stream)).toBe('Duplex <unused, write 0/4096, read 0/4096>')
  stream.push('out')
  stream.end('in')
  const opened = await open.reached()
  expect(inspect(stream)).toBe('Duplex <opening, write 1024/4096 ending, read 1024/4096>')
  opened()
  const finalized = await final.reached()
  expect(inspect(stream)).toBe('Duplex <open, write 0/4096 ending, read 1024/4096>')
  finalized()
  await quiet()
  stream.destroy(new Error('boom'))
  const dying = 'Duplex <destroying, write 0/4096 done, read 1024/4096, Error: boom>'
  expect(inspect(stream)).toBe(dying)
  const released = await destroy.reached()
  expect(inspect(stream)).toBe(dying)
  released()
  await closed(stream)
  expect(inspect(stream)).toBe('Duplex <closed, write 0/4096 done, read 0/4096, Error: boom>')
  expect(inspect(new Readable())).toBe('Readable <unused, read 0/16384>')
})

// The clock is read in strides, so the overrun depends on where in a stride the change falls.
test.each([55_000, 60_300, 65_700])(
  'a run that turns slow after %d chunks overruns its turn once, by 64 at most',
  async (input) => {
    const fakeClock = () => {
      globalThis.time = 0
      performance.now = () => globalThis.time
    }
    const slowChunksByTurn = await resultOf(
      async ({ Readable, Writable }, fastChunks) => {
        const counts = [0]
        const source = new Readable({
          read(done) {
            this.push(1)
            done()
          }
        })
        const write = (_, done) => {
          const isSlow = --fastChunks < 0
          globalThis.time += isSlow ? 5 : 0.0001
          if (isSlow) counts[counts.length - 1]++
          done()
        }
        source.pipe(new Writable({ write }), () => {})
        while (counts.length <= 5) {
          await new Promise(setImmediate)
          if (counts.at(-1) > 0) counts.push(0)
        }
        source.destroy()
        return counts.slice(0, 5)
      },
      { before: fakeClock, input }
    )
    const [first, ...later] = slowChunksByTurn
    expect(first).toBeLessThanOrEqual(64)
    // Five chunks take 25 ms.
    expect(Math.max(...later)).toBeLessThanOrEqual(5)
  }
)

test('no readable event comes from a _read that pushes and then destroys', async () => {
  const heard = []
  const stream = new Readable({
    read(done) {
      this.push('chunk')
      this.destroy()
      done()
    }
  })
  await closed(stream.on('readable', () => heard.push('readable')))
  expect(heard).toEqual([])
})

test('what a piped transform pushes before it completes flows on at once', async () => {
  const middle = new Transform({ transform: (chunk, _done) => void middle.push(chunk) })
  const chunks = flow(middle)
  const source = await idlePipe(middle)
  source.push('early')
  await quiet()
  expect(chunks).toEqual(['early'])
})

test('asking a duplex for its next chunk does not split the writes of a tick', async () => {
  const batches = []
  const stream = new Duplex({ eagerOpen: true, writev: async (batch) => batches.push(batch) })
  const iterator = stream.iterator()
  await quiet()
  stream.write('a')
  iterator.next()
  stream.write('b')
  await quiet()
  expect(batches).toEqual([['a', 'b']])
})

test.each([
  ['TransformStream', new TransformStream()],
  ['Object', Object.create(null)],
  ['"text"', 'text'],
  ['-7', -7]
])('a value of the wrong kind is named in the error: %s', async (name, value) => {
  const message = new RegExp(`, got ${name}$`)
  await expect(pipelinePromise([1], value, new Writable())).rejects.toThrow(message)
  expect(() => fixedChunks(value)).toThrow(message)
})
