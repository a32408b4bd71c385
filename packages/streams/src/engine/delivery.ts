/** What came before a faulty item passes every later stage before the failure does. */
import { noop } from '../base/promises.js'
import type { ReadSide } from './read/read-side.js'
import { type Status, watchersOf } from './status.js'
import type { WriteSide } from './write/write-side.js'

/**
 * The method of a stream that holds chunks beside its queues. When a stream before it has a fault,
 * and all that came before is written to it, this sends them on. A promise is awaited.
 */
export const HAND_ON: unique symbol = Symbol('handOn')

/** Resolves when all that was pushed has been read, and has got as far as it will. */
export async function delivered(side: ReadSide): Promise<void> {
  await side.emptied()
  await Promise.all(watchersOf(side.life).map((watcher) => watcher.flushed?.()))
}

/** The same for all that was written. Through a transform, it goes on to where the output is read. */
export async function handedOn(side: WriteSide): Promise<void> {
  const { stream, readSide } = side.life
  if (side.corks === 0) await side.drained()
  await Promise.resolve((stream as { [HAND_ON]?(): unknown })[HAND_ON]?.()).catch(noop)
  if (readSide?.hasReader && '_transform' in stream) await delivered(readSide)
}

/** Tells the pipelines of a stream which error came first. */
export function announceFault(status: Status, error: Error): void {
  for (const watcher of watchersOf(status)) watcher.hearFault?.(error)
}

/** Stops the stream's hooks and pushes, and fails it once its output is `delivered`. */
export function failOnceDelivered(side: ReadSide, error: Error): void {
  const { life } = side
  if (life.isDying || life.fault !== null) return
  life.noteFault(error)
  announceFault(life, error)
  delivered(side).then(() => life.fail(error))
}
