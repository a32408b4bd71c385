/** What the stages that end a pipeline share. */
import { pipelinePromise, Readable, type Source, type StageContext } from '../../index.js'
import { StageInput } from '../support/door.js'
import { checkSource, isReadableStream } from '../support/sources.js'

/** The last stage of `pipelinePromise`. It can also be called on a stream or an iterable. */
export type LastStage<In, Result> = (
  source: AsyncIterable<In> | Iterable<In>,
  context?: StageContext
) => Promise<Result>

type Reader<T, Result> = (input: StageInput<T>, signal?: AbortSignal) => Promise<Result>

/** Has `read` read `source`. What is not a pipeline's input gets a pipeline of its own. */
export async function readAsStage<T, Result>(
  source: unknown,
  signal: AbortSignal | undefined,
  read: Reader<T, Result>
): Promise<Result> {
  if (source instanceof StageInput) return read(source, signal)
  checkSource(source, 'source')
  // Given an array of streams, a pipeline would take them for its stages.
  const head: Source = isReadableStream(source) ? source : Readable.from(source)
  const last: LastStage<unknown, Result> = (input, own) => readAsStage(input, own?.signal, read)
  return pipelinePromise(head, last, { signal })
}
