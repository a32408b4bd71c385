import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { pipelinePromise } from '@x/streams'
import { collect, lines, map } from '@x/streams/stages'

const text = new Blob(['a\nb']).stream()
assert.deepEqual(await pipelinePromise(text, new TextDecoderStream(), lines(), collect), ['a', 'b'])

const log = []
async function* ticks({ signal }) {
  try {
    while (!signal.aborted) yield 'tick'
  } finally {
    log.push('finally')
  }
}
await pipelinePromise(ticks, async (source) => {
  for await (const tick of source) return log.push(tick)
})
await pipelinePromise(['web'], new WritableStream({ write: (chunk) => void log.push(chunk) }))
assert.deepEqual(log, ['tick', 'finally', 'web'])

const shout = (line) => `${line.toUpperCase()};`
const server = createServer((request, response) => {
  pipelinePromise(request, lines(), map(shout), response)
})
await once(server.listen(0, '127.0.0.1'), 'listening')
const url = `http://127.0.0.1:${server.address().port}`
assert.equal(await (await fetch(url, { method: 'POST', body: 'a\nb' })).text(), 'A;B;')
server.close().closeAllConnections()

const stall = `const x = require('@x/streams'); x.pipeline([1], new x.Writable({ write() {} }))`
const watched = spawnSync(process.execPath, ['--require', '@x/streams/watch', '-e', stall])
assert.equal(watched.status, 1)
assert.match(String(watched.stderr), /_write has not called back/)
console.log('done')
