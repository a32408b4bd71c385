import { pipelinePromise, Writable } from '@x/streams'
import { collect, jsonLines, lines, map } from '@x/streams/stages'
import { describe, expect, test } from 'vitest'
import { closed, turn } from '../support/streams.js'
import { writeSlowly } from './slow-ends.js'
import { range, through } from './support.js'

describe.each([
  ['lines', lines, String],
  ['jsonLines', jsonLines, Number]
])('%s', (_name, stage, toChunk) => {
  const good = `${range(100).join('\n')}\n`
  const expected = range(100).map(toChunk)

  test('gives a slice of input as one batch', async () => {
    const batches = []
    await pipelinePromise([good], stage(), new Writable({ writev: (all) => batches.push(all) }))
    expect(batches).toEqual([expected])
  })

  test.each([
    ['a stray byte', [Buffer.from(`${good}\xff\n1\n`, 'latin1')], 'Line 101 is not valid'],
    ['a cut-off character', [good, Uint8Array.of(0xc3)], 'Line 101 is not valid'],
    ['a long line', [`${good}123456789\n1\n`], 'Line 101 is longer'],
    ['a chunk of another kind', [good, 42, '1\n'], 'must be bytes or a string']
  ])('a slow sink writes all that came before %s', async (_fault, chunks, text) => {
    const outcome = { found: expected, message: expect.stringContaining(text) }
    expect(await writeSlowly(chunks, stage({ maxLength: 8 }))).toEqual(outcome)
    const same = map((chunk) => chunk)
    expect(await writeSlowly(chunks, stage({ maxLength: 8 }), same)).toEqual(outcome)
  })

  test('an abort does not wait for that, and the first error stands', async () => {
    const controller = new AbortController()
    const splitter = stage({ signal: controller.signal, maxLength: 8 }).pause()
    splitter.write(`${good}123456789\n`)
    await turn()
    controller.abort()
    expect((await closed(splitter)).code).toBe('LIMIT_EXCEEDED')
  })

  test('keeps the order of small, large and mixed chunks', async () => {
    const numbers = range(60_000)
    const whole = numbers.join('\n')
    const sizes = [3, 0, 70_000, 1, 2047, 2048, 65_536, 5, 5, 65_530, 9]
    const splitter = stage()
    for (let start = 0, index = 0; start < whole.length; index++) {
      const text = whole.slice(start, start + sizes[index % sizes.length])
      const bytes = new TextEncoder().encode(text)
      splitter.write([bytes, Buffer.from(text), text, text, bytes.buffer][index % 5])
      start += text.length
    }
    expect(await collect(splitter.end())).toEqual(numbers.map(toChunk))
  })
})

test('a slow sink writes the values before a line that is no JSON', async () => {
  const { found, message } = await writeSlowly([`${range(100).join('\n')}\n{\n`], jsonLines())
  expect([found, message]).toEqual([range(100), expect.stringMatching('^Line 101')])
})

test('records arrive whatever they say of their byteLength', async () => {
  const text = '{"byteLength":1e999}\n{"byteLength":-1}\n{"byteLength":"x"}\n'.repeat(50)
  expect((await through([text, text], jsonLines())).length).toBe(300)
})

test('a huge chunk that gives no output lets the event loop turn', async () => {
  let hasTurned = false
  const stage = jsonLines().resume()
  const written = new Promise((resolve) => stage.write('\n'.repeat(2e7), () => resolve(hasTurned)))
  setImmediate(() => {
    hasTurned = true
  })
  expect(await written).toBe(true)
})
