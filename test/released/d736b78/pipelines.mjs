import assert from 'node:assert/strict'
import { createReadStream, createWriteStream } from 'node:fs'
import { createGunzip, createGzip } from 'node:zlib'
import { drained, pipeline, pipelinePromise, Readable, Writable } from '@x/streams'
import { explain } from '@x/streams/debug'
import { collect, lines } from '@x/streams/stages'

await pipelinePromise(['INFO a\nWARN', ' b\n'], createGzip(), createWriteStream('app.log.gz'))
const warnings = await pipelinePromise(
  createReadStream('app.log.gz'),
  createGunzip(),
  lines(),
  async function* (source) {
    for await (const line of source) if (line.startsWith('WARN')) yield line
  },
  collect,
  { signal: new AbortController().signal }
)
assert.deepEqual(warnings, ['WARN b'])

const written = []
const log = new Writable({ write: async (line) => void written.push(line) })
await pipelinePromise(['first'], log, { end: false })
await drained(log)
assert.equal(await new Promise((then) => Readable.from(['second']).pipe(log, then)), null)
assert.deepEqual(written, ['first', 'second'])

const endless = new Readable({
  async read() {
    this.push(1)
  }
})
const first = await pipelinePromise(endless, async (source) => {
  for await (const chunk of source) return chunk
})
assert.deepEqual([first, endless.destroyed], [1, true])

const full = new Error('disk full')
const failing = new Writable({ write: (_chunk, done) => done(full) })
assert.equal(await new Promise((then) => pipeline([Readable.from([1]), failing], then)), full)
await assert.rejects(pipelinePromise([1], 5), { code: 'BAD_ARGUMENT' })

const idle = new Readable()
const cut = pipelinePromise(idle, new Writable())
idle.destroy()
await assert.rejects(cut, { code: 'PREMATURE_CLOSE' })

class Upload extends Writable {
  _write(_line, _done) {}
}
const source = Readable.from([1, 2, 3])
const upload = pipeline(source, new Upload())
while (!upload._writableState.busy) await new Promise(setImmediate)
const { name, cause, hook } = explain(source).culprit
assert.deepEqual([name, cause, hook], ['Upload', 'hook', '_write'])
console.log('done')
