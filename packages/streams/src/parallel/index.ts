import { availableParallelism } from 'node:os'
import { isAbsolute } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Transform } from '../index.js'
import { count, countOrInfinity, mustBe, ofType } from '../stages/support/checks.js'
import { streamOptions } from '../stages/support/stage.js'
import { ItemGatherer } from './input/items.js'
import { LineGatherer } from './input/lines.js'
import { Parallel } from './parallel-stage.js'
import type { InputFor, OptionsFor, OutputFor, ParallelOptions } from './types.js'

export type { BlockContext, ParallelOptions } from './types.js'

/** That of `lines`. */
const DEFAULT_MAX_LENGTH = 64 * 1024 * 1024

function urlOf(module: unknown): string {
  if (typeof module === 'string' && isAbsolute(module)) return pathToFileURL(module).href
  const href = (module as URL | null)?.href ?? module
  if (typeof href === 'string' && URL.canParse(href)) return href
  throw mustBe('module', "an absolute path or a URL: new URL('./x.js', import.meta.url)", module)
}

/**
 * Cuts its input into blocks, runs them on worker threads, and emits the results in order. The
 * default export of `module` returns a stage or an array of stages, anew for each block. The type
 * arguments are the chunks that it takes and gives, or the type of the module.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs'
 * import { resolve } from 'node:path'
 * import { pipelinePromise } from '@x/streams'
 * import { parallel } from '@x/streams/parallel'
 * import { collect } from '@x/streams/stages'
 *
 * writeFileSync(
 *   'squares.mjs',
 *   `import { map } from '@x/streams/stages'
 *    export default () => map((n) => n * n)`
 * )
 * const squares = parallel<number, number>(resolve('squares.mjs'))
 * console.log(await pipelinePromise([1, 2, 3], squares, collect)) // [1, 4, 9]
 * ```
 */
export function parallel<In = unknown, Out extends Uint8Array = Uint8Array>(
  module: URL | string,
  options: OptionsFor<In> & { join: true }
): Transform<InputFor<In>, Out>
export function parallel<In = unknown, Out = OutputFor<In>>(
  module: URL | string,
  options?: OptionsFor<In> | null
): Transform<InputFor<In>, Out>
export function parallel(module: URL | string, options?: ParallelOptions | null): Transform {
  const stream = streamOptions(options)
  const split = options?.split ?? null
  if (split !== null && split !== 'lines') throw mustBe('split', "'lines'", split)
  const maxLength = countOrInfinity(options?.maxLength ?? DEFAULT_MAX_LENGTH, 'maxLength')
  const threads = count(options?.threads ?? availableParallelism(), 'threads')
  const setup = {
    module: urlOf(module),
    data: options?.data,
    splitsLines: split !== null,
    joins: ofType(options?.join ?? false, 'join', 'boolean')
  }
  const input = setup.splitsLines ? new LineGatherer(maxLength) : new ItemGatherer()
  return new Parallel(input, threads, setup, stream)
}
