import { createReadStream, createWriteStream } from 'node:fs'
import { pipelinePromise, type Transform, Writable } from '@x/streams'
import { type BlockContext, parallel } from '@x/streams/parallel'
import { filter, jsonLines, map } from '@x/streams/stages'
import { expectTypeOf } from 'expect-type'

interface Order {
  id: number
}
declare const url: URL

// The chunks can be given.
expectTypeOf(parallel<Order, string>(url)).toEqualTypeOf<Transform<Order, string>>()
expectTypeOf(parallel('/a.js')).toEqualTypeOf<Transform<unknown, unknown>>()
expectTypeOf(parallel<Order>(url, { join: true })).toEqualTypeOf<Transform<Order, Uint8Array>>()
expectTypeOf(parallel<Order, Buffer>(url, { join: true })).toEqualTypeOf<Transform<Order, Buffer>>()
pipelinePromise(
  createReadStream('in'),
  parallel(url, { split: 'lines', join: true }),
  createWriteStream('out')
)
pipelinePromise(
  createReadStream('in'),
  parallel<Uint8Array, Order>(url, { split: 'lines' }),
  map((order) => expectTypeOf(order).toEqualTypeOf<Order>()),
  new Writable()
)
// @ts-expect-error
pipelinePromise(['text'], parallel<Order, string>(url), new Writable<string>())
// @ts-expect-error
pipelinePromise([{ id: 1 }], parallel<Order, string>(url), new Writable<number>())
// @ts-expect-error
pipelinePromise([1], parallel(url, { join: true }), new Writable<string>())
// @ts-expect-error
parallel(url, { split: 'words' })

// They can be taken from the module.
const orders = {
  default: ({ data }: BlockContext<{ least: number }>) =>
    [
      jsonLines<Order>(),
      filter((order: Order) => order.id >= data.least),
      map((order: Order) => `${order.id}\n`)
    ] as const
}
type Bytes = Uint8Array | string
const data = { least: 1 }
expectTypeOf(parallel<typeof orders>(url, { data })).toEqualTypeOf<Transform<Bytes, string>>()
expectTypeOf(parallel<typeof orders>(url, { data, join: true })).toEqualTypeOf<
  Transform<Bytes, Uint8Array>
>()
// @ts-expect-error
parallel<typeof orders>(url, { data: { least: '1' } })

const single = { default: async () => map((order: Order) => order.id) }
expectTypeOf(parallel<typeof single>(url)).toEqualTypeOf<Transform<Order, number>>()

const generator = {
  default: () =>
    async function* (source: AsyncIterable<Order>) {
      for await (const { id } of source) yield [id]
    }
}
expectTypeOf(parallel<typeof generator>(url)).toEqualTypeOf<Transform<Order, number[]>>()

// An array that is no tuple does not tell its order.
const loose = { default: () => [jsonLines<Order>(), map((order: Order) => order.id)] }
expectTypeOf(parallel<typeof loose>(url)).toEqualTypeOf<Transform<unknown, unknown>>()
