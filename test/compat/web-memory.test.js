import { fromWeb, toWeb } from '@x/compat/web'
import { Readable } from '@x/streams'
import { describe, expect, test } from 'vitest'
import { toArray } from '../support/streams.js'

const memory = () => Uint8Array.from({ length: 64 }, (_, i) => i).buffer
const bytesOf = (view) => [...new Uint8Array(view.buffer, view.byteOffset, view.byteLength)]

const crossings = {
  'a reader of toWeb': (chunk) => toArray(toWeb(Readable.from([chunk]))),
  'a Web stream behind fromWeb': (chunk) => {
    const { readable, writable } = new TransformStream()
    fromWeb(writable).end(chunk)
    return toArray(readable)
  }
}

describe.each(Object.entries(crossings))('%s', (_name, cross) => {
  test.each([
    ['a Buffer from the pool', Buffer.from('a')],
    ['an empty view', Buffer.from('a').subarray(1)],
    ['the start of an array', new Uint8Array(memory(), 0, 8)],
    ['wider numbers', new Float64Array(memory(), 16, 2)],
    ['a DataView', new DataView(memory(), 5, 3)],
    ['shared memory', new Uint8Array(new SharedArrayBuffer(8), 2, 2).fill(7)]
  ])('sees of %s only its bytes, in the same class', async (_what, chunk) => {
    const [got] = await cross(chunk)
    expect([...new Uint8Array(got.buffer)]).toEqual(bytesOf(chunk))
    expect(Object.getPrototypeOf(got)).toBe(Object.getPrototypeOf(chunk))
  })

  test.each([[Buffer.alloc(9)], [memory()], [{ byteLength: 1 }]])(
    'gets a chunk that hides nothing as it is (%#)',
    async (chunk) => {
      expect((await cross(chunk))[0]).toBe(chunk)
    }
  )
})
