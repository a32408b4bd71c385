import assert from 'node:assert/strict'
import { once } from 'node:events'
import { drained, isEnded, isStreamx, Readable, Transform, Writable } from '@x/streams'
import { collect } from '@x/streams/stages'

const log = []
class Countdown extends Readable {
  async _open() {
    this.left = 3
  }
  async _read() {
    this.push(this.left > 0 ? this.left-- : null)
  }
  async _destroy() {
    log.push('released')
  }
}
const countdown = new Countdown()
assert.deepEqual(await collect(countdown), [3, 2, 1])
assert.deepEqual(
  [log.splice(0), isEnded(countdown), isStreamx(countdown)],
  [['released'], true, true]
)

const rows = Readable.from(['header', 'a', 'b'])
for await (const _header of rows.iterator({ destroyOnReturn: false })) break
assert.deepEqual(await collect(rows), ['a', 'b'])

const table = new Writable({
  maxBatchSize: 2,
  writev: async (ids) => void log.push(ids),
  final: async () => void log.push('commit')
})
for (const id of [1, 2, 3]) table.write(id)
assert.equal(await drained(table), true)
await once(table.end(), 'close')
assert.deepEqual(log.splice(0), [[1, 2], [3], 'commit'])

const sink = new Writable({ write: async (chunk) => void log.push(chunk) })
sink.end('cafe', 'hex')
const late = await new Promise((resolve) => sink.write('late', resolve))
assert.equal(late.code, 'WRITE_AFTER_END')
await drained(sink)
assert.deepEqual([...log.splice(0)[0]], [0xca, 0xfe])

const odd = new Transform({
  transform: (n, done) => done(null, n % 2 === 1 ? n : null),
  flush: async () => 'end'
})
assert.deepEqual(await collect(Readable.from([1, 2, 3]).pipe(odd)), [1, 3, 'end'])

const text = Readable.from([Uint8Array.of(0xc3), Uint8Array.of(0xa9)]).setEncoding('utf8')
assert.equal((await collect(text)).join(''), 'é')

const [error] = await once(new Readable({ signal: AbortSignal.abort('why') }), 'error')
assert.deepEqual([error.code, error.cause], ['ABORTED', 'why'])
assert.throws(() => new Readable({ highWaterMark: -1 }), { code: 'BAD_ARGUMENT' })
console.log('done')
