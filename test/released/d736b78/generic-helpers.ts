import {
  type ChunkOf,
  type Duplex,
  type DuplexLike,
  PassThrough,
  pipeline,
  pipelinePromise,
  Readable,
  type ReadableLike,
  type Sink,
  type Source,
  type Through,
  Transform,
  type Writable,
  type WritableLike
} from '@x/streams'
import { collect, compose, mapConcurrent, merge } from '@x/streams/stages'

export function copy<S extends Source>(s: S, w: Writable<ChunkOf<S>>): Promise<void>[] {
  return [
    pipelinePromise(s, w),
    pipelinePromise([s, w]),
    pipelinePromise(merge(s, s), w, { end: false }),
    pipelinePromise(Readable.from(s), w)
  ]
}

export function narrower<I extends AsyncIterable<unknown>, R extends ReadableLike>(
  [iterable, stream]: [I, R],
  [first, second]: [Writable<ChunkOf<I>>, WritableLike<ChunkOf<R>>]
): Promise<void>[] {
  return [pipelinePromise(iterable, first), pipelinePromise(stream, second)]
}

export function start<S extends Source, W extends WritableLike<ChunkOf<S>>>(s: S, w: W): W[] {
  return [pipeline(s, w), pipeline(s, w, () => {}), Readable.from(s).pipe(w)]
}

export function run<S extends Source, R>(s: S, sink: Sink<ChunkOf<S>, R>): Promise<R> {
  return pipelinePromise(s, sink)
}

export function convert<S extends Source, Out>(
  s: S,
  stage: Through<ChunkOf<S>, Out>,
  duplex: DuplexLike<ChunkOf<S>, Out>,
  change: (chunk: ChunkOf<S>) => Promise<Out>,
  w: Writable<Out>
): Promise<void>[] {
  return [
    pipelinePromise(s, stage, w),
    pipelinePromise(s, duplex, w),
    pipelinePromise(s, new Transform<ChunkOf<S>, Out>(), w),
    pipelinePromise(s, mapConcurrent(change, { concurrency: 2 }), w)
  ]
}

export function each<S extends Source>(s: S, visit: (chunk: ChunkOf<S>) => void): Promise<void> {
  return pipelinePromise(s, async (chunks) => {
    for await (const chunk of chunks) visit(chunk)
  })
}

export function all<S extends Source>(s: S): Promise<ChunkOf<S>[]>[] {
  return [
    collect(s),
    collect<S>(s),
    pipelinePromise(s, collect),
    pipelinePromise(s, new PassThrough(), collect)
  ]
}

export function inList<W extends Writable<string>>(s: Readable<string>, w: W): Promise<void> {
  return pipelinePromise([s, w])
}

export function join<A, B, C>(first: Through<A, B>, second: Through<B, C>): Duplex<A, C> {
  return compose(first, second)
}

export function mismatch<S extends string[]>(s: S, w: Writable<number>): void {
  // @ts-expect-error: a string is no number
  pipelinePromise(s, w)
}

export const lists: Promise<number[][]> = Promise.all([[1], [2]].map(collect))
export const later: Promise<number[]> = Promise.resolve(Readable.from([1])).then(collect)
