import {
  Duplex,
  drained,
  isBackpressured,
  PassThrough,
  Readable,
  Transform,
  Writable
} from '@x/streams'
import { expectTypeOf } from 'expect-type'

declare const numbers: Readable<number>
declare const words: Writable<string>

expectTypeOf(numbers.read()).toEqualTypeOf<number | null>()
for await (const chunk of numbers) expectTypeOf(chunk).toEqualTypeOf<number>()
for await (const chunk of numbers.iterator({ destroyOnReturn: false })) {
  expectTypeOf(chunk).toEqualTypeOf<number>()
}
numbers.push(1)
numbers.push(null)
// @ts-expect-error
numbers.push('1')
// @ts-expect-error
numbers.unshift('1')

words.write('a', (error) => expectTypeOf(error).toEqualTypeOf<Error | null>())
words.write('61', 'hex')
words.end()
words.end('a', 'utf8', () => {})
// @ts-expect-error
words.write(1)
// @ts-expect-error
words.end(1)
// @ts-expect-error
words.write('a', 'rot13')

// A duplex takes one type and yields another.
const lengths = new Duplex<string, number>()
lengths.write('a')
lengths.push(1)
// @ts-expect-error
lengths.write(1)
// @ts-expect-error
lengths.push('a')

// What `from` yields.
declare const generator: AsyncGenerator<Date>
expectTypeOf(Readable.from([1, 2])).toEqualTypeOf<Readable<number>>()
expectTypeOf(Readable.from(new Set(['a']))).toEqualTypeOf<Readable<string>>()
expectTypeOf(Readable.from(generator)).toEqualTypeOf<Readable<Date>>()
expectTypeOf(Readable.from(numbers)).toEqualTypeOf<Readable<number>>()
expectTypeOf(Readable.from('text')).toEqualTypeOf<Readable<string>>()
expectTypeOf(Readable.from({ id: 1 })).toEqualTypeOf<Readable<{ id: number }>>()
expectTypeOf(Readable.from(new Uint8Array(1)).read()).toExtend<Uint8Array | null>()
expectTypeOf(Readable.deferred(async () => numbers)).toEqualTypeOf<Readable<number>>()

// `pipe` returns its destination, which must take every chunk.
expectTypeOf(numbers.pipe(new Transform<number, string>()).pipe(words)).toEqualTypeOf(words)
numbers.pipe(new Writable<number | string>(), { end: false }, () => {})
numbers.pipe(new Writable(), (error) => expectTypeOf(error).toEqualTypeOf<Error | null>())
numbers.pipe(new PassThrough<number>()).unpipe(words)
// @ts-expect-error
numbers.pipe(words)
// @ts-expect-error
numbers.pipe(words, { end: false })
// @ts-expect-error
new Readable<number | string>().pipe(words)
// @ts-expect-error
new Readable<unknown>().pipe(words)
// @ts-expect-error
numbers.pipe(new Readable<number>())

// Streams stand in for one another as far as their chunks do.
export const anySource: Readable = numbers
export const asSource: Readable<number> = lengths
export const asSink: Writable<string> = lengths
// @ts-expect-error
export const wrongSource: Readable<string> = numbers
// @ts-expect-error
export const wrongSink: Writable<number> = words

expectTypeOf(drained(words)).toEqualTypeOf<Promise<boolean>>()
expectTypeOf(isBackpressured(numbers)).toEqualTypeOf<boolean>()
// @ts-expect-error
drained(numbers)

{
  await using disposed = new Readable<number>()
  disposed.resume()
}
