// What goes in, and what comes out.
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { Readable, StreamError, Transform } from '@x/streams'
import { parallel } from '@x/streams/parallel'
import { collect } from '@x/streams/stages'
import { describe, expect, test } from 'vitest'
import { closed } from '../support/streams.js'
import { GIVEN_STAGES, numbers, onThreads, outcomeOf } from './support.js'

const LINES = { split: 'lines' }
const splitting = ({ lines }) => lines()

test('results come in order, whichever thread is done first', async () => {
  // The first item ends only when a later one has, so they must be on two threads.
  const flag = new Int32Array(new SharedArrayBuffer(4))
  const stage = onThreads(
    ({ map, data, threadId }) =>
      map((n) => {
        if (n === 0) Atomics.wait(data, 0, 0)
        if (n === 2) Atomics.notify(data, 0, Atomics.store(data, 0, 1))
        return { n, threadId }
      }),
    { data: flag }
  )
  expect(stage).toBeInstanceOf(Transform)
  const { chunks, error } = await outcomeOf(numbers(5000), stage)
  expect([chunks.map(({ n }) => n), error]).toEqual([numbers(5000), undefined])
  expect(new Set(chunks.map(({ threadId }) => threadId)).size).toBe(2)
})

test.each([
  ['an array', ({ map, filter }) => [map((n) => n + 1), filter((n) => n > 1)], [2, 3]],
  ['an empty array', () => [], [0, 1, 2]],
  ['a promise', async ({ map }) => map(String), ['0', '1', '2']],
  [
    'a generator function',
    () =>
      async function* (source) {
        for await (const n of source) yield [n]
      },
    [[0], [1], [2]]
  ],
  ['a Web stream', () => new TransformStream(), [0, 1, 2]]
])('the module may return %s', async (_name, make, chunks) => {
  expect(await outcomeOf(numbers(3), onThreads(make))).toEqual({ chunks })
})

test.each([
  ['a path', fileURLToPath(GIVEN_STAGES)],
  ['the text of a URL', GIVEN_STAGES.href]
])('the module may be %s', async (_name, module) => {
  const stage = parallel(module, { data: { source: '() => []' } })
  expect(await outcomeOf([1], stage)).toEqual({ chunks: [1] })
})

test('items are cloned both ways, and a Buffer stays one', async () => {
  const memory = Buffer.alloc(1 << 20, 'ab')
  const items = [
    new Map([[1, new Date(5)]]),
    [[1n]],
    memory.subarray(1, 4),
    Uint8Array.of(1),
    0,
    ''
  ]
  const stage = onThreads(({ map }) => map((item) => [item, Buffer.isBuffer(item)]))
  const [there, back] = await Promise.all([
    outcomeOf(Readable.from(items), stage),
    outcomeOf(
      Readable.from(items),
      onThreads(() => [])
    )
  ])
  expect(there.chunks.map(([, isBuffer]) => isBuffer)).toEqual(items.map(Buffer.isBuffer))
  expect(back.chunks).toStrictEqual(items)
  expect(back.chunks[2].buffer.byteLength).toBe(3)
})

test('firstLine counts items from 1, and each block gets stages of its own', async () => {
  const stage = onThreads(({ map, firstLine }) => map(() => firstLine++))
  expect((await outcomeOf(numbers(3000), stage)).chunks).toEqual(numbers(3001).slice(1))
})

describe("split: 'lines'", () => {
  test('a block is a Buffer of whole lines, and firstLine the number of its first', async () => {
    const text = numbers(400_000).map((n) => `${n + 1}${'\v\x8a'.repeat(n % 3)}\n`)
    const stage = onThreads(({ map, firstLine }) => map((bytes) => [firstLine, `${bytes}`]), LINES)
    const { chunks } = await outcomeOf([Buffer.from(text.join(''))], stage)
    expect(chunks.length).toBeGreaterThan(4)
    expect(chunks.filter(([first, block]) => parseInt(block, 10) !== first)).toEqual([])
    expect(chunks.map(([, block]) => block).join('') === text.join('')).toBe(true)
  })

  test('takes any bytes, and text', async () => {
    const { buffer } = new TextEncoder().encode('b\n')
    const input = ['a\ud83d', '\ude00\n', buffer, new DataView(buffer), '\ud83d']
    const { chunks } = await outcomeOf(input, onThreads(splitting, LINES))
    expect(chunks).toEqual(['a😀', 'b', 'b', '\ufffd'])
  })

  test('a trickle does not wait for a block to fill', async () => {
    const stage = onThreads(splitting, LINES)
    for (const line of ['one', 'two', 'three']) {
      stage.write(Buffer.from(`${line}\n`))
      expect(await once(stage, 'data')).toEqual([line])
    }
    stage.destroy()
    await closed(stage)
  })

  test("the user's buffer is not detached, and is free again when its write is done", async () => {
    const stage = onThreads(splitting, LINES)
    const found = collect(stage)
    const buffer = Buffer.allocUnsafeSlow(3)
    for (const text of ['a\nb', 'bb\n', 'c\nd']) {
      buffer.write(text)
      await new Promise((resolve) => stage.write(buffer, resolve))
    }
    stage.end()
    expect([await found, String(buffer)]).toEqual([['a', 'bbb', 'c', 'd'], 'c\nd'])
  })

  test('a line may be far longer than a block', async () => {
    const long = 'é'.repeat(3_000_000)
    const { chunks } = await outcomeOf([Buffer.from(`a\n${long}\nb`)], onThreads(splitting, LINES))
    expect(chunks.map(({ length }) => length)).toEqual([1, long.length, 1])
  })

  test.each([
    ['letters', 'x'],
    ['bytes that begin no character', 0x80]
  ])('an endless line of %s fails, after the lines before it', async (_name, fill) => {
    function* endless() {
      yield 'a\nb\n'
      for (;;) yield Buffer.alloc(100, fill)
    }
    expect(await outcomeOf(endless, onThreads(splitting, { ...LINES, maxLength: 999 }))).toEqual({
      chunks: ['a', 'b'],
      error: StreamError.LIMIT_EXCEEDED('Line 3 is longer than maxLength, 999 characters')
    })
  })

  test('maxLength counts characters, and neither a mark nor an ending', async () => {
    const bytes = [...Buffer.from('\ufeff東京東京\r\n')].map((byte) => Buffer.of(byte))
    const stage = onThreads(splitting, { ...LINES, maxLength: 4 })
    expect(await outcomeOf(bytes, stage)).toEqual({ chunks: ['東京東京'] })
  })

  test.each([
    ['UTF-16', 'fffe61000a006200'],
    ['UTF-16', 'feff0061'],
    ['UTF-32', 'fffe0000610000000a000000'],
    ['UTF-32', '0000feff0000000a']
  ])('refuses %s that is marked, a byte at a time too: %s', async (encoding, hex) => {
    const bytes = [...Buffer.from(hex, 'hex')].map((byte) => Buffer.of(byte))
    const { chunks, error } = await outcomeOf(bytes, onThreads(splitting, LINES))
    expect([chunks, error.code]).toEqual([[], 'BAD_ARGUMENT'])
    expect(error.message).toMatch(`is ${encoding}, which split: 'lines' cannot cut`)
  })

  test.each([
    [{ encoding: 'utf-16le' }, /encoding must be one that can be cut at LF, got "utf-16le"/],
    [{ encoding: 'iso-2022-jp' }, /encoding must be one that can be cut at LF/],
    [{ separator: ';' }, /separator must be LF or not given, got ";"/]
  ])('refuses lines(%j)', async (data, message) => {
    const stage = onThreads(({ lines, data }) => lines(data), { ...LINES, data })
    const { chunks, error } = await outcomeOf([Buffer.from('a;b\nc', 'utf16le')], stage)
    expect([chunks, error?.message]).toEqual([[], expect.stringMatching(message)])
  })

  test.each([
    ['a CR alone counts for lines()', '1%\r2%\n\xe9', 'Line 3 is not valid utf-8'],
    ['a mark counts only at the start', 'one\n\xff\xfea\0', 'Line 2 is not valid utf-8']
  ])('in a later block too, %s', async (_name, text, message) => {
    const { error } = await outcomeOf([Buffer.from(text, 'latin1')], onThreads(splitting, LINES))
    expect(error?.message).toMatch(message)
  })

  test('refuses a chunk that is no bytes, after the lines before it', async () => {
    const { chunks, error } = await outcomeOf(['a\nb', 5], onThreads(splitting, LINES))
    expect(chunks).toEqual(['a'])
    expect(error.message).toMatch(/must be bytes or a string, got 5/)
  })
})

describe('join', () => {
  test('gives text and bytes as buffers, and no empty one', async () => {
    const items = ['é', Uint8Array.of(65), '', Uint8Array.of(66).buffer, 'c']
    const stage = onThreads(() => [], { join: true })
    const { chunks } = await outcomeOf(Readable.from(items), stage)
    expect(chunks.every((chunk) => Buffer.isBuffer(chunk) && chunk.length > 0)).toBe(true)
    expect(String(Buffer.concat(chunks))).toBe('éABc')
  })

  test('fails at anything else, after what came before', async () => {
    const make = ({ flatMap }) => flatMap(() => ['a', 'b', 5, 'c'])
    const { chunks, error } = await outcomeOf([1, 2], onThreads(make, { join: true }))
    expect(String(Buffer.concat(chunks))).toBe('ab')
    expect(error.message).toMatch('join: true must be text or bytes, got 5')
  })
})

test.each([
  [['./relative.js'], /module must be an absolute path or a URL/],
  [[() => []], /module must be/],
  [[GIVEN_STAGES, 2], /options must be/],
  [[GIVEN_STAGES, { split: 'words' }], /split must be 'lines'/],
  [[GIVEN_STAGES, { join: 'yes' }], /join must be/],
  [[GIVEN_STAGES, { threads: 0 }], /threads must be/],
  [[GIVEN_STAGES, { maxLength: -1 }], /maxLength must be/]
])('refuses the arguments %o', (args, message) => {
  expect(() => parallel(...args)).toThrow(message)
})
