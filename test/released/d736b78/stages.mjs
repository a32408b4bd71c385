import assert from 'node:assert/strict'
import { once } from 'node:events'
import { pipelinePromise } from '@x/streams'
import {
  batch,
  collect,
  compose,
  fixedChunks,
  lines,
  mapConcurrent,
  merge,
  nagle
} from '@x/streams/stages'

const through = (chunks, stage) => pipelinePromise(chunks, stage, collect)

assert.deepEqual(await through(['a\r', '\nb\rc'], lines()), ['a', 'b', 'c'])
assert.deepEqual(await through([Uint8Array.of(0x80)], lines({ encoding: 'windows-1252' })), ['€'])
await assert.rejects(through(['too long\n'], lines({ maxLength: 3 })), { code: 'LIMIT_EXCEEDED' })

assert.deepEqual((await through(['abc', 'de'], fixedChunks(2))).map(String), ['ab', 'cd', 'e'])

const packets = nagle({ mtu: 1400, wait: 1 })
packets.write('a')
packets.write('b')
assert.equal(String((await once(packets, 'data'))[0]), 'ab')

const bodies = []
const batches = batch({ batchSize: 2, maxBatchSize: 5, encoder: (ids) => ids.join('') })
batches.on('data', (body) => bodies.push(body)).pause()
for (let id = 0; id < 8; id++) batches.write(id)
batches.resume()
await batches.flush()
assert.deepEqual(bodies, ['01234', '567'])

const double = mapConcurrent(async (n, { signal }) => !signal.aborted && n * 2, { concurrency: 2 })
assert.deepEqual(await through([1, 2, 3], double), [2, 4, 6])

const merged = await collect(merge([1, 2, 3], new Set(['a', 'b'])))
assert.deepEqual([merged.filter(Number.isInteger), merged.length], [[1, 2, 3], 5])

async function* parse(texts) {
  for await (const text of texts) yield JSON.parse(text)
}
assert.deepEqual(await through(['1\n2\n'], compose(lines(), parse, batch())), [[1, 2]])
console.log('done')
