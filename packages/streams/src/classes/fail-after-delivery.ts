import { badArgument } from '../base/arguments.js'
import { asFailure } from '../base/promises.js'
import { failOnceDelivered } from '../engine/delivery.js'
import { lifecycleOf } from '../engine/lifecycle.js'
import type { SideState } from '../types/state.js'

/**
 * Fails `stream` with `error`, but only when what it has pushed has been written by the stages after
 * it. From this call on, its hooks are not called and its pushes are dropped. In a hook, it takes
 * the place of `done(error)`.
 *
 * @example
 * ```ts
 * import { failAfterDelivery, pipelinePromise, Transform, Writable } from '@x/streams'
 *
 * const numbers = new Transform<string, number>({
 *   transform(text) {
 *     if (/^\d+$/.test(text)) this.push(Number(text))
 *     else failAfterDelivery(this, new Error(`${text} is no number`))
 *   }
 * })
 * const print = new Writable({ write: (n: number) => console.log(n) })
 * await pipelinePromise(['1', '2', 'x'], numbers, print).catch(console.error) // 1, 2, the error
 * ```
 */
export function failAfterDelivery(stream: { _readableState: SideState }, error: Error): void {
  const side = lifecycleOf(Object(stream))?.readSide
  if (!side) throw badArgument('The stream', 'a readable one of this library', stream)
  failOnceDelivered(side, asFailure(error))
}
