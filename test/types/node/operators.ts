// Chunk types go from stage to stage with no annotation, also after Node's streams.
import { createReadStream, createWriteStream } from 'node:fs'
import { createGunzip, createGzip } from 'node:zlib'
import { pipeline, pipelinePromise, Readable, Writable } from '@x/streams'
import {
  batch,
  collect,
  compose,
  drop,
  filter,
  flatMap,
  forEach,
  lines,
  map,
  reduce,
  take
} from '@x/streams/stages'
import { expectTypeOf } from 'expect-type'

type Entry = { kind: 'error'; code: number } | { kind: 'note'; text: string }
declare function parse(line: string): Entry
declare function lookUp(code: number): Promise<string | undefined>
declare const signal: AbortSignal
const file = createReadStream('app.log.gz')

await pipelinePromise(
  file,
  createGunzip(),
  lines(),
  filter((line) => expectTypeOf(line).toEqualTypeOf<string>()),
  map((line) => `${line.trim()}\n`),
  createGzip(),
  createWriteStream('errors.log.gz')
)

// The longest pipeline whose inline functions learn their types.
const total = await pipelinePromise(
  file,
  createGunzip(),
  lines(),
  drop(1),
  map(parse),
  filter((entry): entry is Entry & { kind: 'error' } => entry.kind === 'error'),
  map((entry) => lookUp(entry.code)),
  flatMap((text) => text.split(' ')),
  take(10),
  batch(),
  map((words) => words.length),
  reduce((sum, count) => sum + count, 0),
  { signal }
)
expectTypeOf(total).toEqualTypeOf<number>()

const nothing = pipelinePromise(
  [1, 2],
  flatMap(async function* (n) {
    yield { n }
  }),
  flatMap(async ({ n }) => new Set([n > 1])),
  forEach((flag) => expectTypeOf(flag).toEqualTypeOf<boolean>()),
  { signal }
)
expectTypeOf(nothing).toEqualTypeOf<Promise<void>>()

const counts = await pipelinePromise(
  Readable.from(['a']),
  reduce(async (seen, word) => seen.set(word, word.length), new Map<string, number>())
)
expectTypeOf(counts).toEqualTypeOf<Map<string, number>>()

pipeline(
  file,
  createGunzip(),
  lines(),
  map((line) => line.length),
  new Writable({ write: (size) => expectTypeOf(size).toEqualTypeOf<number>() }),
  (error) => expectTypeOf(error).toEqualTypeOf<Error | null>()
)

await pipelinePromise(
  file,
  lines(),
  new Writable({ write: (line) => expectTypeOf(line).toEqualTypeOf<string>() }),
  { signal }
)

// A predicate that takes anything leaves the type as it is, and a generic guard narrows it.
declare function isPresent<T>(value: T | undefined): value is T
declare const sparse: Array<number | undefined>
await pipelinePromise(
  sparse,
  filter(Boolean),
  filter(isPresent),
  filter((value: unknown) => value !== 1),
  forEach((n) => expectTypeOf(n).toEqualTypeOf<number>())
)

// Inline function stages, after Node's streams and after operators.
await pipelinePromise(
  file,
  createGunzip(),
  lines(),
  async function* (source) {
    expectTypeOf(source).toEqualTypeOf<AsyncIterable<string>>()
    yield 1
  },
  async (source) => expectTypeOf(source).toEqualTypeOf<AsyncIterable<number>>()
)
pipeline(
  file,
  createGunzip(),
  lines(),
  map(parse),
  async function* (source) {
    for await (const entry of source) yield entry.kind
  },
  process.stdout,
  () => {}
)

// Outside a pipeline.
const sizes = Readable.from(['a']).pipe(map((word) => word.length))
expectTypeOf(collect(sizes)).toEqualTypeOf<Promise<number[]>>()
expectTypeOf(collect(filter((n: number) => n > 0))).toEqualTypeOf<Promise<number[]>>()
const composed = compose(
  lines(),
  map((line) => line.length),
  filter((size) => size > 0)
)
expectTypeOf(collect(composed)).toEqualTypeOf<Promise<number[]>>()

const toLength = map((line: string) => line.length)
// @ts-expect-error
await pipelinePromise(file, lines(), toLength, process.stdout)
// @ts-expect-error
await pipelinePromise([1], toLength, forEach(console.log))
// @ts-expect-error
await pipelinePromise([1], take(1), drop(1), new Writable<string>())
