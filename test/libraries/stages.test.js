import JSONStream from 'JSONStream'
import { PassThrough, pipelinePromise, Readable, Transform } from '@x/streams'
import { collect } from '@x/streams/stages'
import busboy from 'busboy'
import { parse } from 'csv-parse'
import duplexify from 'duplexify'
import pumpify from 'pumpify'
import through from 'through'
import { describe, expect, test } from 'vitest'
import { steady, until } from '../compat/helpers.js'
import { closed, recorder } from '../support/streams.js'
import { boom, DIGEST, digestOf, pieces, refusingSink } from './support.js'

const ids = Array.from({ length: 3000 }, (_, id) => id + 1)
const rows = ids.map((id) => ({ id }))
const toRow = () => new Transform({ transform: (id, done) => done(null, { id }) })

function pairOfOurs() {
  const input = new PassThrough()
  return duplexify.obj(input, input.pipe(toRow()))
}

/** Each stage turns `head`, and then `item(id)` for each id, and then `tail`, into `rows`. */
const stages = {
  JSONStream: {
    make: () => JSONStream.parse('*'),
    head: ['['],
    item: (id) => `${id > 1 ? ',' : ''}{"id":${id}}`,
    tail: [']']
  },
  through: {
    make: () =>
      through(function (id) {
        this.queue({ id })
      })
  },
  'csv-parse': {
    make: () => parse({ columns: true, cast: true }),
    head: ['id\n'],
    item: (id) => `${id}\n`
  },
  'duplexify of our streams': { make: pairOfOurs },
  'pumpify of our streams': { make: () => pumpify.obj(new PassThrough(), toRow()) }
}

describe.each(Object.entries(stages))('%s', (_name, stage) => {
  const { make, head = [], item = (id) => id, tail = [] } = stage
  const input = [...head, ...ids.map(item), ...tail]

  function endlessInput() {
    const source = Readable.from(
      (function* () {
        yield* head
        for (;;) yield item(++source.count)
      })()
    )
    source.count = 0
    return source
  }

  test('is a middle stage of a pipeline', async () => {
    expect(await pipelinePromise(input, make(), collect)).toEqual(rows)
  })

  test('is piped into and out of, to a slow sink', async () => {
    const got = []
    const sink = recorder({ write: (row, done) => setImmediate(done, null, got.push(row)) })
    expect(await closed(Readable.from(input).pipe(make()).pipe(sink))).toBeUndefined()
    expect(got).toEqual(rows)
  })

  test('passes backpressure on, and an abort destroys the source', async () => {
    const source = endlessInput()
    const controller = new AbortController()
    const stalled = new PassThrough()
    const running = pipelinePromise(source, make(), stalled, { signal: controller.signal })
    await until(() => stalled.writableNeedDrain)
    expect(await steady(() => source.count)).toBeLessThan(100_000)
    controller.abort()
    await expect(running).rejects.toMatchObject({ code: 'ABORTED' })
    expect(source.destroyed).toBe(true)
  })

  test('is no clean end when the source fails', async () => {
    const source = endlessInput()
    const sink = recorder({ open: (done) => done(null, source.destroy(boom)) })
    await expect(pipelinePromise(source, make(), sink)).rejects.toBe(boom)
    expect(sink.writableFinished).toBe(false)
  })

  test('lets a failure of the sink reach the source', async () => {
    const source = endlessInput()
    await expect(pipelinePromise(source, make(), refusingSink())).rejects.toBe(boom)
    expect(source.destroyed).toBe(true)
  })

  test('lets a function stop early', async () => {
    const source = endlessInput()
    const first = await pipelinePromise(source, make(), async (all) => {
      for await (const row of all) return row
    })
    expect([first, source.destroyed]).toEqual([rows[0], true])
  })
})

test.each([
  ['JSONStream', () => JSONStream.parse('*'), '[{"id":1},oops]', /Invalid JSON/],
  ['csv-parse', () => parse(), 'a,b\n1,2,3\n', /Invalid Record Length/]
])('bad input fails a pipeline with the error of %s', async (_name, make, text, message) => {
  await expect(pipelinePromise([text], make(), collect)).rejects.toThrow(message)
})

test('JSONStream.stringify turns our rows into text', async () => {
  const text = await pipelinePromise(rows, JSONStream.stringify(), collect)
  expect(JSON.parse(text.join(''))).toEqual(rows)
})

describe.each([
  ['duplexify', (first, last) => duplexify(first, first.on('error', () => {}).pipe(last))],
  ['pumpify', (first, last) => pumpify(first, last)]
])('%s', (_name, join) => {
  test('carries bytes through our streams', async () => {
    const joined = join(new PassThrough(), new PassThrough())
    expect(digestOf(await pipelinePromise(pieces, joined, collect))).toBe(DIGEST)
  })

  test('fails with the error of a stream of ours inside it', async () => {
    const joined = join(new PassThrough(), new Transform({ transform: (_, done) => done(boom) }))
    await expect(pipelinePromise(pieces, joined, collect)).rejects.toBe(boom)
  })

  test('destroys our streams with itself', async () => {
    const inner = [new PassThrough(), new PassThrough()]
    join(...inner).destroy()
    await until(() => inner.every((stream) => stream.destroyed))
  })
})

describe('busboy', () => {
  const headers = { 'content-type': 'multipart/form-data; boundary=edge' }
  const start = '--edge\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\n\r\n'

  /** Resolves to the outcomes of the form's pipeline and of its file's. */
  async function parseForm(chunks, sink) {
    const parser = busboy({ headers })
    let saving
    parser.on('file', (_name, file) => {
      saving = pipelinePromise(file, sink).catch((error) => {
        parser.destroy(error)
        return error
      })
    })
    return [await pipelinePromise(chunks, parser).catch((error) => error), await saving]
  }

  test('is a last stage, and its file a first one', async () => {
    const sink = recorder()
    const outcomes = await parseForm([start, ...pieces, '\r\n--edge--\r\n'], sink)
    expect([outcomes, digestOf(sink.chunks)]).toEqual([[undefined, undefined], DIGEST])
  })

  test('fails both pipelines for a form that is cut short', async () => {
    const error = { message: 'Unexpected end of form' }
    expect(await parseForm([start, ...pieces], recorder())).toMatchObject([error, error])
  })

  test('fails both pipelines for a file that is refused', async () => {
    expect(await parseForm([start, ...pieces], refusingSink())).toEqual([boom, boom])
  })
})
