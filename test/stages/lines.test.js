import { pipelinePromise, Readable } from '@x/streams'
import { collect, lines } from '@x/streams/stages'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { closed, turn } from '../support/streams.js'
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

/** The lines that a slow reader gets, and the error that follows them. */
async function outcome(chunks, options) {
  const stage = lines(options)
  for (const chunk of chunks) stage.write(chunk)
  stage.end()
  const found = []
  try {
    for await (const line of stage) {
      found.push(line)
      await turn()
    }
  } catch (error) {
    return { found, code: error.code, message: error.message }
  }
  return { found }
}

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
