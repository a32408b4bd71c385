// Hooks that take no callback, and `transformv`.
import {
  type Callback,
  pipelinePromise,
  Readable,
  Transform,
  type TransformCallback,
  Writable
} from '@x/streams'
import { expectTypeOf } from 'expect-type'

interface Row {
  n: number
}
declare const rows: Row[]
declare function insert(row: Row): { changes: number }

new Readable<number>({ open() {}, read() {} })
new Writable<Row>({ write: (row) => insert(row), final() {} })
new Transform<string, string>({ transform: (chunk) => chunk.trim(), flush: () => 'end' })
new Transform<string, string>({ transform: (chunk) => (chunk ? chunk : null) })
new Transform<Row, 'odd' | 'even'>({ transform: ({ n }) => (n % 2 ? 'odd' : 'even') })
// @ts-expect-error
new Transform<string, number>({ transform: (chunk) => chunk.trim() })

// What the hook returns tells the type of the output.
const yieldOf = <In, Out>(_: Transform<In, Out>) => expectTypeOf<{ chunk: Out }>()
type Yields<T> = { chunk: T }
const doubling = new Transform({ transform: ({ n }: Row) => n * 2 })
const testing = new Transform({ transform: ({ n }: Row) => n > 2, flush() {} })
const naming = new Transform({ transform: ({ n }: Row) => (n ? `${n}` : undefined) })
const wrapping = new Transform({ transform: (n: number) => ({ n }) })
const listing = new Transform({ transform: (n: number) => [n] })
const caching = new Transform({ transform: (n: number) => (n ? 'kept' : Promise.resolve('new')) })
yieldOf(doubling).toEqualTypeOf<Yields<number>>()
yieldOf(testing).toEqualTypeOf<Yields<boolean>>()
yieldOf(naming).toEqualTypeOf<Yields<string>>()
yieldOf(wrapping).toEqualTypeOf<Yields<Row>>()
yieldOf(listing).toEqualTypeOf<Yields<number[]>>()
yieldOf(caching).toEqualTypeOf<Yields<string>>()

await pipelinePromise(
  rows,
  new Transform({ transform: ({ n }) => n * 2 }),
  new Transform({ transform: (n) => ({ n }) }),
  new Writable({
    write(row) {
      expectTypeOf(row).toEqualTypeOf<Row>()
      insert(row)
    }
  })
)
// @ts-expect-error
await pipelinePromise(rows, doubling, new Writable<string>())

// One that returns nothing, or takes the callback, does not.
const pushing = new Transform({
  transform(line: string) {
    this.push(line)
  }
})
const pushingLater = new Transform({
  async transform(line: string) {
    this.push(line)
  }
})
const calling = new Transform({ transform: (_: string, done: Callback) => done() })
const timing = new Transform({ transform: (_: string, done) => setTimeout(done) })
const counting = new Transform({
  transform: (_: string, done: TransformCallback<bigint>) => setTimeout(done)
})
yieldOf(pushing).toEqualTypeOf<Yields<string>>()
yieldOf(pushingLater).toEqualTypeOf<Yields<string>>()
yieldOf(calling).toEqualTypeOf<Yields<string>>()
yieldOf(timing).toEqualTypeOf<Yields<string>>()
yieldOf(counting).toEqualTypeOf<Yields<bigint>>()

export class Trimmer extends Transform<string, string> {
  override _transform(chunk: string): string {
    return chunk.trim()
  }
}

// `transformv` gives an array, in any of the three ways.
new Transform<Row, number>({ transformv: (all) => all.map(({ n }) => n) })
new Transform<Row, number>({ transformv: async (all) => all.map(({ n }) => n) })
new Transform<Row, Row>({ transformv: (all, done) => setTimeout(() => done(null, all)) })
// @ts-expect-error
new Transform<Row, number>({ transformv: (all) => all })
// @ts-expect-error
new Transform<Row, number>({ transformv: async (all) => all.length })
// @ts-expect-error
new Transform<Row, number>({ transformv: (all, done) => done(null, all.length) })

await pipelinePromise(
  rows,
  new Transform({ transformv: (all) => all.map(({ n }) => n) }),
  new Transform({ transformv: async (all) => all.map((n) => n.toFixed()) }),
  async (source) => expectTypeOf(source).toEqualTypeOf<AsyncIterable<string>>()
)
