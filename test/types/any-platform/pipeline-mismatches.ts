// Every call here has one stage that does not take what the one before yields, or is no stage.
import { pipeline, pipelinePromise, type Readable, type Transform, type Writable } from '@x/streams'

declare const numbers: Readable<number>
declare const mixed: Readable<number | string>
declare const same: Transform<number, number>
declare const trim: Transform<string, string>
declare const words: Writable<string>
declare const sums: Writable<number>
declare const options: { signal: AbortSignal }
declare function done(error: Error | null): void
declare function upper(source: AsyncIterable<string>): AsyncGenerator<string>
declare function spell(source: AsyncIterable<number>): AsyncGenerator<string>
declare function count(source: AsyncIterable<string>): Promise<number>
declare const long: [typeof numbers, ...Four, ...Four]
type Four = [typeof same, typeof same, typeof same, typeof same]

// The last stage.
// @ts-expect-error
pipeline(numbers, words)
// @ts-expect-error
pipeline(numbers, words, done)
// @ts-expect-error
pipeline(numbers, words, options)
// @ts-expect-error
pipeline(numbers, words, options, done)
// @ts-expect-error
pipeline([numbers, words], done)
// @ts-expect-error
pipelinePromise(numbers, words)
// @ts-expect-error
pipelinePromise(numbers, words, options)
// @ts-expect-error
pipelinePromise([numbers, words])

// A middle stage.
// @ts-expect-error
pipeline(numbers, trim, words)
// @ts-expect-error
pipeline(numbers, trim, words, done)
// @ts-expect-error
pipeline(numbers, trim, words, options)
// @ts-expect-error
pipeline(numbers, trim, words, options, done)
// @ts-expect-error
pipeline([numbers, trim, words], done)
// @ts-expect-error
pipelinePromise(numbers, trim, words)
// @ts-expect-error
pipelinePromise(numbers, trim, words, options)
// @ts-expect-error
pipelinePromise([numbers, trim, words])

// In a long pipeline.
// @ts-expect-error
pipeline(...long, trim, words)
// @ts-expect-error
pipeline(...long, trim, words, done)
// @ts-expect-error
pipeline(...long, trim, words, options)
// @ts-expect-error
pipeline(...long, trim, words, options, done)
// @ts-expect-error
pipeline([...long, trim, words], done)
// @ts-expect-error
pipelinePromise(...long, trim, words)
// @ts-expect-error
pipelinePromise(...long, trim, words, options)
// @ts-expect-error
pipelinePromise([...long, trim, words])
// @ts-expect-error
pipeline(...long, words)
// @ts-expect-error
pipelinePromise(...long, words)

// At each length.
// @ts-expect-error
pipeline(numbers, same, words)
// @ts-expect-error
pipelinePromise(numbers, same, words)
// @ts-expect-error
pipeline(numbers, same, same, words)
// @ts-expect-error
pipelinePromise(numbers, same, same, words)
// @ts-expect-error
pipeline(numbers, same, same, same, words)
// @ts-expect-error
pipelinePromise(numbers, same, same, same, words)
// @ts-expect-error
pipeline(numbers, same, same, same, same, words)
// @ts-expect-error
pipelinePromise(numbers, same, same, same, same, words)
// @ts-expect-error
pipeline(numbers, same, same, same, same, same, words)
// @ts-expect-error
pipelinePromise(numbers, same, same, same, same, same, words)
// @ts-expect-error
pipeline(numbers, same, same, same, same, same, same, words)
// @ts-expect-error
pipelinePromise(numbers, same, same, same, same, same, same, words)

// A stage that takes only some of the chunks.
// @ts-expect-error
pipeline(mixed, words)
// @ts-expect-error
pipeline(mixed, trim, words)
// @ts-expect-error
pipelinePromise(mixed, trim, words)
// @ts-expect-error
pipelinePromise([mixed, trim, words])
// @ts-expect-error
pipelinePromise(numbers, {} as Transform<number, number | string>, words)
// @ts-expect-error
pipelinePromise(numbers, {} as Transform<number, number | string>, trim, words)

// Iterables and functions.
// @ts-expect-error
pipelinePromise([1, 2], words)
// @ts-expect-error
pipelinePromise(new Uint8Array(1), sums)
// @ts-expect-error
pipelinePromise(numbers, upper, words)
// @ts-expect-error
pipelinePromise(numbers, spell, sums)
// @ts-expect-error
pipelinePromise(numbers, count)
// @ts-expect-error
pipelinePromise([numbers, count])
// @ts-expect-error
pipelinePromise(...long, upper, words)
// @ts-expect-error
pipelinePromise(...long, count)
// @ts-expect-error
pipelinePromise(numbers, (source) => spell(source), sums)

// Things in the wrong place.
// @ts-expect-error
pipeline(numbers)
// @ts-expect-error
pipeline(words, words)
// @ts-expect-error
pipeline(numbers, numbers)
// @ts-expect-error
pipeline(numbers, sums, sums)
// @ts-expect-error
pipeline(numbers, 5, sums)
// @ts-expect-error
pipeline(numbers, spell, count, done)
// @ts-expect-error
pipeline([numbers, spell, count], done)
// @ts-expect-error
pipeline(...long, spell, count, done)
// @ts-expect-error
pipelinePromise(numbers, spell)
// @ts-expect-error
pipelinePromise(numbers, sums, done)
// @ts-expect-error
pipelinePromise(numbers, sums, { end: 'no' })
// @ts-expect-error
pipelinePromise([1, 2].map(Number))
