import { Readable as NodeReadable } from 'node:stream'
import { Duplex, Readable } from '@x/streams'
import { collect, merge } from '@x/streams/stages'
import legacy from 'readable-stream-2'
import streamx from 'streamx'
import { expect, test } from 'vitest'
import { closed, counter, turn } from '../support/streams.js'
import { range, rest } from './support.js'

test('takes streams of any library and iterables, and keeps the order of each', async () => {
  const old = new legacy.PassThrough({ objectMode: true })
  for (const item of range(50, 400)) old.write(item)
  old.end()
  async function* generate() {
    yield* range(50, 300)
  }
  const all = await collect(
    merge(
      range(50),
      NodeReadable.from(range(50, 100)),
      streamx.Readable.from(range(50, 200)),
      generate(),
      old
    )
  )
  for (const first of [0, 100, 200, 300, 400]) {
    expect(all.filter((item) => item >= first && item < first + 100)).toEqual(range(50, first))
  }
})

test('no sources make an empty stream', async () => {
  expect(await collect(merge())).toEqual([])
})

test.each([
  ['fast', () => {}],
  ['slow', turn]
])('endless sources share a %s reader, and a silent one holds nobody up', async (_name, wait) => {
  const sources = range(3).map((index) => counter({ map: () => index }))
  const shares = [0, 0, 0]
  let total = 0
  for await (const index of merge(new Readable(), ...sources)) {
    shares[index]++
    if (++total === 3000) break
    await wait()
  }
  expect(Math.min(...shares)).toBeGreaterThan(800)
  expect(sources.map((source) => source.destroyed)).toEqual([true, true, true])
})

test('reads nothing until asked, and little for a stalled reader', async () => {
  const source = counter()
  const merged = merge(source, counter())
  await rest()
  expect(source.reads).toBe(0)
  merged.read()
  await rest()
  expect(source.reads).toBeLessThan(40)
})

test('a source that fails destroys all, even before the first read', async () => {
  const [failing, ours, nodes] = [new Readable(), new Readable(), new NodeReadable({ read() {} })]
  const merged = merge(failing, ours, nodes)
  const error = new Error('lost')
  failing.destroy(error)
  expect(await closed(merged)).toBe(error)
  await rest()
  expect([ours.errored, nodes.errored]).toEqual([error, error])
})

test('a source that closes early is no clean end', async () => {
  const source = new Readable()
  const all = collect(merge([1], source))
  source.destroy()
  await expect(all).rejects.toMatchObject({ code: 'PREMATURE_CLOSE' })
})

test('a duplex that has been read stays open for writing', async () => {
  const duplex = new Duplex()
  duplex.push(null)
  await collect(merge(duplex))
  expect(duplex.writable).toBe(true)
})
