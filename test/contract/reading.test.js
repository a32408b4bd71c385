import { Duplex, Readable } from '@x/streams'
import { describe, expect, test, vi } from 'vitest'
import { closed, coded, events, flow, held, noop, quiet, range, toArray, until } from './support.js'

const error = new Error('boom')

function holding(chunks, options) {
  const stream = new Readable(options)
  for (const chunk of chunks) stream.push(chunk)
  return stream
}

describe('_read', () => {
  test.each([
    ['push', 'callback'],
    ['callback', 'push']
  ])('is not called again after the %s alone, but after the %s too', async (first, second) => {
    const read = held()
    const stream = new Readable({ read }).resume()
    const steps = { callback: await read.reached(), push: () => stream.push('a') }
    steps[first]()
    await quiet()
    expect(read.payloads).toHaveLength(1)
    steps[second]()
    await read.reached(2)
  })

  test('is not called after push(null), and the end waits for its callback', async () => {
    const read = held()
    const stream = new Readable({ read }).resume()
    const log = events(stream)
    const done = await read.reached()
    expect(stream.push(null)).toBe(false)
    await quiet()
    expect(log).toEqual(['open'])
    done()
    await closed(stream)
    expect([log, read.payloads.length]).toEqual([['open', 'end', 'close'], 1])
  })

  test('goes on when map drops the chunk', async () => {
    const stream = Readable.from(range(6), { map: (n) => (n % 3 === 2 ? n : null) })
    expect(await toArray(stream)).toEqual([2, 5])
  })

  test('may keep its first callback and call it for later calls', async () => {
    const read = held()
    const stream = new Readable({ read }).resume()
    const done = await read.reached()
    for (const count of [2, 3, 4]) {
      stream.push(count)
      done()
      await read.reached(count)
    }
  })
})

describe('push', () => {
  test('after push(null) but before end still arrives, before end', async () => {
    const stream = holding(['a', null, 'b'])
    const log = flow(stream)
    stream.on('data', (chunk) => chunk === 'b' && stream.push('c'))
    stream.on('end', () => log.push('end'))
    await closed(stream)
    expect(log).toEqual(['a', 'b', 'c', 'end'])
  })

  test.each(['end', 'destroy'])('after %s returns false and keeps nothing', async (how) => {
    const map = vi.fn()
    const stream = new Duplex({ mapReadable: map })
    const [chunks, log] = [flow(stream), events(stream)]
    if (how === 'destroy') stream.destroy()
    else await until(() => log.includes('end') || stream.push(null))
    expect(stream.push('late')).toBe(false)
    stream.unshift('late')
    stream.push(null)
    expect(stream.readableLength).toBe(0)
    await quiet()
    expect([chunks, map.mock.calls]).toEqual([[], []])
    expect(log).toEqual(how === 'end' ? ['open', 'end'] : ['close'])
  })

  test('takes undefined and other falsy values as chunks', async () => {
    const chunks = [undefined, 0, '', false, NaN, undefined]
    expect(await toArray(holding([...chunks, null]))).toEqual(chunks)
    const stream = holding([...chunks, null])
    const flowed = flow(stream)
    await closed(stream)
    expect(flowed).toEqual(chunks)
  })

  test('whose map throws, throws to the caller and loses nothing else', async () => {
    const stream = holding(['1'], { map: JSON.parse })
    expect(() => stream.push('{')).toThrow(SyntaxError)
    stream.push(null)
    expect(await toArray(stream)).toEqual([1])
  })
})

describe('unshift', () => {
  test('maps the new chunk only, and puts it first', async () => {
    const stream = holding(['a', 'b', null], { map: (text) => (text === 'x' ? null : `${text}!`) })
    for (const chunk of ['y', 'x', 'z']) stream.unshift(chunk)
    expect(stream.readableLength).toBe(4096)
    expect(await toArray(stream)).toEqual(['z!', 'y!', 'a!', 'b!'])
  })

  test('works from the listener of the last chunk', async () => {
    const stream = holding(['a', null])
    const chunks = flow(stream)
    stream.once('data', () => stream.unshift('again'))
    await closed(stream)
    expect(chunks).toEqual(['a', 'again'])
  })

  test('wakes a flowing stream that is idle', async () => {
    const stream = new Readable()
    const chunks = flow(stream)
    await quiet()
    stream.unshift('a')
    await until(() => chunks.length === 1)
  })
})

describe('a reader', () => {
  test('gets one chunk from each read, which a data listener sees too', async () => {
    const stream = holding(['a', 'b'])
    const chunks = flow(stream)
    await new Promise((resolve) => stream.pause().on('readable', resolve))
    expect([stream.read(), stream.read(), stream.read()]).toEqual(['a', 'b', null])
    expect(chunks).toEqual(['a', 'b'])
  })

  test('hears readable once, and again only after the queue was empty', async () => {
    const [stream, onReadable] = [holding(['a', 'b']), vi.fn()]
    stream.on('readable', onReadable)
    await until(() => onReadable.mock.calls.length === 1)
    stream.read()
    stream.push('c')
    await quiet()
    expect([stream.read(), stream.read()]).toEqual(['b', 'c'])
    await quiet()
    expect(onReadable).toHaveBeenCalledTimes(1)
    stream.push('d')
    await until(() => onReadable.mock.calls.length === 2)
  })

  test.each([0, 1, 16384])('gets all through readable with a mark of %i', async (highWaterMark) => {
    const stream = Readable.from(range(40), { highWaterMark })
    const chunks = []
    stream.on('readable', () => {
      for (let chunk = stream.read(); chunk !== null; chunk = stream.read()) chunks.push(chunk)
    })
    stream.read()
    await closed(stream)
    expect(chunks).toEqual(range(40))
  })

  test('stops the flow with pause, at that chunk, and loses nothing', async () => {
    const stream = holding(['a', 'b', null])
    const [chunks, log] = [flow(stream), events(stream)]
    stream.once('data', () => stream.pause())
    await until(() => chunks.length > 0)
    await quiet()
    expect([chunks, log]).toEqual([['a'], ['open']])
    await closed(stream.resume())
    expect(chunks).toEqual(['a', 'b'])
  })

  test('gets nothing from a stream that is being destroyed', async () => {
    const stream = holding(['a', 'b'])
    await new Promise((resolve) => stream.on('readable', resolve))
    stream.destroy()
    expect(stream.read()).toBeNull()
  })
})

describe('readable', () => {
  test('turns false at end, not at push(null)', async () => {
    const stream = new Duplex()
    stream.push(null)
    expect(stream.readable).toBe(true)
    await new Promise((resolve) => stream.resume().on('end', resolve))
    expect(stream).toMatchObject({ readable: false, writable: true })
  })

  test('turns false at the call of destroy', () => {
    const stream = new Readable()
    stream.destroy()
    expect(stream.readable).toBe(false)
  })
})

describe('for await', () => {
  test('ends after the stream has closed, and leaves no listener', async () => {
    const stream = Readable.from(range(100), { destroy: () => quiet() })
    expect(await toArray(stream)).toEqual(range(100))
    expect([stream.destroyed, stream.eventNames()]).toEqual([true, []])
  })

  test('destroys the stream when the loop is left, and waits for close', async () => {
    const stream = holding(['a', 'b'], { destroy: () => quiet() })
    for await (const _ of stream) break
    expect(stream).toMatchObject({ destroyed: true, errored: null })
  })

  test('destroys it through iterator() too, and is done from then on', async () => {
    const stream = holding(['a', 'b'])
    const iterator = stream.iterator()
    for await (const _ of iterator) break
    expect(stream.destroyed).toBe(true)
    expect(await iterator.next()).toEqual({ value: undefined, done: true })
  })

  test('destroys the stream with what is thrown into the iterator', async () => {
    const stream = holding(['a'])
    await expect(stream.iterator().throw(error)).rejects.toBe(error)
    expect(stream).toMatchObject({ destroyed: true, errored: error })
  })

  test('leaves the stream and its chunks with destroyOnReturn: false', async () => {
    const stream = Readable.from(range(50))
    const iterator = stream.iterator({ destroyOnReturn: false })
    for await (const n of iterator) if (n === 2) break
    expect([stream.destroying, stream.eventNames()]).toEqual([false, []])
    expect(await iterator.next()).toMatchObject({ done: true })
    expect(await toArray(stream)).toEqual(range(50).slice(3))
  })

  test.each([true, false])('settles a next that waits at return (%s)', async (destroyOnReturn) => {
    const iterator = new Readable().iterator({ destroyOnReturn })
    const results = await Promise.all([iterator.next(), iterator.return()])
    expect(results.map(({ done }) => done)).toEqual([true, true])
  })

  test.each([0, 16384])('resolves overlapping calls in order, mark %i', async (highWaterMark) => {
    const iterator = Readable.from(range(30), { highWaterMark }).iterator()
    const order = []
    await Promise.all(range(32).map((n) => iterator.next().then((item) => order.push([n, item]))))
    const item = (n) => (n < 30 ? { value: n, done: false } : { value: undefined, done: true })
    expect(order).toEqual(range(32).map((n) => [n, item(n)]))
  })

  test('does not let a later next overtake one that waits', async () => {
    const stream = new Readable()
    const iterator = stream.iterator()
    const first = iterator.next()
    await quiet()
    stream.push('a')
    stream.push('b')
    const results = await Promise.all([first, iterator.next()])
    expect(results.map(({ value }) => value)).toEqual(['a', 'b'])
  })

  test('fails once with the error of the stream, and is then done', async () => {
    const stream = new Readable()
    const iterator = stream.iterator()
    const results = Promise.allSettled([iterator.next(), iterator.next()])
    stream.destroy(error)
    expect(await results).toMatchObject([{ reason: error }, { value: { done: true } }])
  })

  test('fails with STREAM_DESTROYED when the stream is cut short', async () => {
    const stream = new Readable()
    const loop = toArray(stream)
    stream.destroy()
    await expect(loop).rejects.toMatchObject(coded('STREAM_DESTROYED'))
  })

  test('fails with an error of _destroy after the end', async () => {
    const stream = holding(['a', null], { destroy: (done) => done(error) })
    await expect(toArray(stream)).rejects.toBe(error)
  })

  test('ends on a stream that has ended, and fails on one that has failed', async () => {
    const [ended, failed] = [holding([null]).resume(), new Readable().on('error', noop)]
    failed.destroy(error)
    await Promise.all([ended, failed].map(closed))
    expect(await toArray(ended)).toEqual([])
    await expect(toArray(failed)).rejects.toBe(error)
  })

  test('on a duplex ends at end, and leaves the write side open', async () => {
    const stream = new Duplex()
    stream.push('a')
    stream.push(null)
    const iterator = stream.iterator()
    expect(await toArray(iterator)).toEqual(['a'])
    await iterator.return()
    expect(stream).toMatchObject({ writable: true, destroying: false })
    expect(await closed(stream.end('reply'))).toBeUndefined()
  })
})

test('a loop that waits on a failed stream leaves it at rest until its hook completes', async () => {
  const write = held()
  const stream = new Duplex({ write }).end('a')
  const result = toArray(stream).catch((thrown) => thrown)
  const done = await write.reached()
  stream.destroy(error)
  await quiet()
  expect(stream._readableState.life.isAtRest).toBe(true)
  done()
  expect(await result).toBe(error)
})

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
