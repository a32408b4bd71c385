import { fixedChunks } from '@x/streams/stages'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cut, cuts, RUNS, range, rest, through } from './support.js'

const size = fc.integer({ min: 1, max: 12 })

function blocksOf(bytes, length) {
  return range(Math.ceil(bytes.length / length)).map((index) =>
    bytes.slice(index * length, (index + 1) * length)
  )
}

test('the chunks do not depend on where the bytes were cut', () =>
  fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 80 }), cuts, size, async (bytes, sizes, length) => {
      expect(await through(cut(bytes, sizes), fixedChunks(length))).toEqual(blocksOf(bytes, length))
    }),
    RUNS
  ))

test('nor on where text was cut, inside a surrogate pair included', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '😀', '\ud83d') })
  return fc.assert(
    fc.asyncProperty(text, cuts, size, async (whole, sizes, length) => {
      const chunks = await through(cut(whole, sizes), fixedChunks(length))
      expect(chunks).toEqual(blocksOf(Buffer.from(whole), length))
    }),
    RUNS
  )
})

test('Buffers come out as Buffers, and chunks within one input are not copied', async () => {
  const input = Buffer.alloc(10, 1)
  const chunks = await through([Buffer.alloc(2), input], fixedChunks(4))
  expect(chunks.map((chunk) => Buffer.isBuffer(chunk))).toEqual([true, true, true])
  expect(chunks.map((chunk) => chunk.buffer === input.buffer)).toEqual([false, true, true])
})

test('takes any view of memory', async () => {
  const { buffer } = Uint8Array.of(1, 2, 3, 4)
  const chunks = await through([new DataView(buffer, 1, 2), buffer], fixedChunks(6))
  expect(chunks).toEqual([Uint8Array.of(2, 3, 1, 2, 3, 4)])
})

test('a huge chunk is cut no faster than it is read', async () => {
  const stage = fixedChunks(1024)
  stage.write(new Uint8Array(1 << 24))
  await rest()
  expect(stage.readableLength).toBe(16384)
})
