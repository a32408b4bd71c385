import { execFileSync } from 'node:child_process'
import { createReadStream, createWriteStream } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pipeline as nodePipeline } from 'node:stream/promises'
import { createGunzip, createGzip } from 'node:zlib'
import { afterAll, expect, test } from 'vitest'
import { filesIn, folderWith, numbers, readAll } from './support.js'

const require = createRequire(import.meta.url)
const { realStreamxFiles } = require('./alias.cjs')
const { Readable, Writable, pipelinePromise } = require('@x/streams')
const tar = require('tar-stream')

const FILES = {
  'empty.txt': '',
  'one-block.txt': 'x'.repeat(512),
  'large.txt': numbers(200_000).join('\n'),
  [`${'long-name/'.repeat(15)}file.txt`]: 'Grüße, 世界',
  ...Object.fromEntries(numbers(100).map((index) => [`many/${index}.txt`, `file ${index}`]))
}

afterAll(() => expect(realStreamxFiles()).toEqual([]))

async function fill(pack) {
  const folder = folderWith(FILES)
  for (const [name, text] of Object.entries(FILES)) {
    const entry = pack.entry({ name, size: Buffer.byteLength(text) })
    await pipelinePromise(createReadStream(join(folder, name)), entry)
  }
  pack.finalize()
}

async function entriesOf(extract) {
  const found = {}
  for await (const entry of extract) {
    expect(entry).toBeInstanceOf(Readable)
    const text = Buffer.concat(await readAll(entry)).toString()
    if (entry.header.type === 'file') found[entry.header.name.replace('./', '')] = text
  }
  return found
}

test('tar-stream is built on our classes', () => {
  expect(tar.pack()).toBeInstanceOf(Readable)
  expect(tar.extract()).toBeInstanceOf(Writable)
})

test("the system's tar reads what it packs", async () => {
  const archive = join(folderWith(), 'files.tgz')
  const pack = tar.pack()
  await Promise.all([fill(pack), pipelinePromise(pack, createGzip(), createWriteStream(archive))])

  const target = folderWith()
  execFileSync('tar', ['-xzf', archive, '-C', target])
  expect(filesIn(target)).toEqual(FILES)
})

test("it extracts what the system's tar packs, in a pipeline of Node's", async () => {
  const archive = join(folderWith(), 'files.tgz')
  execFileSync('tar', ['-czf', archive, '-C', folderWith(FILES), '.'], {
    // Or macOS adds entries of its own.
    env: { ...process.env, COPYFILE_DISABLE: '1' }
  })

  const extract = tar.extract()
  const [found] = await Promise.all([
    entriesOf(extract),
    nodePipeline(createReadStream(archive), createGunzip(), extract)
  ])
  expect(found).toEqual(FILES)
})

test('it extracts what it packs', async () => {
  const pack = tar.pack()
  const [found] = await Promise.all([entriesOf(pack.pipe(tar.extract())), fill(pack)])
  expect(found).toEqual(FILES)
})

test('an archive that is cut off fails the pipeline', async () => {
  const pack = tar.pack()
  pack.entry({ name: 'large.txt' }, FILES['large.txt'])
  pack.finalize()
  const start = Buffer.concat(await readAll(pack)).subarray(0, 5000)

  const extract = tar.extract().on('entry', (_header, body, next) => {
    body.on('error', () => {})
    body.on('end', next).resume()
  })
  await expect(pipelinePromise([start], extract)).rejects.toThrow('Unexpected end of data')
})
