// What the converter makes of logs as people keep them.
import fs from 'node:fs'
import { Readable } from 'node:stream'
import { brotliCompressSync, constants, deflateSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { convert } from '../../examples/log-to-ndjson/convert.ts'
import { openLog } from '../../examples/log-to-ndjson/input.ts'
import { at, expectHarmlessFailure, LOG, read, run, TWO_LINES, useFolder } from './converter.js'

useFolder()

const utf16 = (text, encoding = 'utf-16le') => {
  const bytes = Buffer.from(text, 'utf16le')
  return encoding === 'utf-16be' ? bytes.swap16() : bytes
}

/** The texts of the records that `content` gives, whose numbers are checked. */
async function textsOf(content, options) {
  fs.writeFileSync(at('in'), content)
  await convert(at('in'), at('out'), options)
  const records = read('out')
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line))
  expect(records.every(({ line }, index) => line === index + 1)).toBe(true)
  return records.map(({ text }) => text)
}

const LONG_BAR = '50%\r'.repeat(50_000)

test.each([
  ['progress bars', '1%\r2%\rdone\r\nnext\n', ['1%\r2%\rdone', 'next']],
  ['a first line that is one long bar', `${LONG_BAR}done\nnext`, [`${LONG_BAR}done`, 'next']],
  ['CR alone', 'one\r\rtwo\r', ['one', '', 'two']],
  ['CR alone in UTF-16, with the byte of LF', utf16('\ufeff上\rЊ\r'), ['上', 'Њ']],
  ['progress bars in UTF-16', utf16('\ufeff1%\r2%\r\nx', 'utf-16be'), ['1%\r2%', 'x']],
  ['the zeros of a truncated log', `${'\0'.repeat(99)}up\nok\n`, [`${'\0'.repeat(99)}up`, 'ok']],
  ['a zero after each line', '\x1b[1mred\n\0green\n\0', ['\x1b[1mred', '\0green', '\0']],
  ['text that begins like bzip2', 'BZh9 is a host\n', ['BZh9 is a host']],
  ['one zero that would be a blank in UTF-16', 'ab\0 cd\n', ['ab\0 cd']],
  ['one zero in a file of three bytes', 'a\0\n', ['a\0']],
  ['text that begins like rar', 'Rar!\x1a is its mark\n', ['Rar!\x1a is its mark']],
  ['text that spells that of tar', `${'x'.repeat(257)}ustar\0`, [`${'x'.repeat(257)}ustar\0`]],
  ['gzip', gzipSync('a\rb\r\nc'), ['a\rb', 'c']],
  ['gzip files that were joined', Buffer.concat([gzipSync('a\nb'), gzipSync('c\n')]), ['a', 'bc']],
  ['gzip of gzip', gzipSync(gzipSync('a\n')), ['a']],
  ['gzip of nothing', gzipSync(''), []],
  ['gzip of UTF-16 with CR alone', gzipSync(utf16('один\rдва')), ['один', 'два']]
])('reads %s', async (_name, content, expected) => {
  expect(await textsOf(content)).toEqual(expected)
})

test('no control byte, at any place, makes a log of UTF-8 anything else', async () => {
  const misread = []
  for (const text of ['a\n', 'ab cd\n', 'a b\r\nc d\r\n', 'é 上\n', '12:00 up\n'.repeat(3)]) {
    for (let place = 0; place <= text.length; place++) {
      for (let byte = 0; byte < 32; byte++) {
        const log = text.slice(0, place) + String.fromCharCode(byte) + text.slice(place)
        const found = await openLog(Readable.from([Buffer.from(log)]), 'log.br').catch(String)
        if (found.encoding !== 'utf-8') misread.push(log)
      }
    }
  }
  expect(misread).toEqual([])
})

test.each([
  ['utf-8', Buffer.from(LOG), {}],
  ['latin1', Buffer.from(LOG, 'latin1'), { encoding: 'latin1' }],
  ['utf-16', utf16(`\ufeff${LOG}`), {}]
])('reads a log in %s whose name ends like that of Brotli', async (_name, content, options) => {
  fs.writeFileSync(at('host.example.com.br'), content)
  await convert(at('host.example.com.br'), at('out'), options)
  expect(read('out')).toBe(TWO_LINES)
})

test('a log with CR alone is not held in memory whole', async () => {
  async function* endless() {
    for (;;) yield Buffer.from(LONG_BAR)
  }
  expect((await openLog(endless(), '-')).separator).toBe(null)
})

test('knows gzip and UTF-16 that come a byte at a time', async () => {
  const text = utf16('\nПривет\n')
  async function* trickle() {
    for (const byte of gzipSync(text)) yield Buffer.of(byte)
  }
  const { chunks, encoding } = await openLog(trickle(), '-')
  const found = []
  for await (const chunk of chunks) found.push(chunk)
  expect([encoding, Buffer.concat(found)]).toEqual(['utf-16le', text])
})

describe.each(['utf-16le', 'utf-16be'])('%s without a mark', (encoding) => {
  test.each([
    'plain\r\ntext',
    LOG,
    'Привет',
    '\nПривет\nмир',
    '\r\n\r\nlate',
    'a\nb',
    'مرحبا\nשלום'
  ])('is read: %j', async (log) =>
    expect(await textsOf(utf16(log, encoding))).toEqual(log.split(/\r?\n/))
  )

  test.each([
    '日本語のログ\n一行目',
    'あいう\nえお',
    'नमस्ते\nदुनिया',
    'あいう\nえお、ん',
    'एक खाका\nचार जग',
    'สวัสดี ครับ'
  ])('is named: %j', async (log) => {
    const bytes = utf16(log, encoding)
    await expect(textsOf(bytes, { invalid: 'replace' })).rejects.toThrow(`--encoding ${encoding}`)
    expect(await textsOf(bytes, { encoding })).toEqual(log.split('\n'))
  })
})

test('an encoding that is named is not second-guessed', async () => {
  expect(await textsOf('a\0b\0', { encoding: 'utf-8' })).toEqual(['a\0b\0'])
})

test.each([
  ['--encoding', 'latin1', TWO_LINES],
  ['--invalid', 'replace', TWO_LINES.replace('é', '\ufffd')]
])('a stray byte is refused with the advice %s, which works', async (flag, value, expected) => {
  fs.writeFileSync(at('in'), LOG, 'latin1')
  await expectHarmlessFailure(
    run(['in', 'out']),
    /Line 1 is not valid utf-8.*--encoding NAME.*--invalid replace/
  )
  await run([flag, value, 'in', 'out'])
  expect(read('out')).toBe(expected)
})

describe('refuses, whatever the options', () => {
  const hex = (digits) => Buffer.from(digits, 'hex')
  const tar = Buffer.from(`${'app.log'.padEnd(257, '\0')}ustar\0`.padEnd(1024, '\0'))
  const gzip = gzipSync(LOG)

  test.each([
    ['compressed with xz', hex('fd377a585a000004e6d6b446')],
    ['compressed with bzip2', hex('425a6839314159265359')],
    ['compressed with zstd', hex('28b52ffd0458110000610a')],
    ['compressed with lz4', hex('04224d186440a7')],
    ['compressed with zip', hex('504b03040a000000')],
    ['compressed with zip', Buffer.from(`PK\x03\x04\n${'\0'.repeat(25)}${'stored\n'.repeat(99)}`)],
    ['compressed with zlib', deflateSync(LOG)],
    ['a tar archive', gzipSync(tar)],
    ['gzip data is damaged or cut off', gzip.subarray(0, -10)],
    ['gzip data is damaged or cut off', gzipSync('line\n'.repeat(99_999)).subarray(0, -4)],
    ['gzip data is damaged or cut off', Buffer.concat([gzip, Buffer.from('more text\n')])]
  ])('%s', async (message, content) => {
    await expect(textsOf(content)).rejects.toThrow(message)
    await expect(textsOf(content, { encoding: 'latin1' })).rejects.toThrow(message)
    expect(read('out')).toBe('earlier')
  })

  const numbers = Array.from({ length: 40_000 }, (_, index) => Math.sin(index)).join('\n')

  test.each([0, 1, 5, 11])('brotli of quality %i, by its name', async (quality) => {
    const params = { [constants.BROTLI_PARAM_QUALITY]: quality }
    for (const log of [LOG, 'a\n', numbers.slice(0, quality > 9 ? 9999 : undefined)]) {
      fs.writeFileSync(at('log.br'), brotliCompressSync(log, { params }))
      await expect(convert(at('log.br'), at('out'))).rejects.toThrow('compressed with brotli')
    }
  })
})

test('does not take UTF-32 for anything else', async () => {
  const bytes = Buffer.from(Uint32Array.from('log\n', (letter) => letter.charCodeAt(0)).buffer)
  await expect(textsOf(bytes)).rejects.toThrow('UTF-32')
  await expect(textsOf(bytes.swap32())).rejects.toThrow('UTF-32')
})
