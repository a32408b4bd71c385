// tar-stream packs and extracts small entries: tar.js ours|streamx ENTRIES
import { createRequire } from 'node:module'
import type { Readable, Writable } from '@x/streams'
import { compete, timed } from '../harness/contestant.js'

interface Tar {
  pack(): Readable<Buffer> & {
    entry(header: { name: string }, body: Buffer, done: () => void): void
    finalize(): void
  }
  extract(): Writable<Buffer>
}

const [library, entries] = process.argv.slice(2)
const require = createRequire(import.meta.url)
const runtimePath = require.resolve(library === 'ours' ? '@x/streams' : 'streamx')
const runtime: typeof import('@x/streams') = require(runtimePath)
// The alias, without a second install.
require.cache[createRequire(require.resolve('tar-stream')).resolve('streamx')] =
  require.cache[runtimePath]
const tar: Tar = require('tar-stream')
if (!(tar.pack() instanceof runtime.Readable)) throw new Error(`tar-stream is not on ${library}`)

const BODY = Buffer.alloc(100, 'x')

await compete(async (count) => {
  const pack = tar.pack()
  const extract = tar.extract()
  let added = 0
  let bytes = 0
  const add = (): void =>
    added < count ? pack.entry({ name: `file-${added++}` }, BODY, add) : pack.finalize()
  extract.on('entry', (_header: unknown, body: Readable<Buffer>, next: () => void) => {
    body.on('data', (chunk) => {
      bytes += chunk.length
    })
    body.on('end', next)
  })

  const elapsed = await timed(() => {
    add()
    return runtime.pipelinePromise(pack, extract)
  })
  if (bytes !== count * BODY.length) throw new Error(`Only ${bytes} bytes arrived`)
  return elapsed
}, Number(entries))
