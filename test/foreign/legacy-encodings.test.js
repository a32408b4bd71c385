// However bytes in a legacy encoding are cut, `lines` reads what one `TextDecoder` call does.
import { pipelinePromise } from '@x/streams'
import { lines } from '@x/streams/stages'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { decoderFor } from '../../packages/streams/src/stages/lines/decoders.ts'
import { quiet } from '../contract/support.js'

const ENCODINGS = ['gb18030', 'gbk', 'big5', 'euc-jp', 'euc-kr', 'shift_jis', 'iso-2022-jp']
/** Bytes that start, continue and break the long sequences of these encodings. */
const BYTES = [0x81, 0x30, 0x39, 0xfe, 0xff, 0x8f, 0x8e, 0xa1, 0x1b, 0x24, 0x28, 0x42, 0x40, 10, 13]
const piece = fc.array(fc.constantFrom(...BYTES), { maxLength: 3 }).map((list) => Buffer.from(list))
const pieces = fc.array(piece, { maxLength: 10, size: 'max' })

describe.each(ENCODINGS)('%s', (encoding) => {
  test.each([false, true])('in tiny pieces gives the text of the whole; fatal: %s', (fatal) => {
    function check(chunks) {
      const decoder = decoderFor(encoding, fatal)
      let text = ''
      for (const chunk of chunks) if (!decoder.failed) text += decoder.decode(chunk)
      if (!decoder.failed) text += decoder.end()
      const whole = new TextDecoder(encoding).decode(Buffer.concat(chunks))
      expect(text).toBe(fatal ? whole.split('\ufffd')[0] : whole)
      expect(decoder.failed).toBe(fatal && whole.includes('\ufffd'))
    }
    fc.assert(fc.property(pieces, check), { seed: 1, numRuns: 3000 })
  })

  test('gives a line as soon as its ending has come', async () => {
    const [stage, got] = [lines({ encoding }), []]
    stage.on('data', (line) => got.push(line))
    for (const byte of Buffer.from('abc\n1\n'))
      await quiet().then(() => stage.write(Buffer.of(byte)))
    await quiet()
    expect(got).toEqual(['abc', '1'])
  })
})

test('a bad sequence that ends in a tiny chunk is replaced', async () => {
  async function* bytes() {
    for (const part of [[0x81, 0x30, 0x81], [0x41], [10]]) {
      yield await quiet().then(() => Buffer.from(part))
    }
  }
  const stage = lines({ encoding: 'gb18030', invalid: 'replace' })
  const first = async (source) => {
    for await (const line of source) return line
  }
  expect(await pipelinePromise(bytes, stage, first)).toBe('\ufffd0丄')
})
