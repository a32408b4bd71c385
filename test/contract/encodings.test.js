import { Duplex, Readable } from '@x/streams'
import { describe, expect, test } from 'vitest'
import {
  closed,
  coded,
  flow,
  quiet,
  ROUTES,
  recorder,
  resultOf,
  toArray,
  until
} from './support.js'

const ENCODINGS = 'utf8 UTF-8 utf16le ucs2 latin1 binary ascii hex base64 base64url'.split(' ')
const TEXT = '\ufeffa\u00e9\u20ac\u{1f600}z?>~'
const euro = Buffer.from('€')

describe.each([
  ['with a global Buffer', () => {}],
  ['without a global Buffer', () => delete globalThis.Buffer]
])('%s', (_, before) => {
  const decode = (input) =>
    resultOf(
      async ({ Readable }, cases) => {
        const results = []
        for (const [encoding, pieces] of cases) {
          const chunks = []
          const bytes = pieces.map((piece) => Uint8Array.from([0, ...piece]).subarray(1))
          for await (const chunk of Readable.from(bytes, { encoding })) chunks.push(chunk)
          results.push(chunks)
        }
        return results
      },
      { before, input }
    )

  test('no cut of the bytes splits a character or changes the text', async () => {
    const cases = ENCODINGS.flatMap((encoding) => {
      const bytes = [...Buffer.from(TEXT, /16|ucs/.test(encoding) ? 'utf16le' : 'utf8')]
      const halves = bytes.map((_, cut) => [bytes.slice(0, cut), bytes.slice(cut)])
      return [...halves, bytes.map((byte) => [byte])].map((pieces) => [encoding, pieces])
    })
    for (const [index, chunks] of (await decode(cases)).entries()) {
      const [encoding, pieces] = cases[index]
      expect(chunks.join(''), encoding).toBe(Buffer.from(pieces.flat()).toString(encoding))
      expect(chunks.filter((chunk) => !chunk.isWellFormed())).toEqual([])
    }
  })

  test('a cut-off tail or a broken character becomes U+FFFD', async () => {
    const results = await decode([
      ['utf8', [[0x61, 0xe2], [0x82]]],
      ['utf8', [[0xe2], [0x61], [0xff], [0x80]]],
      ['utf16le', [[0x61, 0, 0x3d, 0xd8]]],
      ['utf16le', [[0x61, 0, 0x62]]]
    ])
    expect(results.map((chunks) => chunks.join(''))).toEqual(['a�', '�a��', 'a�', 'a�'])
  })

  test('a string in another encoding than UTF-8 is written as its bytes', async () => {
    const input = [
      ['00ff1A', 'hex'],
      ['+/8=', 'base64'],
      ['+/8', 'base64'],
      ['aGVs\nbG8=', 'base64'],
      ['-_8', 'base64url'],
      ['é\u00ff', 'latin1'],
      ['é', 'binary'],
      ['abc', 'ascii'],
      [TEXT, 'utf16le'],
      ['', 'hex']
    ]
    const written = await resultOf(
      async ({ Writable }, cases) => {
        const chunks = []
        const sink = new Writable({ write: async (bytes) => chunks.push([...bytes]) })
        for (const [text, encoding] of cases) sink.write(text, encoding)
        await Writable.drained(sink)
        return chunks
      },
      { before, input }
    )
    expect(written).toEqual(input.map(([text, encoding]) => [...Buffer.from(text, encoding)]))
  })
})

describe('setEncoding', () => {
  test('covers what is buffered, and weighs it anew', async () => {
    const stream = new Readable()
    for (const chunk of [Buffer.from('a'), euro.subarray(0, 1)]) stream.push(chunk)
    expect(stream.setEncoding('utf8')).toBe(stream)
    expect(stream.readableLength).toBe(1024)
    for (const chunk of [euro.subarray(1), null]) stream.push(chunk)
    expect(await toArray(stream)).toEqual(['a', '€'])
  })

  test('flushes the tail of a stream that was ending already', async () => {
    const stream = new Readable({ eagerOpen: true })
    for (const chunk of [euro.subarray(0, 2), null]) stream.push(chunk)
    await quiet()
    const chunks = flow(stream.setEncoding('utf8'))
    await closed(stream)
    expect(chunks).toEqual(['�'])
  })

  test('leaves readable due when it has taken in all that was buffered', async () => {
    const [stream, chunks] = [new Readable(), []]
    stream.push(euro.subarray(0, 1))
    stream.on('readable', () => chunks.push(stream.setEncoding('utf8').read()))
    await until(() => chunks.length === 1)
    stream.push(euro.subarray(1))
    await until(() => chunks.length === 2)
    expect(chunks).toEqual([null, '€'])
  })

  test('comes before map, and neither runs twice on a chunk', async () => {
    const stream = new Readable({ encoding: 'hex', map: (text) => `<${text}>` })
    stream.push(Uint8Array.of(1))
    stream.setEncoding('hex').push(null)
    expect(await toArray(stream)).toEqual(['<01>'])
  })

  test('fails the stream when map throws on the tail', async () => {
    const stream = Readable.from(euro.subarray(0, 1), { encoding: 'utf8', map: JSON.parse })
    await expect(toArray(stream)).rejects.toThrow(SyntaxError)
  })

  test('keeps a held part of a character apart from unshift and from a reused buffer', async () => {
    const stream = new Readable({ encoding: 'utf8' })
    const reused = Buffer.from(euro.subarray(0, 2))
    stream.push(reused)
    reused.fill(0)
    stream.unshift(Buffer.from('a'))
    for (const chunk of [euro.subarray(2), 'text', null]) stream.push(chunk)
    expect(await toArray(stream)).toEqual(['a', '€', 'text'])
  })
})

describe('an encoding for writes', () => {
  test('leaves UTF-8 strings and all other chunks untouched', async () => {
    const [sink, object] = [recorder(), {}]
    sink.write('a', 'utf8')
    sink.write('b', 'UTF-8')
    sink.write(euro, 'hex')
    sink.write(euro, 'buffer')
    await closed(sink.end(object, 'base64'))
    for (const [index, chunk] of ['a', 'b', euro, euro, object].entries()) {
      expect(sink.chunks[index]).toBe(chunk)
    }
  })

  test.each(ROUTES)('is taken from setDefaultEncoding when %s', async (_, send) => {
    const sink = recorder().setDefaultEncoding('hex')
    await Promise.all([closed(sink), send(sink, ['61', 7])])
    expect(sink.chunks).toEqual([Buffer.from('a'), 7])
  })

  test('in the call overrides the default', async () => {
    const sink = recorder().setDefaultEncoding('hex')
    sink.write('61', 'utf8')
    sink.write('62', () => {})
    sink.setDefaultEncoding('utf8').write('63')
    await closed(sink.end('ZA==', 'base64'))
    expect(sink.chunks).toEqual(['61', Buffer.from('b'), '63', Buffer.from('d')])
  })

  test('that is unknown throws BAD_ARGUMENT, and leaves the stream usable', () => {
    const stream = new Duplex()
    for (const call of [
      () => stream.write('a', 'klingon'),
      () => stream.end('a', 'klingon'),
      () => stream.setDefaultEncoding('klingon'),
      () => stream.setEncoding('klingon')
    ]) {
      expect(call).toThrow(expect.objectContaining(coded('BAD_ARGUMENT')))
    }
    expect(stream).toMatchObject({ writable: true, writableLength: 0 })
  })
})
