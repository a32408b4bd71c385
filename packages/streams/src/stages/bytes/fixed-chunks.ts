import type { Transform } from '../../index.js'
import { count } from '../support/checks.js'
import { type StageOptions, streamOptions } from '../support/stage.js'
import { BlockStage } from './block-stage.js'

class FixedChunks extends BlockStage {}

/**
 * Re-cuts bytes into chunks of exactly `size`, the last one shorter. A byte is copied once at
 * most: a chunk that lies within one chunk of input is a view of it. Strings count as UTF-8.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { collect, fixedChunks } from '@x/streams/stages'
 *
 * const input = [new Uint8Array(3), new Uint8Array(7)]
 * const chunks = await pipelinePromise(input, fixedChunks(4), collect)
 * console.log(chunks.map((chunk) => chunk.length)) // [4, 4, 2]
 * ```
 */
export function fixedChunks(
  size: number,
  options?: StageOptions | null
): Transform<Uint8Array | string, Uint8Array> {
  return new FixedChunks('fixedChunks', count(size, 'size'), streamOptions(options))
}
