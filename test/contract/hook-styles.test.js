import { Duplex, Readable, Transform, Writable } from '@x/streams'
import { describe, expect, test } from 'vitest'
import {
  closed,
  events,
  flow,
  held,
  idlePipe,
  quiet,
  ROUTES,
  toArray,
  turn,
  until
} from './support.js'

const error = new Error('boom')
const HOOKS = ['open', 'read', 'write', 'writev', 'final', 'transform', 'flush', 'destroy']
const takesChunk = (name) => ['write', 'writev', 'transform'].includes(name)

/** A stream that calls the hook `name` on its way to `close`, once it has been sent a chunk. */
function streamWith(name, hook) {
  if (name === 'transform' || name === 'flush') return new Transform({ [name]: hook }).resume()
  if (name !== 'read') return new Writable({ [name]: hook })
  const stream = new Duplex({ read: hook })
  return stream.on('finish', () => stream.resume().push(null))
}

/** Makes `body(done)` a hook that declares the callback. */
const declaring = (name, body) =>
  takesChunk(name) ? (_, done) => body(done) : (done) => body(done)

const fail = () => {
  throw error
}

describe.each(ROUTES)('a chunk %s', (_, send) => {
  describe.each(HOOKS)('and a _%s hook', (name) => {
    test.each([
      ['calls back with an error', declaring(name, (done) => done(error))],
      ['calls back with an error later', declaring(name, (done) => void setImmediate(done, error))],
      ['throws', fail],
      ['rejects', async () => fail()],
      ['declares the callback and rejects', declaring(name, async () => fail())]
    ])('that %s destroys the stream with that error', async (_, hook) => {
      const stream = streamWith(name, hook)
      const [failure] = await Promise.all([closed(stream), send(stream, ['a'])])
      expect(failure).toBe(error)
    })

    test('without a callback parameter completes with its promise', async () => {
      const gate = held()
      const stream = streamWith(name, () => new Promise((resolve) => gate(resolve)))
      await send(stream, ['a'])
      const resolve = await gate.reached()
      await quiet()
      expect(stream.destroyed).toBe(false)
      resolve()
      expect(await closed(stream)).toBeUndefined()
    })

    test('that declares the callback completes only through it, async or not', async () => {
      const gate = held()
      const stream = streamWith(
        name,
        declaring(name, async (done) => gate(done))
      )
      await send(stream, ['a'])
      const done = await gate.reached()
      await quiet()
      expect(stream.destroyed).toBe(false)
      done()
      expect(await closed(stream)).toBeUndefined()
    })

    test('that calls back twice changes nothing the second time', async () => {
      const twice = (done) => {
        done()
        done(error)
      }
      const stream = streamWith(name, declaring(name, twice))
      const log = events(stream)
      await Promise.all([closed(stream), send(stream, ['a'])])
      await quiet()
      expect(log.toSorted().filter((event) => event !== 'end')).toEqual(['close', 'finish', 'open'])
    })
  })

  test('has what transform and flush resolve to pushed, unless that is nullish', async () => {
    const results = { a: 'A', b: null, c: undefined, d: 0, e: '', f: false }
    const stream = new Transform({ transform: async (key) => results[key], flush: async () => 'Z' })
    await send(stream, Object.keys(results))
    expect(await toArray(stream)).toEqual(['A', 0, '', false, 'Z'])
  })

  test('has the result of transform and flush pushed after their own pushes', async () => {
    const stream = new Transform({
      transform(chunk, done) {
        this.push(`${chunk}1`)
        done(null, `${chunk}2`)
      },
      flush(done) {
        this.push('z1')
        done(null, 'z2')
      }
    })
    await send(stream, ['a', 'b'])
    expect(await toArray(stream)).toEqual(['a1', 'a2', 'b1', 'b2', 'z1', 'z2'])
  })

  test('has nothing pushed for what the write hook of a duplex resolves to', async () => {
    const stream = new Duplex({ write: async () => 'result', final: async () => 'result' })
    const [chunks, log] = [flow(stream), events(stream)]
    await send(stream, ['a'])
    await until(() => log.includes('finish'))
    expect([chunks, stream.readableLength]).toEqual([[], 0])
  })

  test('fails the transform whose map throws on the result', async () => {
    const stream = new Transform({ transform: async (chunk) => chunk, mapReadable: fail })
    const [failure] = await Promise.all([closed(stream), send(stream, ['a'])])
    expect(failure).toBe(error)
  })

  test('is not passed off as written by a second callback for the one before', async () => {
    const write = held()
    const sink = new Writable({ write })
    await send(sink, ['a', 'b', 'c'])
    const first = await write.reached()
    await quiet()
    first()
    await write.reached(2)
    first()
    first(error)
    await quiet()
    expect([write.payloads, sink.destroying]).toEqual([['a', 'b'], false])
  })

  test('is not passed off as written by the promise of a hook that called back', async () => {
    const gate = held()
    const sink = new Writable({
      write: (...[chunk, done]) => (chunk === 'a' ? Promise.resolve(done()) : gate(chunk, done))
    })
    await send(sink, ['a', 'b', 'c'])
    await gate.reached()
    await quiet()
    expect(gate.payloads).toEqual(['b'])
  })

  test.each([
    ['throws', fail],
    ['rejects', () => turn().then(fail)]
  ])('fails the stream whose hook %s after it has called back', async (_, afterwards) => {
    const stream = new Duplex({
      write(_chunk, done) {
        done()
        return afterwards()
      }
    })
    const [failure] = await Promise.all([closed(stream), send(stream, ['a'])])
    expect(failure).toBe(error)
  })
})

test('a hook that throws destroys its own stream before the source that fed it', async () => {
  const sink = new Writable({ write: fail })
  const source = await idlePipe(sink)
  const order = []
  sink._predestroy = () => order.push('sink')
  source._predestroy = () => order.push('source')
  source.push('a')
  await closed(source)
  expect(order).toEqual(['sink', 'source'])
})

test.each([undefined, null, 0, ''])('a hook that throws %o has still failed', async (thrown) => {
  for (const write of [() => Promise.reject(thrown), () => (function* () {})().throw(thrown)]) {
    expect(await closed(new Writable({ write }).end('a'))).toBeInstanceOf(Error)
  }
})

test.each([
  ['throws', fail],
  ['rejects', async () => fail()]
])('a _predestroy that %s gives its error, unless there is an earlier one', async (_, hook) => {
  const earlier = new Error('earlier')
  for (const cause of [undefined, earlier]) {
    const stream = new Readable({ predestroy: hook, destroy: () => turn() })
    stream.destroy(cause)
    expect(await closed(stream)).toBe(cause ?? error)
  }
})

test('what _predestroy resolves to is no error', async () => {
  const stream = new Readable({ predestroy: async () => 'value', destroy: () => turn() })
  stream.destroy()
  expect(await closed(stream)).toBeUndefined()
})

test('a thenable that is no promise completes a hook too', async () => {
  // biome-ignore lint/suspicious/noThenProperty: it is the subject
  const transform = (chunk) => ({ then: (resolve) => setImmediate(resolve, chunk * 2) })
  expect(await toArray(new Transform({ transform }).end(2))).toEqual([4])
})

test('a hook may return anything else', async () => {
  const stream = new Readable({ read: (done) => [stream.push(null), done()][0] })
  const sink = new Writable({ write: (_, done) => done() ?? null })
  expect(await Promise.all([stream.resume(), sink.end('a')].map(closed))).toEqual([
    undefined,
    undefined
  ])
})

test('the callback of _read changes nothing while no _read is in flight', async () => {
  const read = held()
  const stream = new Readable({ read }).resume()
  const done = await read.reached()
  done()
  done(error)
  await quiet()
  expect([read.payloads.length, stream.destroying]).toEqual([1, false])
})

test('the promise of an earlier _read does not complete a later one', async () => {
  let calls = 0
  const stream = new Readable({
    read(...[done]) {
      this.push(++calls)
      return calls === 1 ? Promise.resolve(done()) : undefined
    }
  }).resume()
  await until(() => calls === 2)
  await quiet()
  expect([calls, stream.destroying]).toEqual([2, false])
})

test('a _read that has called back still fails its stream by rejecting', async () => {
  const stream = new Readable({
    async read(done) {
      done()
      throw error
    }
  })
  stream.on('error', () => {}).resume()
  await until(() => stream.destroyed)
  expect(stream.errored).toBe(error)
})

test('the promise of a write that has called back does not complete the next write', async () => {
  const [settlers, callbacks] = [[], []]
  const sink = new Writable({
    write(...[, done]) {
      callbacks.push(done)
      return new Promise((resolve) => settlers.push(resolve))
    }
  })
  for (const chunk of 'abc') sink.write(chunk)
  await until(() => callbacks.length === 1)
  callbacks[0]()
  await until(() => callbacks.length === 2)
  settlers[0]()
  await quiet()
  expect(callbacks).toHaveLength(2)
})
