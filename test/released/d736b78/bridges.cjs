const assert = require('node:assert/strict')
const { createWriteStream, readFileSync } = require('node:fs')
const node = require('node:stream')
const { fromNode, toNode } = require('@x/compat')
const { fromWeb, toWeb } = require('@x/compat/web')
const { pipelinePromise, Readable, StreamError } = require('@x/streams')
const { collect, lines } = require('@x/streams/stages')

async function main() {
  assert.equal(require('@x/streams/errors'), StreamError)
  assert.equal((await import('@x/streams')).Readable, Readable)

  await pipelinePromise(['a', 'b'], fromNode(createWriteStream('out.txt')))
  assert.equal(readFileSync('out.txt', 'utf8'), 'ab')

  const rows = toNode(Readable.from([{ id: 1 }]), { objectMode: true })
  assert.ok(rows instanceof node.Readable)
  assert.deepEqual(await rows.map((row) => row.id).toArray(), [1])

  const body = new Response(toWeb(Readable.from([Buffer.from('one\ntwo')]))).body
  const pair = toWeb(lines())
  assert.deepEqual(Object.keys(pair), ['readable', 'writable'])
  assert.deepEqual(await collect(fromWeb(body.pipeThrough(pair))), ['one', 'two'])

  const seen = []
  const sink = new node.Writable({ write: (chunk, _, done) => done(void seen.push(`${chunk}`)) })
  await node.promises.pipeline(Readable.from(['x']), sink)
  assert.deepEqual(seen, ['x'])
  console.log('done')
}
main()
