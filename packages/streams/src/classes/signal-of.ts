import { badArgument } from '../base/arguments.js'
import { StreamError } from '../base/errors.js'
import { controllers, lifecycleOf } from '../engine/lifecycle.js'

/**
 * A signal that aborts when `stream` is destroyed, with its error as the reason. A hook hands it
 * to what it waits for, so that the stream can close.
 *
 * @example
 * ```ts
 * import { setTimeout as sleep } from 'node:timers/promises'
 * import { Readable, signalOf } from '@x/streams'
 *
 * const hourly = new Readable<Date>({
 *   async read() {
 *     this.push(await sleep(3_600_000, new Date(), { signal: signalOf(this) }))
 *   }
 * })
 * hourly.on('close', () => console.log('closed')).resume()
 * setTimeout(() => hourly.destroy(), 10)
 * ```
 */
export function signalOf(stream: { readonly destroying: boolean }): AbortSignal {
  const life = lifecycleOf(Object(stream))
  if (!life) throw badArgument('The stream', 'one of this library', stream)
  const controller = controllers.get(life) ?? new AbortController()
  controllers.set(life, controller)
  if (life.error || life.isClosed) controller.abort(life.error ?? StreamError.STREAM_DESTROYED())
  return controller.signal
}
