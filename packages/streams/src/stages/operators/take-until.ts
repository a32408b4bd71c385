import type { Transform } from '../../index.js'
import { mustBe } from '../support/checks.js'
import { onAbort } from '../support/door.js'
import type { StageOptions } from '../support/stage.js'
import { Take } from './take.js'

class TakeUntil<T> extends Take<T> {
  constructor(signal: AbortSignal, options: StageOptions | null | undefined) {
    super(signal.aborted ? 0 : Infinity, options)
    const stop = (): void => {
      this.left = 0
      this.finishBatch()
    }
    if (!signal.aborted) this.once('close', onAbort(signal, stop))
  }
}

/**
 * Passes chunks on until `signal` aborts, and then ends, also while its source is idle. The stages
 * after it complete what has passed, and the pipeline succeeds.
 *
 * @example
 * ```ts
 * import { PassThrough, pipelinePromise } from '@x/streams'
 * import { collect, takeUntil } from '@x/streams/stages'
 *
 * const requests = new PassThrough<string>()
 * requests.write('ping')
 * const shutdown = new AbortController()
 * setTimeout(() => shutdown.abort(), 10)
 * console.log(await pipelinePromise(requests, takeUntil(shutdown.signal), collect)) // ['ping']
 * ```
 */
export function takeUntil<T>(signal: AbortSignal, options?: StageOptions | null): Transform<T, T> {
  if (typeof signal?.addEventListener !== 'function')
    throw mustBe('signal', 'an AbortSignal', signal)
  return new TakeUntil<T>(signal, options)
}
