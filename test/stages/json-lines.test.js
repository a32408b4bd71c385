import { jsonLines } from '@x/streams/stages'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readSlowly } from './slow-ends.js'
import { cut, cuts, RUNS, through } from './support.js'

const outcome = (chunks, options) => readSlowly(chunks, jsonLines(options))

test.each([
  ['text', (whole) => whole],
  ['UTF-8', (whole) => Buffer.from(whole)],
  ['marked UTF-8', (whole) => Buffer.from(`\ufeff${whole}`)],
  ['marked UTF-16', (whole) => Buffer.from(`\ufeff${whole}`, 'utf16le')]
])('gives back the values in %s, wherever it was cut', (_name, encode) => {
  const json = fc.json({ stringUnit: 'grapheme', maxDepth: 2 }).filter((text) => text !== 'null')
  const ending = fc.constantFrom('\n', '\r\n', '\n\n', ' \r\n\t\r\n ')
  return fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(json, ending)), cuts, async (records, sizes) => {
      const found = await through(cut(encode(records.flat().join('')), sizes), jsonLines())
      expect(found).toEqual(records.map(([text]) => JSON.parse(text)))
    }),
    RUNS
  )
})

test.each([
  ['a CR inside a line', '{"a":\r1}\n[1,\r2]', [{ a: 1 }, [1, 2]]],
  ['values that are falsy or empty', '0\nfalse\n""\n[]\n{}', [0, false, '', [], {}]],
  ['the marks of files that were joined', '\ufeff{"a":1}\n\ufeff{"a":2}\n', [{ a: 1 }, { a: 2 }]],
  ['separators of Unicode inside a string', '"a\u2028b\u0085"\n', ['a\u2028b\u0085']],
  ['nothing but blank lines', '\n \r\n\t', []]
])('takes %s', async (_name, text, values) => {
  expect(await outcome([text])).toEqual({ found: values })
})

test.each([
  ['in the middle', '1\n\n2\n{oops}\n3\n'],
  ['that is cut off at the end', '1\n\n2\n{"a":'],
  ['with two values', '1\r\n\r\n2\r\n{} {}\r\n']
])('a bad line %s fails with its number, after the values before it', (_name, text) =>
  fc.assert(
    fc.asyncProperty(cuts, async (sizes) => {
      expect(await outcome(cut(text, sizes))).toEqual({
        found: [1, 2],
        code: 'BAD_ARGUMENT',
        message: expect.stringMatching(/^Line 4 is not valid JSON: \w/)
      })
    }),
    { ...RUNS, numRuns: 30 }
  )
)

test("the parser's error is the cause", async () => {
  await expect(through(['{'], jsonLines())).rejects.toHaveProperty('cause.name', 'SyntaxError')
})

test('of several faults in a chunk, the first is reported', async () => {
  const bytes = Buffer.from('1\n{\n123456789\n\xff\n', 'latin1')
  const { found, message } = await outcome([bytes], { maxLength: 5 })
  expect([found, message]).toEqual([[1], expect.stringMatching('^Line 2 is not valid JSON')])
})

test('null is a failure or is left out, but never the end', async () => {
  expect(await outcome(['1\n null\n2\n'])).toEqual({
    found: [1],
    code: 'BAD_ARGUMENT',
    message: expect.stringMatching('^Line 2 holds null.*skipNull')
  })
  expect(await outcome(['null\n1\nnull\n2\nnull'], { skipNull: true })).toEqual({ found: [1, 2] })
})

test('lines that end in CR alone are refused with the mend, which works', async () => {
  expect((await outcome(['{}\r{}\r'])).message).toMatch("set separator: '\\r'")
  expect(await outcome(['{}\r{}\r'], { separator: '\r' })).toEqual({ found: [{}, {}] })
})

test('a JSON document of several lines is told from JSON lines', async () => {
  expect((await outcome(['[\n  1\n]\n'])).message).toMatch('Each line must hold a whole value')
})

test('takes the options of lines', async () => {
  const bytes = Buffer.from('"caf\xe9"\n', 'latin1')
  expect((await outcome([bytes])).message).toMatch('Line 1 is not valid utf-8')
  expect(await outcome([bytes], { encoding: 'latin1' })).toEqual({ found: ['café'] })
  expect(await outcome([bytes], { invalid: 'replace' })).toEqual({ found: ['caf\ufffd'] })
  expect((await outcome(['1\n"long"\n'], { maxLength: 5 })).code).toBe('LIMIT_EXCEEDED')
})

test('a bad option or chunk is named', async () => {
  expect(() => jsonLines({ skipNull: 'yes' })).toThrow('skipNull must be')
  expect(() => jsonLines('utf8')).toThrow('options must be')
  await expect(through([{}], jsonLines())).rejects.toThrow('A chunk for jsonLines must be')
})
