import { type ChunkOf, pipelinePromise, Readable, type Source, Writable } from '../index.js'
import { checkSource, isReadableStream } from './support/sources.js'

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
export async function collect<S extends Source>(source: S): Promise<Array<ChunkOf<S>>> {
  checkSource(source, 'source')
  const chunks: Array<ChunkOf<S>> = []
  const sink = new Writable<unknown>({
    write(chunk, done): void {
      chunks.push(chunk as ChunkOf<S>)
      done()
    }
  })
  // Given an array of streams, a pipeline would take them for its stages.
  await pipelinePromise<Source>(isReadableStream(source) ? source : Readable.from(source), sink)
  return chunks
}
