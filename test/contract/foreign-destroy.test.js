import { once } from 'node:events'
import http2 from 'node:http2'
import node from 'node:stream'
import { pipelinePromise, Readable, Writable } from '@x/streams'
import readableStream4 from 'readable-stream'
import readableStream2 from 'readable-stream-2'
import readableStream3 from 'readable-stream-3'
import { describe, expect, test, vi } from 'vitest'
import { coded, noop, quiet, recorder, toArray, until } from './support.js'

const error = new Error('boom')
const premature = coded('PREMATURE_CLOSE')

describe.each(Object.entries({ node, readableStream2, readableStream3, readableStream4 }))(
  'a source of %s that is slow to close',
  (_, library) => {
    const destroy = (cause, done) => quiet().then(() => done(cause))
    const makeSource = () => new library.Readable({ objectMode: true, read: noop, destroy })

    async function start(source = makeSource()) {
      const final = vi.fn((done) => done())
      const sink = recorder({ final })
      const result = pipelinePromise(source, sink)
      await quiet()
      return { source, sink, final, result }
    }

    test.each([error, undefined])('fails its pipeline when destroyed with %s', async (cause) => {
      const { source, result } = await start()
      source.destroy(cause)
      await expect(result).rejects.toMatchObject(cause ?? premature)
    })

    test.each([error, undefined])(
      'is not believed when it ends after destroy(%s)',
      async (cause) => {
        const { source, final, result } = await start()
        source.destroy(cause)
        source.push('dropped')
        source.push(null)
        await expect(result).rejects.toMatchObject(cause ?? premature)
        expect(final).not.toHaveBeenCalled()
      }
    )

    test('is not believed either when it was destroyed before the pipeline', async () => {
      const source = makeSource()
      source.destroy()
      const result = pipelinePromise(source, recorder())
      source.push(null)
      await expect(result).rejects.toMatchObject(premature)
    })

    test('is not believed either when a pipe into it has destroyed it', async () => {
      const duplex = new library.Duplex({ objectMode: true, read: noop, write: noop, destroy })
      const { result } = await start(duplex)
      const upstream = new Readable()
      upstream.pipe(duplex, noop)
      upstream.destroy(error)
      await until(() => duplex.destroyed)
      duplex.push('dropped')
      duplex.push(null)
      await expect(result).rejects.toBe(error)
    })

    test('ends no sink when a pipe had destroyed it before the pipeline', async () => {
      const duplex = new library.Duplex({ objectMode: true, read: noop, write: noop, destroy })
      const [upstream, final] = [new Readable(), vi.fn((done) => done())]
      upstream.pipe(duplex, noop)
      upstream.destroy()
      await until(() => duplex.destroyed)
      const result = pipelinePromise(duplex, recorder({ final }))
      duplex.push(null)
      await expect(result).rejects.toMatchObject(premature)
      expect(final).not.toHaveBeenCalled()
    })

    test('does not fail a pipeline that has had enough of it', async () => {
      const source = makeSource()
      source.push('first')
      const takeOne = async (chunks) => {
        for await (const chunk of chunks) return chunk
      }
      expect(await pipelinePromise(source, takeOne)).toBe('first')
    })

    test('succeeds when it is destroyed after it has pushed its end', async () => {
      const { source, sink, result } = await start()
      source.push('last')
      source.push(null)
      source.destroy()
      await result
      expect(sink.chunks).toEqual(['last'])
    })

    test.each([true, false])('gets its destroy back (its own: %s)', async (isOwn) => {
      const source = makeSource()
      const method = source.destroy
      if (isOwn) source.destroy = method
      const { result } = await start(source)
      source.push(null)
      await result
      expect([source.destroy, Object.hasOwn(source, 'destroy')]).toEqual([method, isOwn])
    })
  }
)

test('an HTTP/2 body fails its pipeline when the stream is destroyed halfway', async () => {
  const server = http2.createServer().on('stream', (stream) => {
    stream.on('error', noop).respond()
    stream.write('half')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const session = http2.connect(`http://127.0.0.1:${server.address().port}`)
  try {
    const [body, chunks] = [session.request(), []]
    const result = pipelinePromise(body, new Writable({ write: async (c) => chunks.push(c) }))
    await once(body, 'data')
    await until(() => chunks.length === 1)
    body.destroy()
    await expect(result).rejects.toMatchObject(premature)
  } finally {
    session.destroy()
    server.close()
  }
})

// readable-stream 2 is not iterable.
describe.each(Object.entries({ node, readableStream3, readableStream4 }))(
  'iterating a source of %s',
  (_, library) => {
    function twoChunks(options) {
      const source = new library.Readable({ objectMode: true, read: noop, ...options })
      source.push(1)
      source.push(2)
      return source
    }

    describe.each(
      Object.entries({
        from: (source) => Readable.from(source),
        deferred: (source) => Readable.deferred(async () => source)
      })
    )('through Readable.%s', (_, wrap) => {
      test.each(['before', 'during'])('fails if it is destroyed %s the flow', async (when) => {
        const source = twoChunks()
        if (when === 'during') quiet().then(() => source.destroy())
        else source.destroy()
        await expect(toArray(wrap(source))).rejects.toThrow('Premature close')
      })

      test('fails if it is destroyed with its end pushed and chunks unread', async () => {
        const source = twoChunks()
        source.push(null)
        source.destroy()
        await expect(toArray(wrap(source))).rejects.toThrow('Premature close')
      })

      test('ends if it is destroyed with its end pushed and every chunk read', async () => {
        const source = twoChunks()
        const result = toArray(wrap(source))
        await quiet()
        source.push(null)
        source.destroy()
        expect(await result).toEqual([1, 2])
      })

      test('ends if it destroys itself after its end', async () => {
        const source = twoChunks({ autoDestroy: true })
        source.push(null)
        expect(await toArray(wrap(source))).toEqual([1, 2])
        await until(() => source.destroyed)
      })
    })
  }
)
