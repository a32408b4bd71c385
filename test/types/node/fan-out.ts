import { createWriteStream } from 'node:fs'
import { pipelinePromise, type Readable, Writable } from '@x/streams'
import { broadcast, collect, forEach, map, route, type Subscriber } from '@x/streams/stages'
import { expectTypeOf } from 'expect-type'

interface Order {
  country: 'de' | 'fr'
  total: number
}
declare const orders: Readable<Order>
declare const texts: Readable<string>

const feed = broadcast<Order>({ overflow: 'dropOldest' })
expectTypeOf(feed.subscribe({ highWaterMark: 0 })).toEqualTypeOf<Subscriber<Order>>()
expectTypeOf(feed.subscribe().dropped).toEqualTypeOf<number>()
expectTypeOf(collect(feed.subscribe())).toEqualTypeOf<Promise<Order[]>>()
await pipelinePromise(orders, feed)
await pipelinePromise(
  feed.subscribe(),
  map((order) => `${order.total}\n`),
  createWriteStream('totals')
)
// @ts-expect-error
await pipelinePromise(texts, feed)
// @ts-expect-error
feed.subscribe({ overflow: 'drop' })

await pipelinePromise(
  orders,
  route(
    (order) => order.country,
    (country, { isReopened }) => {
      expectTypeOf(country).toEqualTypeOf<'de' | 'fr'>()
      expectTypeOf(isReopened).toEqualTypeOf<boolean>()
      return new Writable({ write: (order) => expectTypeOf(order).toEqualTypeOf<Order>() })
    }
  )
)
await pipelinePromise(
  orders,
  map((order) => order.total),
  route(
    (total) => total > 100,
    () => forEach((total) => expectTypeOf(total).toEqualTypeOf<number>())
  )
)
await pipelinePromise(
  texts,
  route(
    (text) => text.slice(0, 1),
    (name) => (name ? createWriteStream(name) : new WritableStream<string>()),
    { maxOpen: 64 }
  )
)

const countryOf = (order: Order): string => order.country
const byCountry = route(countryOf, () => new Writable<Order>())
expectTypeOf(byCountry).toEqualTypeOf<Writable<Order>>()
// @ts-expect-error
await pipelinePromise(texts, byCountry)
// @ts-expect-error
route(countryOf, () => new Writable<string>())
// @ts-expect-error
route(countryOf, async () => new Writable<Order>())
