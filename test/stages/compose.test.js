import { createGunzip, createGzip } from 'node:zlib'
import { Duplex, PassThrough, pipelinePromise, Transform } from '@x/streams'
import { batch, collect, compose, lines } from '@x/streams/stages'
import { expect, test } from 'vitest'
import { closed, counter } from '../support/streams.js'
import { range, rest, through } from './support.js'

async function* shout(texts) {
  for await (const text of texts) yield text.toUpperCase()
}

test('joins our stages, foreign ones, functions and other compositions', async () => {
  const stage = compose(
    compose(createGzip(), createGunzip()),
    lines(),
    shout,
    batch({ batchSize: 2 })
  )
  expect(stage).toBeInstanceOf(Duplex)
  expect(await through(['a\nb', '\nc'], stage)).toEqual([['A', 'B'], ['C']])
})

test('carries a long stream in order', async () => {
  const items = range(5000)
  expect(await through(items, compose(new PassThrough(), new PassThrough()))).toEqual(items)
})

test('a failure inside, in a flush too, fails the whole and all its stages', async () => {
  const error = new Error('inside')
  const other = new PassThrough()
  const stage = compose(new Transform({ flush: (done) => done(error) }), other)
  await expect(through([1], stage)).rejects.toBe(error)
  expect(other.destroyed).toBe(true)
})

test.each([
  ['unused', () => {}],
  ['backpressured', (stage) => counter().pipe(stage, () => {})],
  ['ending', (stage) => range(40).map((item) => stage.write(item)) && stage.end()]
])('destroying one that is %s closes its stages first', async (_name, use) => {
  const inner = [new PassThrough(), new PassThrough()]
  const stage = compose(...inner)
  use(stage)
  await rest()
  stage.destroy()
  expect(await closed(stage)).toBeUndefined()
  expect(inner.map((each) => each.destroyed)).toEqual([true, true])
})

test('a stage that has had enough stops an endless source', async () => {
  async function* firstTwo(items) {
    for await (const item of items) {
      yield item
      if (item === 1) return
    }
  }
  const source = counter()
  expect(await pipelinePromise(source, compose(firstTwo), collect)).toEqual([0, 1])
  expect(source.destroyed).toBe(true)
})

test('null is refused, and does not end the input', async () => {
  const stage = compose(new PassThrough())
  stage.write(null)
  expect((await closed(stage)).code).toBe('BAD_ARGUMENT')
})
