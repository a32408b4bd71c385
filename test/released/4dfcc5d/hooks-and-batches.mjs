import assert from 'node:assert/strict'
import { once } from 'node:events'
import { Stream } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { pipelinePromise, Readable, signalOf, Transform, Writable } from '@x/streams'
import { collect } from '@x/streams/stages'

const written = []
await pipelinePromise(
  [{ n: 1 }, { n: 2 }],
  new Transform({ transform: ({ n }) => n * 2 }),
  new Transform({ transformv: (numbers) => numbers.map(String) }),
  new Writable({ write: (text, _encoding, callback) => callback(void written.push(text)) })
)
assert.deepEqual(written, ['2', '4'])

const source = new Readable({ read() {} })
source.pushv([1, 2, 3, null])
assert.deepEqual(await collect(source.iterator({ batches: true })), [[1, 2, 3]])
assert.deepEqual([source instanceof Stream, source.readableObjectMode], [true, true])

const frames = new Readable()
frames.push(Buffer.from('ab'))
await once(frames, 'readable')
assert.equal(frames.read(3), null)
frames.push(Buffer.from('cd'))
assert.equal(String(frames.read(3)), 'abc')

const hourly = new Readable({
  async read() {
    setImmediate(() => this.destroy())
    await sleep(3_600_000, null, { signal: signalOf(this) })
  }
})
await once(hourly.resume(), 'close')

const shared = Readable.from([1, 2])
const heard = []
shared.on('data', (chunk) => heard.push(chunk))
assert.deepEqual([await collect(shared), heard].map(String), ['1,2', '1,2'])
console.log('done')
