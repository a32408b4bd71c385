/** Effect's `Stream`, which moves arrays. Each array is written joined. */
import { createReadStream } from 'node:fs'
import * as Chunk from 'effect/Chunk'
import * as Effect from 'effect/Effect'
import * as Stream from 'effect/Stream'
import { withOutput } from '../files.js'
import type { JobKit } from '../kit.js'
import * as steps from '../steps.js'

function linesOf(path: string): Stream.Stream<string, unknown> {
  const file = createReadStream(path, 'utf8')
  return Stream.splitLines(Stream.fromAsyncIterable<string, unknown>(file, (error) => error))
}

/** Folds array by array, which is much quicker than `Stream.runFold` on the items. */
function toSum(
  add: typeof steps.addTotal,
  values: Stream.Stream<number, unknown>
): Promise<number> {
  return Effect.runPromise(
    Stream.runFold(Stream.chunks(values), 0, (sum, chunk) => Chunk.reduce(chunk, sum, add))
  )
}

function toFile(output: string, texts: Stream.Stream<string, unknown>): Promise<void> {
  return withOutput(output, (write) =>
    Effect.runPromise(
      Stream.runForEachChunk(texts, (chunk) =>
        Effect.promise(() => write(Chunk.toReadonlyArray(chunk)))
      )
    )
  )
}

export const kit: JobKit = {
  convert: (log, output) => toFile(output, Stream.map(linesOf(log), steps.numbering())),

  grep: (log) =>
    toSum(
      steps.addLength,
      linesOf(log).pipe(Stream.filter(steps.isError), Stream.map(steps.lengthOf))
    ),

  ndjson: (orders, output) =>
    toFile(
      output,
      linesOf(orders).pipe(
        Stream.map(steps.parseOrder),
        Stream.filter(steps.isAbroad),
        Stream.map(steps.formatOrder)
      )
    ),

  rows: (orders) =>
    toSum(
      steps.addTotal,
      Stream.fromIterable(orders).pipe(
        Stream.map(steps.totalOf),
        Stream.filter(steps.isLarge),
        Stream.map(steps.withShipping)
      )
    )
}
