/** Streams that stand for the functions in a pipeline. */
import { badArgument } from './arguments.js'
import { feedLater } from './engine/feed.js'
import { lifecycleOf } from './engine/lifecycle.js'
import type { ReadSide } from './engine/read-side.js'
import { Readable } from './readable.js'
import type { Stream } from './stream.js'
import type { StageFunction } from './types/stages.js'
import { Writable } from './writable.js'

/** What a function in a pipeline reads. If it leaves its loop, the pipeline sees to the source. */
export class StageInput<T> implements AsyncIterable<T> {
  constructor(private readonly source: Readable<T>) {}

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return this.source.iterator({ destroyOnReturn: false })
  }

  /** Arrays of the chunks that are there. */
  batches(): AsyncIterableIterator<T[]> {
    return this.source.iterator({ destroyOnReturn: false, batches: true })
  }
}

/** Returns what calls `stage` on `source`, with a signal that aborts when `stream` is destroyed. */
function bind(
  stage: StageFunction<unknown, unknown>,
  source: Readable,
  stream: Stream
): () => unknown {
  // Bare has no AbortController.
  const controller = globalThis.AbortController && new AbortController()
  stream._predestroy = (): void => controller?.abort(stream.errored ?? undefined)
  // From now on: the function may take its time before it starts a loop, or between two.
  const release = (source._readableState as ReadSide).holdForLoop()
  lifecycleOf(stream).watch({ hear: (event) => event === 'close' && release() })
  const input = new StageInput(source)
  return () => stage(input, { signal: controller?.signal })
}

/** A stream of what the generator function `stage`, at `index`, makes of `source`. */
export function streamFor(
  stage: StageFunction<unknown, unknown>,
  source: Readable,
  index: number
): Readable {
  const stream = new Readable()
  const call = bind(stage, source, stream)
  feedLater(stream._readableState as ReadSide, () => {
    const output = call() as Partial<AsyncIterable<unknown>> | undefined
    if (output?.[Symbol.asyncIterator]) return output
    // The pipeline fails with the cause, so a rejection would only crash the process.
    Promise.resolve(output).catch(() => {})
    throw badArgument(`The result of stage ${index + 1}`, 'an async iterable', output)
  })
  return stream
}

/** A stream that finishes when the async function `stage` is done with `source`. */
export function sinkFor(
  stage: StageFunction<unknown, unknown>,
  source: Readable,
  onResult?: (result: unknown) => void
): Writable {
  const stream = new Writable()
  const call = bind(stage, source, stream)
  stream._final = async (): Promise<void> => onResult?.(await call())
  return stream.end()
}
