import { Readable as NodeReadable } from 'node:stream'
import { Readable } from '@x/streams'
import { collect } from '@x/streams/stages'
import { expect, test } from 'vitest'

test('gathers streams and iterables', async () => {
  expect(await collect(Readable.from([1, undefined]))).toEqual([1, undefined])
  expect(await collect(NodeReadable.from([1, 2]))).toEqual([1, 2])
  expect(await collect(new Set([1, 2]))).toEqual([1, 2])
})

test('streams in an array are chunks', async () => {
  const streams = [new Readable(), new Readable()]
  expect((await collect(streams)).map((stream) => streams.indexOf(stream))).toEqual([0, 1])
})

test('rejects when the source fails, closes early or is no source', async () => {
  const error = new Error('lost')
  await expect(collect(new Readable({ read: (done) => done(error) }))).rejects.toBe(error)
  const cutShort = new Readable()
  cutShort.destroy()
  await expect(collect(cutShort)).rejects.toMatchObject({ code: 'PREMATURE_CLOSE' })
  await expect(collect(42)).rejects.toThrow('source must be a readable stream or an iterable')
})
