import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { store } from '../../examples/chunk-store/store.ts'
import { counter } from '../support/streams.js'
import { outputOf } from './run.js'

let root
beforeEach(() => {
  root = fs.mkdtempSync(join(tmpdir(), 'chunk-store-test-'))
})
afterEach(() => fs.rmSync(root, { recursive: true }))

test('writes chunks of one size, the last one shorter', async () => {
  const parts = [7, 250, 3].map((size) => randomBytes(size))
  const files = await store(parts, join(root, 'upload'), { chunkSize: 100 })
  const chunks = files.map((file) => fs.readFileSync(file))
  expect(chunks.map((chunk) => chunk.length)).toEqual([100, 100, 60])
  expect(Buffer.concat(chunks)).toEqual(Buffer.concat(parts))
})

test.each([
  ['an abort', (controller) => controller.abort(), 'aborted'],
  ['a source that fails', (_controller, source) => source.destroy(new Error('lost')), 'lost']
])('%s in the middle of a write removes every chunk', async (_name, stop, message) => {
  const controller = new AbortController()
  const source = counter({ map: () => Buffer.alloc(100) })
  const folder = join(root, 'upload')
  const stored = store(source, folder, { chunkSize: 4096, signal: controller.signal })
  await vi.waitUntil(() => fs.existsSync(join(folder, '00000003')), {
    timeout: 20_000,
    interval: 1
  })
  stop(controller, source)
  await expect(stored).rejects.toThrow(message)
  expect(fs.readdirSync(root)).toEqual([])
})

test('leaves a folder that it did not make alone', async () => {
  fs.writeFileSync(join(root, 'earlier'), '')
  await expect(store(['a'], root, { chunkSize: 1 })).rejects.toMatchObject({ code: 'EEXIST' })
  expect(fs.readdirSync(root)).toEqual(['earlier'])
})

test('the program runs', async () => {
  expect(await outputOf('chunk-store')).toBe(
    'Stored 16 chunks\nThe second upload failed: ABORTED\nLeft in the store: whole\n'
  )
})
