// Runs in a project that has installed us: same-classes.mjs STREAMS [COMPAT]
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const [streams, compat] = process.argv.slice(2)

/** The exports of an entry, once `import` and `require` are known to give the same. */
async function load(specifier) {
  const { default: _, ...imported } = await import(specifier)
  assert.deepEqual(imported, require(specifier))
  return imported
}

const { Duplex, Readable, StreamError, Transform } = await load(streams)
const isOurError = (error) => error instanceof StreamError

assert.equal((await import(streams)).default.Readable, Readable)
assert.equal((await import(`${streams}/errors`)).default, StreamError)
assert.equal(require(`${streams}/errors`), StreamError)
assert.equal(require(`${streams}/package`), require(`${streams}/package.json`))

const { collect, lines, merge } = await load(`${streams}/stages`)
assert.ok(lines() instanceof Transform)
assert.ok(merge() instanceof Readable)

const { explain } = await load(`${streams}/debug`)
assert.throws(() => explain(null), isOurError)
assert.equal(explain(new Readable().pipe(lines())).stages.length, 2)

if (compat) {
  const { fromNode, toNode } = await load(compat)
  assert.ok(fromNode(toNode(new Transform())) instanceof Duplex)
  for (const { fromWeb, toWeb } of [await load(compat), await load(`${compat}/web`)]) {
    const bridged = fromWeb(toWeb(Readable.from([1, 2, 3])))
    assert.ok(bridged instanceof Readable)
    assert.deepEqual(await collect(bridged), [1, 2, 3])
    assert.throws(() => toWeb(null), isOurError)
  }
}
console.log('the same')
