import assert from 'node:assert/strict'
import { pipelinePromise, Readable, Writable } from '@x/streams'
import {
  collect,
  drop,
  filter,
  flatMap,
  forEach,
  jsonLines,
  lines,
  map,
  reduce,
  take
} from '@x/streams/stages'

const sizes = await pipelinePromise(
  ['heading', 'a bb', '', 'ccc dddd'],
  drop(1),
  flatMap((line) => line.split(' ')),
  filter(Boolean),
  map(async (word) => word.length),
  take(3),
  collect
)
assert.deepEqual(sizes, [1, 2, 3])

const sum = reduce((soFar, n) => soFar + n, 0)
assert.equal(await pipelinePromise([1, 2, 3], sum), 6)
assert.equal(await sum(Readable.from([4, 5])), 9)
assert.equal(await sum([6]), 6)

const seen = []
const note = forEach(async (item) => seen.push(item))
assert.equal(await pipelinePromise(['a'], note), undefined)
await note(new Set(['b']))
assert.deepEqual(seen.splice(0), ['a', 'b'])

// Each is a function, which a function of one's own can hand its input to.
assert.equal(await pipelinePromise([1, 2], async (source) => (await collect(source)).length), 2)
assert.equal(await pipelinePromise([1, 2], (source, context) => sum(source, context)), 3)
assert.deepEqual(await Promise.all([[1], [2]].map(collect)), [[1], [2]])

const records = lines({ separator: '\0', invalid: 'replace' })
const bytes = Uint8Array.of(0x61, 0, 0xff)
assert.deepEqual(await pipelinePromise([bytes], records, collect), ['a', '\ufffd'])

const table = new Writable({ write: (row) => void seen.push(row) })
await assert.rejects(pipelinePromise(['1\n\nnull\nbad\n'], jsonLines({ skipNull: true }), table), {
  code: 'BAD_ARGUMENT',
  message: /^Line 4 is not valid JSON/
})
assert.deepEqual(seen, [1])
console.log('done')
