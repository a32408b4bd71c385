import type { ChunkOf, Source } from '../../index.js'
import type { StageInput } from '../support/door.js'
import { readAsStage } from './last-stage.js'

interface Collect {
  <S extends Source>(source: S): Promise<Array<ChunkOf<S>>>
  /** Only a type: it tells `pipelinePromise` that the result is an array of its chunks. */
  readonly gathersChunks?: true
}

async function gather<T>(input: StageInput<T>): Promise<T[]> {
  const chunks: T[] = []
  for await (const batch of input.batches()) for (const chunk of batch) chunks.push(chunk)
  return chunks
}

/**
 * Reads a stream or an iterable to its end, and resolves to all of its chunks. It also serves as
 * the last stage of `pipelinePromise`.
 *
 * @example
 * ```ts
 * import { Readable } from '@x/streams'
 * import { collect } from '@x/streams/stages'
 *
 * console.log(await collect(Readable.from([1, 2, 3]))) // [1, 2, 3]
 * ```
 */
export const collect: Collect = async <S extends Source>(source: S) => {
  return readAsStage(source, undefined, gather<ChunkOf<S>>)
}
