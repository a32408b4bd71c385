import { Duplex, drained, Writable } from '@x/streams'
import { describe, expect, test } from 'vitest'
import {
  batcher,
  closed,
  coded,
  events,
  held,
  idlePipe,
  noop,
  outcome,
  quiet,
  ROUTES,
  range,
  recorder,
  until
} from './support.js'

const error = new Error('boom')

/** Returns a maker of callbacks that log their name and their error's code or message. */
const logTo = (log) => (name) => (error) =>
  log.push(error ? `${name}: ${error.code ?? error.message}` : name)

describe('the callbacks of write and end', () => {
  test.each([recorder, batcher])('run once, later and in order: %o', async (make) => {
    const sink = make()
    const log = events(sink)
    const callback = logTo(log)
    sink.write('a', callback('a'))
    sink.write('b')
    sink.write('c', 'utf8', callback('c'))
    sink.write('d', undefined, callback('d'))
    expect(sink.end('e', 'utf8', callback('e'))).toBe(sink)
    sink.end(callback('again'))
    expect(log).toEqual([])
    await closed(sink)
    expect(log.filter((entry) => entry !== 'finish').join()).toBe('open,a,c,d,e,again,close')
    expect((sink.chunks ?? sink.batches.flat()).join('')).toBe('abcde')
  })

  test('wait for their own chunk, and for _final', async () => {
    const [write, final, log] = [held(), held(), []]
    const sink = new Writable({ write, final })
    sink.write('a')
    const first = await write.reached()
    sink.write('b', logTo(log)('b'))
    sink.end(logTo(log)('end'))
    first()
    const second = await write.reached(2)
    await quiet()
    expect(log).toEqual([])
    second()
    const last = await final.reached()
    await quiet()
    expect(log).toEqual(['b'])
    last()
    await closed(sink)
    expect(log).toEqual(['b', 'end'])
  })

  test('get the error from the chunk that failed on, before error is emitted', async () => {
    const sink = new Writable({ write: (chunk, done) => done(chunk === 'b' ? error : null) })
    const log = events(sink)
    for (const chunk of 'abc') sink.write(chunk, logTo(log)(chunk))
    await closed(sink.end(logTo(log)('end')))
    expect(log.join()).toBe('open,a,b: boom,c: boom,end: boom,error,close')
  })

  test('all get the error of their batch, and end that of _final', async () => {
    const log = []
    const sink = new Writable({ writev: (_, done) => done(error) })
    for (const chunk of 'ab') sink.write(chunk, logTo(log)(chunk))
    await closed(sink)
    await closed(new Writable({ final: (done) => done(error) }).end('c', logTo(log)('end')))
    expect(log).toEqual(['a: boom', 'b: boom', 'end: boom'])
  })

  test.each([
    [error, 'a: boom,b: boom,error,close'],
    [undefined, 'a: STREAM_DESTROYED,b: STREAM_DESTROYED,close']
  ])('of corked chunks get the reason of destroy(%s)', async (cause, expected) => {
    const sink = recorder()
    const log = events(sink)
    sink.cork()
    sink.write('a', logTo(log)('a'))
    sink.destroy(cause)
    expect(sink.write('b', logTo(log)('b'))).toBe(false)
    expect(log).toEqual([])
    await closed(sink)
    expect([log.join(), sink.chunks]).toEqual([expected, []])
  })

  test('tell a chunk that was written during destroy from one that was not', async () => {
    const [write, log] = [held(), []]
    const sink = new Writable({ write })
    for (const chunk of 'ab') sink.write(chunk, logTo(log)(chunk))
    const done = await write.reached()
    sink.destroy(error)
    done()
    await closed(sink)
    expect(log).toEqual(['a', 'b: boom'])
  })

  test('run before error for a write that comes during _destroy', async () => {
    const sink = new Writable({
      destroy(done) {
        this.write('a', logTo(log)('a'))
        done()
      }
    })
    const log = events(sink)
    sink.destroy(error)
    await closed(sink)
    expect(log).toEqual(['a: boom', 'error', 'close'])
  })

  test.each([
    ['finished', (sink) => sink.end(), 'a: WRITE_AFTER_END,b: WRITE_AFTER_END,end'],
    ['failed', (sink) => sink.destroy(error), 'a: boom,b: boom,end: boom']
  ])('still run, later, on a stream that has %s and closed', async (_, stop, expected) => {
    const [sink, log] = [new Writable(), []]
    stop(sink)
    await closed(sink)
    sink.write('a', logTo(log)('a'))
    sink.end('b', logTo(log)('b'))
    sink.end(logTo(log)('end'))
    expect(log).toEqual([])
    await until(() => log.length === 3)
    expect(log.join()).toBe(expected)
  })

  test('may destroy the stream, which stops the next write', async () => {
    const sink = recorder()
    sink.write('a', () => sink.destroy())
    sink.write('b')
    await closed(sink)
    expect(sink.chunks).toEqual(['a'])
  })

  test('must be functions, or nothing is written', async () => {
    const sink = recorder()
    expect(() => sink.write('a', 'utf8', 7)).toThrow(/callback/)
    expect(() => sink.end('a', 'utf8', 7)).toThrow(/callback/)
    await closed(sink.end('b'))
    expect(sink.chunks).toEqual(['b'])
  })
})

describe('cork', () => {
  test('nests, and a spare uncork is not saved up', async () => {
    const sink = batcher()
    sink.uncork()
    sink.cork()
    sink.cork()
    for (const chunk of 'ab') {
      sink.write(chunk)
      await quiet()
      expect(sink.batches).toEqual([])
      sink.uncork()
    }
    await until(() => sink.batches.length > 0)
    expect(sink.batches).toEqual([['a', 'b']])
  })

  test('is undone fully by end, and does nothing after it', async () => {
    const sink = recorder()
    sink.cork()
    sink.cork()
    sink.end('a').cork()
    await closed(sink)
    expect([sink.chunks, sink.writableCorked]).toEqual([['a'], 0])
  })

  test('holds piped chunks too', async () => {
    const sink = recorder()
    const source = await idlePipe(sink)
    sink.cork()
    source.push('a')
    await until(() => sink.writableLength > 0)
    await quiet()
    expect(sink.chunks).toEqual([])
    sink.uncork()
    await until(() => sink.chunks.length === 1)
  })
})

describe('write', () => {
  test('after end returns false, leaves the stream alone and tells its callback', async () => {
    const [sink, done] = [recorder(), outcome()]
    sink.end('a')
    expect([sink.write('b'), sink.write('c', done)]).toEqual([false, false])
    sink.end('d')
    expect(await closed(sink)).toBeUndefined()
    expect(sink.chunks).toEqual(['a'])
    expect(done.results).toMatchObject([coded('WRITE_AFTER_END')])
  })

  test('after finish tells its callback while a duplex stays open', async () => {
    const [stream, done] = [new Duplex(), outcome()]
    await new Promise((resolve) => stream.end().on('finish', resolve))
    stream.write('a', done)
    expect(await done.first).toMatchObject(coded('WRITE_AFTER_END'))
    expect(stream.destroying).toBe(false)
  })

  test.each(['end', 'destroy'])('is announced as over by writable from %s on', (method) => {
    const sink = new Writable()
    expect(sink.writable).toBe(true)
    sink[method]()
    expect([sink.writable, sink.write('a'), sink.writableLength]).toEqual([false, false, 0])
  })

  test('gives null and undefined to the hook like any chunk, which end does not', async () => {
    for (const [sink, last] of [
      [recorder(), null],
      [batcher(), undefined]
    ]) {
      for (const chunk of [null, 'a', undefined, null]) sink.write(chunk)
      await closed(sink.end(last))
      expect(sink.chunks ?? sink.batches.flat()).toEqual([null, 'a', undefined, null])
    }
  })

  test.each([0, '', false])('is what end(%o) does first', async (chunk) => {
    const sink = recorder()
    await closed(sink.end(chunk))
    expect(sink.chunks).toEqual([chunk])
  })

  test.each(ROUTES)('maps each chunk once when %s', async (_, send) => {
    const sink = recorder({ map: (n) => n + 10 })
    await Promise.all([closed(sink), send(sink, [1, 2])])
    expect(sink.chunks).toEqual([11, 12])
  })
})

describe.each([drained, Writable.drained])('%o', (drained) => {
  const watch = (sink) => {
    const done = outcome()
    drained(sink).then(done)
    return done
  }

  test('is true at once when nothing waits', async () => {
    expect(await drained(new Writable())).toBe(true)
  })

  test.each([
    ['write', {}, 3],
    ['writev', {}, 1],
    ['writev', { maxBatchSize: 2 }, 2],
    ['writev', { maxBatchBytes: 1024 }, 3]
  ])('waits for what came before it, and no more: %s %o', async (name, options, calls) => {
    const hook = held()
    const sink = new Writable({ [name]: hook, ...options })
    for (const n of range(3)) sink.write(n)
    const result = watch(sink)
    for (const n of range(calls)) {
      const done = await hook.reached(n + 1)
      sink.write('later')
      await quiet()
      expect(result.results).toEqual([])
      done()
    }
    expect(await result.first).toBe(true)
  })

  test('waits for a piped chunk that is in the hook', async () => {
    const write = held()
    const sink = new Writable({ write })
    ;(await idlePipe(sink)).push('a')
    const done = await write.reached()
    const result = watch(sink)
    await quiet()
    expect(result.results).toEqual([])
    done()
    expect(await result.first).toBe(true)
  })

  test('waits while the stream is corked', async () => {
    const sink = batcher()
    sink.cork()
    sink.write('a')
    const result = watch(sink)
    await quiet()
    expect(result.results).toEqual([])
    sink.uncork()
    expect(await result.first).toBe(true)
  })

  test('is false when the stream is destroyed first, or the write fails', async () => {
    const [sink, failing] = [new Writable(), new Writable({ write: (_, done) => done(error) })]
    sink.write('a')
    failing.on('error', noop).write('a')
    const results = [drained(sink), drained(failing)]
    sink.destroy()
    expect(await Promise.all(results)).toEqual([false, false])
    await quiet()
    expect(await drained(sink)).toBe(false)
  })

  test('is false for a write that is failing', async () => {
    let result
    const sink = new Writable({
      write: (_chunk, done) => done(new Error('full')),
      predestroy() {
        result = drained(sink)
      }
    })
    sink.on('error', noop).write(1)
    await quiet()
    expect(await result).toBe(false)
  })
})

test('drained is true for a finished stream until it has closed, and false from then on', async () => {
  const destroy = held()
  const sink = new Writable({ destroy }).end('last')
  const release = await destroy.reached()
  expect(await drained(sink)).toBe(true)
  release()
  await closed(sink)
  expect(await drained(sink)).toBe(false)
})
