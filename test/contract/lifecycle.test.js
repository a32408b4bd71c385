import { Duplex, Readable, StreamError, Transform, Writable } from '@x/streams'
import { describe, expect, test, vi } from 'vitest'
import {
  closed,
  counter,
  events,
  flow,
  held,
  idlePipe,
  noop,
  quiet,
  ROUTES,
  recorder,
  until
} from './support.js'

const error = new Error('boom')

/** A duplex that logs its hooks and events. */
function logged(options) {
  const log = []
  const names = ['open', 'read', 'write', 'final', 'predestroy', 'destroy']
  const hook = (name) => [
    name,
    (...args) => {
      log.push(`_${name}`)
      args.at(-1)?.()
    }
  ]
  const stream = new Duplex({ ...Object.fromEntries(names.map(hook)), ...options })
  return { stream, log: events(stream, log) }
}

describe('opening', () => {
  test('waits for the first use, which a push or a plain listener is not', async () => {
    const { stream, log } = logged()
    stream.push('a')
    stream.setEncoding('utf8')
    await quiet()
    expect(log).toEqual([])
  })

  test.each([
    ['read', (stream) => stream.read()],
    ['resume', (stream) => stream.resume()],
    ['write', (stream) => stream.write('a')],
    ['end', (stream) => stream.end()],
    ['a data listener', (stream) => stream.on('data', noop)],
    ['a prepended data listener', (stream) => stream.prependOnceListener('data', noop)],
    ['a readable listener', (stream) => stream.addListener('readable', noop)],
    ['a drain listener', (stream) => stream.once('drain', noop)],
    ['a pipe from it', (stream) => stream.pipe(new Writable())],
    ['a pipe to it', (stream) => new Readable().pipe(stream)]
  ])('is started once by %s', async (_, use) => {
    const { stream, log } = logged()
    use(stream)
    use(stream)
    await until(() => log.includes('open'))
    await quiet()
    expect(log.filter((entry) => entry.endsWith('open'))).toEqual(['_open', 'open'])
    expect(log[0]).toBe('_open')
  })

  test.each([Readable, Writable, Duplex])('needs no use with eagerOpen: %o', async (Class) => {
    const log = events(new Class({ eagerOpen: true }))
    await until(() => log.length > 0)
    expect(log).toEqual(['open'])
  })

  test.each(ROUTES)('completes before any other hook when %s', async (_, send) => {
    const open = held()
    const { stream, log } = logged({ open })
    await send(stream.resume(), ['a'])
    const done = await open.reached()
    await quiet()
    expect(log).toEqual([])
    done()
    await until(() => log.includes('finish'))
    expect(log.toSorted()).toEqual(['_final', '_read', '_write', 'finish', 'open'])
    expect(log[0]).toBe('open')
  })

  test('lets what _open has pushed flow, but not the end', async () => {
    const open = held()
    const stream = new Readable({ open })
    const [chunks, log] = [flow(stream), events(stream)]
    const done = await open.reached()
    stream.push('a')
    stream.push(null)
    await until(() => chunks.length === 1)
    await quiet()
    expect(log).toEqual([])
    done()
    await closed(stream)
    expect(log).toEqual(['open', 'end', 'close'])
  })

  test('is skipped by a stream that is destroyed before its first use', async () => {
    const { stream, log } = logged({ eagerOpen: true })
    stream.write('a')
    stream.destroy()
    await closed(stream)
    expect(log).toEqual(['_predestroy', '_destroy', 'close'])
  })

  test('that fails destroys the stream, and no open is emitted', async () => {
    const { stream, log } = logged({ open: (done) => done(error) })
    expect(await closed(stream.end('a'))).toBe(error)
    expect(log).toEqual(['_predestroy', '_destroy', 'error', 'close'])
  })
})

describe('hooks', () => {
  test.each(ROUTES)('take one chunk at a time, and _final comes last, when %s', async (_, send) => {
    const [write, final] = [held(), held()]
    const sink = new Writable({ write, final })
    const log = events(sink)
    await send(sink, ['a', 'b', 'c'])
    for (const count of [1, 2, 3]) {
      const done = await write.reached(count)
      await quiet()
      expect([write.payloads.length, final.payloads.length]).toEqual([count, 0])
      done()
    }
    const done = await final.reached()
    sink.uncork()
    await quiet()
    expect(log).toEqual(['open'])
    done()
    await closed(sink)
    expect([write.payloads, final.payloads.length]).toEqual([['a', 'b', 'c'], 1])
  })

  test('of one side do not wait for those of the other', async () => {
    const [read, write, final] = [held(), held(), held()]
    const stream = new Duplex({ read, write, final })
    const chunks = flow(stream.end('a'))
    await read.reached()
    ;(await write.reached())()
    await final.reached()
    stream.push('b')
    ;(await read.reached())()
    await read.reached(2)
    expect(chunks).toEqual(['b'])
  })

  describe.each(['fresh', 'open and idle'])('of a stream that is %s', (state) => {
    test.each([
      ['write', (stream) => stream.write('a'), []],
      ['end', (stream) => stream.end('a'), []],
      ['push', (stream) => stream.push('a'), []],
      ['pipe', (stream) => stream.pipe(stream), []],
      ['destroy', (stream) => stream.destroy(), ['_predestroy']]
    ])('do not run inside %s', async (_, call, expected) => {
      const { stream, log } = logged()
      if (state !== 'fresh') await until(() => stream.resume() && log.includes('_read'))
      await quiet()
      log.length = 0
      call(stream)
      expect(log).toEqual(expected)
      stream.on('error', noop).destroy()
    })
  })

  test('of an idle destination do not run inside push or read on its source', async () => {
    const sink = recorder()
    const source = await idlePipe(sink)
    source.push('a')
    source.push('b')
    expect(source.read()).toBe('a')
    expect(sink.chunks).toEqual([])
    await until(() => sink.chunks.length === 2)
    expect(sink.chunks).toEqual(['a', 'b'])
  })

  test.each(ROUTES)('return before the _destroy that they cause when %s', async (_, send) => {
    const log = []
    const sink = new Writable({
      write(chunk, done) {
        log.push(`in ${chunk}`)
        done()
        if (chunk === 'a') this.destroy()
        log.push(`out ${chunk}`)
      },
      destroy(done) {
        log.push('_destroy')
        done()
      }
    })
    await Promise.all([closed(sink), send(sink, ['a', 'b'])])
    expect(log).toEqual(['in a', 'out a', '_destroy'])
  })
})

describe('destroy', () => {
  test('calls _predestroy at once, then _destroy, error and close, each once', async () => {
    const { stream, log } = logged()
    const flags = []
    for (const name of ['error', 'close']) stream.on(name, () => flags.push(stream.destroyed))
    expect(stream.destroying).toBe(false)
    stream.destroy(error)
    expect(log).toEqual(['_predestroy'])
    expect(stream).toMatchObject({ destroying: true, destroyed: false })
    stream.destroy(new Error('second'))
    expect(await closed(stream)).toBe(error)
    stream.destroy(new Error('third'))
    stream.resume().end('a')
    await quiet()
    expect(log).toEqual(['_predestroy', '_destroy', 'error', 'close'])
    expect(flags).toEqual([false, true])
    expect(stream).toMatchObject({ destroying: true, destroyed: true, errored: error })
  })

  test.each([undefined, null, StreamError.STREAM_DESTROYED()])(
    '(%s) is no error',
    async (cause) => {
      const stream = new Readable()
      const log = events(stream)
      stream.destroy(cause)
      await closed(stream)
      expect(log).toEqual(['close'])
    }
  )

  test.each(['open', 'read', 'write', 'final'])('waits for _%s in flight', async (name) => {
    const hook = held()
    const { stream, log } = logged({ [name]: hook })
    stream.end('a')
    const done = await hook.reached()
    await quiet()
    log.length = 0
    stream.destroy(error)
    await quiet()
    expect(log).toEqual(['_predestroy'])
    done()
    await closed(stream)
    expect(log).toEqual(['_predestroy', '_destroy', 'error', 'close'])
  })

  test.each(ROUTES)('waits for _transform, and starts no other, when %s', async (_, send) => {
    const transform = held()
    const stream = new Transform({ transform })
    const chunks = flow(stream)
    await send(stream, ['a', 'b'])
    const done = await transform.reached()
    stream.destroy()
    await quiet()
    expect(stream.destroyed).toBe(false)
    done(null, 'late')
    await closed(stream)
    expect([transform.payloads, chunks]).toEqual([['a'], []])
  })

  test('waits for _destroy, whatever wakes the stream meanwhile', async () => {
    const destroy = held()
    const { stream, log } = logged({ destroy })
    stream.destroy()
    const done = await destroy.reached()
    stream.resume()
    await quiet()
    expect(log).toEqual(['_predestroy'])
    done()
    await closed(stream)
  })

  test('does not close inside the call when _predestroy completes the hook', async () => {
    const read = held()
    const { stream, log } = logged({ read, predestroy: () => done() })
    stream.resume()
    const done = await read.reached()
    await quiet()
    stream.destroy()
    expect(log).toEqual(['_open', 'open'])
    await closed(stream)
  })

  test('from a data listener stops the flow at that chunk', async () => {
    const source = counter()
    source.read()
    await until(() => source.reads === 16)
    const chunks = flow(source)
    source.on('data', (chunk) => chunk === 2 && source.destroy())
    await closed(source)
    expect(chunks).toEqual([0, 1, 2])
  })

  test('emits the error of _destroy, also in place of an earlier one', async () => {
    for (const cause of [null, new Error('earlier')]) {
      const stream = new Readable({ destroy: (done) => done(error) })
      stream.destroy(cause)
      expect(await closed(stream)).toBe(error)
    }
  })

  test('keeps its error when a hook in flight then fails', async () => {
    const write = held()
    const sink = new Writable({ write }).end('a')
    const done = await write.reached()
    sink.destroy(error)
    done(new Error('cancelled'))
    expect(await closed(sink)).toBe(error)
  })

  test.each([
    ['read', 'write'],
    ['write', 'read']
  ])('comes by itself when the %s side is done and then the %s side', async (...order) => {
    const predestroy = vi.fn()
    const { stream, log } = logged({ predestroy })
    const complete = { read: () => stream.resume().push(null), write: () => stream.end() }
    complete[order[0]]()
    await until(() => log.includes('end') || log.includes('finish'))
    await quiet()
    expect(stream.destroying).toBe(false)
    complete[order[1]]()
    expect(await closed(stream)).toBeUndefined()
    expect(log.slice(-2)).toEqual(['_destroy', 'close'])
    expect(predestroy).not.toHaveBeenCalled()
  })

  test.each(['end', 'finish'])('from the last %s listener still emits its error', async (name) => {
    const stream = name === 'end' ? Readable.from([]).resume() : new Writable().end()
    stream.on(name, () => stream.destroy(error))
    expect(await closed(stream)).toBe(error)
  })
})
