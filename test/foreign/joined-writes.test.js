// A batch goes to a file or a socket as one write, of the bytes that single writes would give.
import { createWriteStream, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as node from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { fromNode } from '@x/compat'
import { pipelinePromise, Readable } from '@x/streams'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { socketPair } from '../compat/helpers.js'

const ENCODINGS = ['utf8', 'utf16le', 'latin1', 'ascii', 'hex', 'base64', 'base64url']
const BATCHES = {
  text: ['abc', 'd', '', 'é€', 'YQ==', 'f0f', '0', '😀'],
  'a split surrogate pair': ['a\ud83d', '\ude00b', '\ud83d', '', '\ude00'],
  'text and bytes': ['ab', Buffer.of(0xe2, 0x82), 'c', Uint8Array.of(0xac), 'de']
}

function newFile(options) {
  const folder = mkdtempSync(join(tmpdir(), 'joined-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return createWriteStream(join(folder, 'file'), options)
}

const bytesOf = (chunks, encoding) =>
  Buffer.concat(chunks.map((chunk) => Buffer.from(chunk, encoding)))

describe.each(Object.entries(BATCHES))('a batch of %s', (_name, chunks) => {
  test.each(ENCODINGS)('is one write to a file in %s', async (encoding) => {
    const file = newFile({ encoding })
    const write = vi.spyOn(file, 'write')
    await pipelinePromise(chunks, file)
    expect(readFileSync(file.path)).toEqual(bytesOf(chunks, encoding))
    expect(write).toHaveBeenCalledOnce()
  })

  test.each(ENCODINGS)('is one write to a socket in %s', async (encoding) => {
    const { near, far } = await socketPair()
    const write = vi.spyOn(near.setDefaultEncoding(encoding), 'write')
    const [received] = await Promise.all([buffer(far), pipelinePromise(chunks, near)])
    expect(received).toEqual(bytesOf(chunks, encoding))
    expect(write).toHaveBeenCalledOnce()
  })

  test.each(ENCODINGS)('keeps its bytes through a bridge in %s', async (encoding) => {
    const file = newFile({ encoding })
    await pipelinePromise(chunks, fromNode(file))
    expect(readFileSync(file.path)).toEqual(bytesOf(chunks, encoding))
  })
})

test('any other sink gets the chunks as they are', async () => {
  const got = []
  const write = (chunk, _encoding, done) => done(null, got.push(String(chunk)))
  await pipelinePromise(['a', 'b', 'c'], new node.Writable({ write }))
  expect(got).toEqual(['a', 'b', 'c'])
})

test('a file refuses a chunk that is no text, as it would alone', async () => {
  await expect(pipelinePromise(['a', 'b', 7], newFile())).rejects.toMatchObject({
    code: 'ERR_INVALID_ARG_TYPE'
  })
})

test.each([
  ['text', 'a'.repeat(1 << 20)],
  ['bytes', Buffer.alloc(1 << 20)]
])('a joined write of %s is bounded in bytes, whatever its weight', async (_name, chunk) => {
  const file = newFile()
  const write = vi.spyOn(file, 'write')
  const source = new Readable({ byteLength: () => 1 })
  source.pushv(Array(20).fill(chunk))
  source.push(null)
  await pipelinePromise(source, file)
  expect(file.bytesWritten).toBe(20 << 20)
  expect(Math.max(...write.mock.calls.map(([part]) => part.length))).toBeLessThanOrEqual(4 << 20)
})
