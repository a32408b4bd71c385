import { pipelinePromise, Readable } from '@x/streams'
import { collect, lines } from '@x/streams/stages'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { closed } from '../support/streams.js'
import { readSlowly } from './slow-ends.js'
import { cut, cuts, listen, RUNS, range, rest, through } from './support.js'

const text = fc
  .array(fc.constantFrom('a', 'é', '€', '😀', '\ufffd', '\u0a0d', '\n', '\r', '\r\n'), {
    maxLength: 30
  })
  .map((parts) => parts.join(''))

function split(whole) {
  const found = whole.split(/\r\n|\r|\n/)
  return found.at(-1) === '' ? found.slice(0, -1) : found
}

const utf16le = (whole) => Buffer.from(whole, 'utf16le')
const utf16be = (whole) => utf16le(whole).swap16()

const outcome = (chunks, options) => readSlowly(chunks, lines(options))

describe('the lines do not depend on where the input was cut', () => {
  test.each([
    ['text', (whole) => whole],
    ['marked text', (whole) => `\ufeff${whole}`],
    ['UTF-8', (whole) => Buffer.from(whole)],
    ['plain Uint8Arrays', (whole) => new TextEncoder().encode(whole)],
    ['marked UTF-8', (whole) => Buffer.from(`\ufeff${whole}`)],
    ['marked UTF-16LE', (whole) => utf16le(`\ufeff${whole}`)],
    ['marked UTF-16BE', (whole) => utf16be(`\ufeff${whole}`)],
    ['named UTF-16LE', utf16le, 'utf16le'],
    ['named UTF-16BE', utf16be, 'UTF-16BE']
  ])('%s', (_name, encode, encoding) =>
    fc.assert(
      fc.asyncProperty(text, cuts, async (whole, sizes) => {
        expect(await through(cut(encode(whole), sizes), lines({ encoding }))).toEqual(split(whole))
      }),
      RUNS
    )
  )

  test('nor does the line that invalid bytes are blamed on', () => {
    const invalid = fc.constantFrom([0xe9], [0x80], [0xc0, 0x80], [0xed, 0xa0, 0x80], [0xf0, 0x9f])
    return fc.assert(
      fc.asyncProperty(text, invalid, text, cuts, async (before, bad, after, sizes) => {
        const bytes = Buffer.concat([before, bad, after].map((part) => Buffer.from(part)))
        const found = split(`${before}x`).slice(0, -1)
        expect(await outcome(cut(bytes, sizes))).toEqual({
          found,
          code: 'BAD_ARGUMENT',
          message: expect.stringMatching(`^Line ${found.length + 1} .*utf-8.* encoding option`)
        })
      }),
      RUNS
    )
  })

  test('nor does the line that is too long', () =>
    fc.assert(
      fc.asyncProperty(text, cuts, async (whole, sizes) => {
        const all = split(whole)
        const long = all.findIndex((line) => line.length > 3)
        const { found, code, message } = await outcome(cut(whole, sizes), { maxLength: 3 })
        expect(found).toEqual(long < 0 ? all : all.slice(0, long))
        expect(code).toBe(long < 0 ? undefined : 'LIMIT_EXCEEDED')
        if (long >= 0) expect(message).toMatch(`Line ${long + 1} is longer than maxLength`)
      }),
      RUNS
    ))
})

describe('separator', () => {
  const withoutEmptyEnd = (found) => (found.at(-1) === '' ? found.slice(0, -1) : found)
  const pieces = fc.array(fc.constantFrom('a', 'b', '😀', '\0', '\n', '\r'), { maxLength: 30 })
  const splitAt = (whole, separator) =>
    withoutEmptyEnd(whole.split(separator === '\n' ? /\r?\n/ : separator))

  test.each(['\n', '\r', '\0', '\n\n', '\r\n', 'aa', 'aab', 'abab', '😀'])(
    '%j splits as it would the whole text, within maxLength, wherever the input was cut',
    (separator) =>
      fc.assert(
        fc.asyncProperty(
          pieces,
          cuts,
          fc.boolean(),
          fc.constantFrom(1, 3, 100),
          async (parts, sizes, isText, maxLength) => {
            const whole = parts.join('')
            const all = splitAt(whole, separator)
            const long = all.findIndex((line) => line.length > maxLength)
            const chunks = cut(isText ? whole : Buffer.from(whole), sizes)
            expect(await outcome(chunks, { separator, maxLength })).toEqual(
              long < 0
                ? { found: all }
                : {
                    found: all.slice(0, long),
                    code: 'LIMIT_EXCEEDED',
                    message: expect.stringMatching(`^Line ${long + 1} is longer`)
                  }
            )
          }
        ),
        RUNS
      )
  )

  test('LF keeps the CRs of a progress bar, and drops only the one before it', async () => {
    const found = await through(['1%\r2%\r', '\r', '\nlast\r'], lines({ separator: '\n' }))
    expect(found).toEqual(['1%\r2%\r', 'last\r'])
  })

  test('may lie across the slices of a large chunk', async () => {
    const long = 'x'.repeat(64 * 1024 - 1)
    expect(await through([`${long}<>y`], lines({ separator: '<>' }))).toEqual([long, 'y'])
  })
})

describe("invalid: 'replace'", () => {
  test.each([
    ['utf-8', [0x61, 0x0a, 0x80, 0xbf, 0xc3, 0xe2, 0xed, 0xf0, 0x9f, 0xf8]],
    ['utf-16le', [0x61, 0x0a, 0x00, 0xd8, 0xdc]],
    ['shift_jis', [0x61, 0x0a, 0x93, 0xfa, 0xa0]]
  ])('reads %s as TextDecoder does, wherever the input was cut', (encoding, alphabet) =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...alphabet)), cuts, async (list, sizes) => {
        const bytes = Uint8Array.from(list)
        const found = await through(cut(bytes, sizes), lines({ encoding, invalid: 'replace' }))
        expect(found).toEqual(split(new TextDecoder(encoding).decode(bytes)))
      }),
      RUNS
    )
  )

  test.each(['utf-8', 'ascii'])('a stray byte in %s costs no line ending', async (encoding) => {
    const bytes = Buffer.from('caf\xe9\nnext\n\xe2', 'latin1')
    const found = await through([bytes], lines({ encoding, invalid: 'replace' }))
    expect(found).toEqual(['caf\ufffd', 'next', '\ufffd'])
  })

  test('is what the refusal advises', async () => {
    expect((await outcome([Uint8Array.of(0xff, 0x0a)])).message).toMatch("invalid: 'replace'")
  })
})

test.each([
  ['separator', { separator: '' }],
  ['separator', { separator: /\n/ }],
  ['invalid', { invalid: 'ignore' }]
])('a bad %s is named', (name, options) => {
  expect(() => lines(options)).toThrow(`${name} must be`)
})

test.each([[null], ['\n']])('large chunks without a CR split alike at %j', async (separator) => {
  const numbers = range(2000).map(String)
  const block = numbers.join('\n')
  const found = await through(['a\r', `\n${block}`, `x\n${block}\n`], lines({ separator }))
  expect(found).toEqual(['a', ...numbers.with(-1, '1999x'), ...numbers])
})

test('a line of many small pieces is whole', async () => {
  const pieces = range(2000).map(String)
  const found = await through([...pieces, '\n', ...pieces], lines())
  expect(found).toEqual([pieces.join(''), pieces.join('')])
})

test('only a mark at the very start is dropped', async () => {
  const chunks = ['\ufeff', '\ufeffa\n', '\ufeffb'].map((chunk) => Buffer.from(chunk))
  expect(await through(chunks, lines())).toEqual(['\ufeffa', '\ufeffb'])
})

test.each([
  ['latin1', [0xff, 0xfe, 0x80, 0x0a, 0xe9], ['ÿþ\x80', 'é']],
  ['windows-1252', [0x80, 0x0a, 0xe9], ['€', 'é']],
  ['shift_jis', [0x93, 0xfa, 0x0d, 0x0a, 0x96, 0x7b], ['日', '本']],
  ['ucs2', [0x61, 0, 0x0a, 0], ['a']]
])('decodes %s byte by byte', async (encoding, bytes, expected) => {
  const chunks = bytes.map((byte) => Uint8Array.of(byte))
  expect(await through(chunks, lines({ encoding }))).toEqual(expected)
})

test.each([
  ['ascii', [0x61, 0x0a, 0xe9, 0x0a]],
  ['shift_jis', [0x61, 0x0a, 0x93]],
  ['euc-jp', [0x61, 0x0a, 0xa4, 0x20, 0x0a]],
  ['utf-16le', [0x61, 0, 0x0a, 0, 0x00, 0xdc, 0x0a, 0]],
  ['utf-16le', [0x61, 0, 0x0a, 0, 0x62]]
])('names the line that is not valid %s', async (encoding, bytes) => {
  const { found, message } = await outcome([Uint8Array.from(bytes)], { encoding })
  expect(found).toEqual(['a'])
  expect(message).toMatch(`Line 2 is not valid ${encoding}`)
})

test('does not take UTF-32 for UTF-16', async () => {
  const { message } = await outcome([Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0)])
  expect(message).toMatch('utf-32')
})

test('a string cannot complete a character that bytes began', async () => {
  expect((await outcome([Uint8Array.of(0x61, 0xc3), 'b'])).message).toMatch('Line 1 is not valid')
})

test('a line that ends in CR does not wait for a possible LF', async () => {
  const stage = lines()
  stage.write('a\r')
  expect((await stage.iterator().next()).value).toBe('a')
})

test('a long line fails before its end has come, with no reader too', async () => {
  const stage = lines({ maxLength: 4 })
  stage.write('ok\n12345')
  expect((await closed(stage)).code).toBe('LIMIT_EXCEEDED')
})

test('the default limit stops an endless line', async () => {
  const block = 'x'.repeat(1 << 20)
  const endless = new Readable({
    read(done) {
      this.push(block)
      done()
    }
  })
  await expect(pipelinePromise(endless, lines(), collect)).rejects.toThrow('67108864 characters')
})

test('a huge chunk is split no faster than it is read', async () => {
  const expected = range(100_000).map((index) => `é${index}`)
  const stage = lines()
  stage.end(Buffer.from(expected.join('\r\n')))
  await rest()
  expect(stage._readableState.queue.length).toBeLessThan(10_000)
  expect(await collect(stage)).toEqual(expected)
})

test('a write that is cut short by destroy learns of it', async () => {
  const stage = lines()
  const written = new Promise((resolve) => stage.write('line\n'.repeat(100_000), resolve))
  await rest()
  stage.destroy()
  expect((await written).code).toBe('STREAM_DESTROYED')
})

test('the writer may reuse its buffer once it is written', async () => {
  const stage = lines()
  const seen = listen(stage)
  const buffer = Buffer.alloc(1)
  for (const byte of Buffer.from('€\n')) {
    await new Promise((resolve) => stage.write(buffer.fill(byte), resolve))
  }
  await closed(stage.end())
  expect(seen).toEqual(['€'])
})

test('a chunk that is neither bytes nor text is named', async () => {
  await expect(through([42], lines())).rejects.toThrow(
    'A chunk for lines must be bytes or a string'
  )
})
