import type { Transform } from '../../index.js'
import { OBJECT_WEIGHT } from '../support/door.js'
import { LineStage, type LinesOptions } from './line-stage.js'

export type { LinesOptions }

class Lines extends LineStage<string> {
  protected send(lines: string[]): null {
    let longest = 0
    for (let index = 0; index < lines.length; index++)
      longest = Math.max(longest, lines[index].length)
    // Short lines all weigh the same, which spares the queue a look at each.
    this.output.pushBatch(lines, longest < OBJECT_WEIGHT ? OBJECT_WEIGHT : undefined)
    return null
  }
}

/**
 * Splits bytes or text into lines, without their endings: LF, CRLF or CR, unless `separator` names
 * one. Bytes are UTF-8, or UTF-16 if they begin with its mark; the mark is dropped. Invalid bytes
 * and overlong lines fail the stream with their line number.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { collect, lines } from '@x/streams/stages'
 *
 * const found = await pipelinePromise(['one\r', '\ntw', 'o\nthree'], lines(), collect)
 * console.log(found) // ['one', 'two', 'three']
 * ```
 */
export function lines(options?: LinesOptions | null): Transform<Uint8Array | string, string> {
  return new Lines('lines', null, options)
}
