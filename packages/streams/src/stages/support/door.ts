/** The one way from the stages into the engine. For all else they use the public classes. */
import { announceFault as announce, delivered as sideDelivered } from '../../engine/delivery.js'
import { lifecycleOf } from '../../engine/lifecycle.js'
import type { ReadSide } from '../../engine/read/read-side.js'
import { contextOf as contextIn, scopeOf, type Watcher } from '../../engine/status.js'
import type { Readable, Stream } from '../../index.js'
import { takesWholeBatches } from '../../pipe/carry.js'
import type { Context } from '../../platform/portable.js'

export { onAbort } from '../../engine/abort.js'
export { HAND_ON } from '../../engine/delivery.js'
export { stopInput } from '../../foreign/portable.js'
export { StageInput } from '../../pipeline/stage-input.js'
export { FIFO } from '../../platform/portable.js'
export { later, nextTurn } from '../../platform/tasks.js'
export { defaultWeight, OBJECT_WEIGHT } from '../../queue/weight.js'
export { currentTurn, now } from '../../schedule/budget.js'
export { CallBudget } from '../../schedule/calls.js'
export { gatherUntilPause } from '../../schedule/gather.js'

/** What a stage may do with its read side. */
export type Output = Pick<
  ReadSide,
  | 'askForRead'
  | 'buffered'
  | 'flowOn'
  | 'hasLoop'
  | 'hasReader'
  | 'hasRoom'
  | 'highWaterMark'
  | 'pushBatch'
  | 'pushOwn'
  | 'stopReadingAhead'
> & { readonly life: { readonly isDying: boolean; readonly fault: Error | null } }

export function outputOf(stream: Pick<Readable, '_readableState'>): Output {
  return stream._readableState as ReadSide
}

/** The one stream that `output` is piped to, if there is just one. */
export function readerOf(output: Output): object | undefined {
  const destinations = (output as ReadSide).outlet?.destinations
  return destinations?.length === 1 ? destinations[0] : undefined
}

/** True when `output` is piped to a sink that writes a whole batch in one call. */
export function feedsBatchSink(output: Output): boolean {
  const reader = readerOf(output)
  const life = reader && lifecycleOf(reader)
  if (!life) return (output as ReadSide).outlet?.wantsBatches() === true
  return !('_transform' in reader) && life.writeSide !== null && takesWholeBatches(life.writeSide)
}

/** Resolves when all that `stream` has pushed has got as far as it will. */
export function delivered(stream: Pick<Readable, '_readableState'>): Promise<void> {
  return sideDelivered(stream._readableState as ReadSide)
}

/** Tells the pipelines of `stream` that `error` came first, whatever fails after it. */
export function announceFault(stream: object, error: Error): void {
  announce(lifecycleOf(stream), error)
}

/** Has a stage that reads `source` by hand hear of a fault there, and hold it up as a pipe would. */
export function followFaults(source: object, reader: Pick<Watcher, 'hearFault' | 'flushed'>): void {
  lifecycleOf(source).watch({ ...reader, hear(): void {} })
}

/** Has the pipeline of `member` count as the inside of `host`. */
export function embed(member: Stream<unknown>, host: object): void {
  const scope = scopeOf(lifecycleOf(member))
  if (scope) scope.host = lifecycleOf(host)
}

const AS_CALLED: Context = { runInAsyncScope: (task, self, value) => task.call(self, value) }

/** The async context in which the pipeline of `stream` was started. Without one, the caller's. */
export function contextOf(stream: object): Context {
  return contextIn(lifecycleOf(stream)) ?? AS_CALLED
}
