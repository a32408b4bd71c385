// The built packages as Jest's jsdom runs them: in a realm of their own, to which all of Node's
// bytes are foreign, and with many of Node's globals hidden.
import { createWriteStream, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as node from 'node:stream'
import vm from 'node:vm'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { quiet } from '../contract/support.js'

const SHOWN = {
  Buffer,
  process,
  setTimeout,
  clearTimeout,
  queueMicrotask,
  AbortController,
  AbortSignal
}

/** `pick` gets the path of a module of ours for Node, and gives the one to load. */
function newRealm(pick) {
  const context = vm.createContext({ ...SHOWN })
  const modules = new Map()
  function load(name, from) {
    const require = createRequire(from)
    if (isBuiltin(name)) return require(name)
    const path = name.startsWith('@x/streams') ? pick(require.resolve(name)) : require.resolve(name)
    if (!modules.has(path)) {
      const module = { exports: {} }
      modules.set(path, module)
      const code = readFileSync(path, 'utf8')
      const run = vm.compileFunction(code, ['module', 'exports', 'require'], {
        parsingContext: context
      })
      run(module, module.exports, (inner) => load(inner, path))
    }
    return modules.get(path).exports
  }
  const names = ['@x/streams', '@x/streams/stages', '@x/compat']
  return Object.assign({}, ...names.map((name) => load(name, import.meta.url)))
}

const texts = (chunks) => Array.from(chunks, (chunk) => `${chunk}`)

describe.each([
  ['for Node', (path) => path],
  ['for browsers', (path) => path.replace(/dist(.)(\w+\.cjs)$/, 'dist$1portable$1$2')]
])('the build %s', (build, pick) => {
  const x = newRealm(pick)

  test('reads bytes by size', async () => {
    const stream = x.Readable.from([Buffer.from('abc'), Buffer.from('def')])
    stream.read(0)
    await quiet()
    expect(texts([stream.read(2), stream.read(3)])).toEqual(['ab', 'cde'])
  })

  test('cuts buffers into buffers', async () => {
    const blocks = await x.pipelinePromise([Buffer.from('abcde')], x.fixedChunks(2), x.collect)
    expect(texts(blocks)).toEqual(['ab', 'cd', 'e'])
  })

  test.each([
    ['utf8', Buffer.from('é\nb')],
    ['utf8', new Uint8Array(Buffer.from('é\nb')).buffer],
    ['latin1', Buffer.from('é\nb', 'latin1')],
    ['utf16le', Buffer.from('é\nb', 'utf16le')],
    ['windows-1252', Buffer.from('é\nb', 'latin1')]
  ])('splits lines in %s', async (encoding, bytes) => {
    expect(texts(await x.pipelinePromise([bytes], x.lines({ encoding }), x.collect))).toEqual([
      'é',
      'b'
    ])
  })

  test('bridges both ways', async () => {
    const echo = x.fromNode(new node.PassThrough({ allowHalfOpen: false }))
    const sink = new node.PassThrough()
    await node.promises.pipeline(x.toNode(echo.end(Buffer.from('ab'))), sink)
    await quiet()
    expect(`${sink.read()}`).toBe('ab')
  })

  test('gives a Web reader views of their own memory', async () => {
    const views = [Buffer.from('ab'), new DataView(new ArrayBuffer(8), 2, 3)]
    const sizes = []
    for await (const view of x.toWeb(x.Readable.from(views))) sizes.push(view.buffer.byteLength)
    expect(sizes).toEqual([2, 3])
  })

  test('joins small writes to a file', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'realm-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const file = createWriteStream(join(folder, 'file'))
    const write = vi.spyOn(file, 'write')
    const sink = build === 'for Node' ? file : x.fromNode(file)
    await x.pipelinePromise(Array(100).fill(Buffer.from('a')), sink)
    expect(file.bytesWritten).toBe(100)
    expect(write.mock.calls.length).toBeLessThan(20)
  })
})
