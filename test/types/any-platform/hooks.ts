import { type Callback, Duplex, Readable, Transform, Writable } from '@x/streams'
import { expectTypeOf } from 'expect-type'

new Readable<number>({
  highWaterMark: null,
  signal: new AbortController().signal,
  byteLength: (chunk) => chunk * 2,
  async open() {},
  read(done) {
    expectTypeOf(this).toEqualTypeOf<Readable<number>>()
    expectTypeOf(done).toEqualTypeOf<Callback>()
    // @ts-expect-error
    this.push('1')
    // @ts-expect-error
    done('failed')
  }
})

new Writable<string>({
  write(chunk, done) {
    expectTypeOf(chunk).toEqualTypeOf<string>()
    setTimeout(done)
  },
  async writev(batch) {
    expectTypeOf(batch).toEqualTypeOf<string[]>()
  },
  final: (done) => done(null)
})

new Duplex<string, number>({
  byteLengthReadable: (chunk) => chunk,
  byteLengthWritable: (chunk) => chunk.length,
  write(chunk, done) {
    this.push(chunk.length)
    done()
  }
})

new Transform<string, number>({ transform: (chunk, done) => done(null, chunk.length) })
new Transform<string, number>({ transform: (_, done) => setTimeout(done) })
new Transform<string, number>({ transform: async (chunk) => chunk.length, flush: async () => 0 })
new Transform<string, number>({ transform: async (chunk) => (chunk ? 1 : undefined) })
new Transform<string, number>({
  async transform(chunk) {
    expectTypeOf(this).toEqualTypeOf<Transform<string, number>>()
    this.push(chunk.length)
  }
})
// @ts-expect-error
new Transform<string, number>({ transform: (chunk, done) => done(null, chunk) })
// @ts-expect-error
new Transform<string, number>({ transform: async (chunk) => chunk })
// @ts-expect-error
new Transform<string, number>({ flush: async () => 'end' })

// The hooks alone tell the type of the chunks.
expectTypeOf(new Writable({ async write(_: Date) {} })).toEqualTypeOf<Writable<Date>>()
expectTypeOf(new Writable({ async writev(_: Date[]) {} })).toEqualTypeOf<Writable<Date>>()
const measuring = new Transform({
  async transform(chunk: string) {
    return chunk.length
  }
})
expectTypeOf(measuring).toEqualTypeOf<Transform<string, number>>()

// @ts-expect-error
new Writable<string>({ async write(_: number) {} })
// @ts-expect-error
new Writable({ maxBatchSize: '5' })
// @ts-expect-error
new Readable({ async write() {} })
