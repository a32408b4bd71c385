/** Moving chunks from a read side to a write side many at a time, where no user could tell. */

import type { ReadSide } from '../engine/read/read-side.js'
import { Output } from '../engine/states.js'
import { batchingWrite } from '../engine/write/default-writes.js'
import type { WriteSide } from '../engine/write/write-side.js'
import { moveChunks } from '../queue/queue.js'
import { DEFAULT_HIGH_WATER_MARK } from '../queue/weight.js'

/** True when a batch may come at once, whatever it weighs. Limits that the user has set stay. */
export function takesWholeBatches(side: WriteSide): boolean {
  const isLimited = side.highWaterMark !== DEFAULT_HIGH_WATER_MARK || side.maxBatchSize !== null
  return !isLimited && (side.nextHook() === batchingWrite || side.output === Output.Batch)
}

/**
 * Moves what single writes would bring, or a whole batch if the hook wants that. Answers as the
 * last of those writes would, or `undefined` when they have to be made.
 */
export function carry(source: ReadSide, target: WriteSide): boolean | undefined {
  const isPlain =
    target.map === null && target.textEncoding === null && target.weigh === source.weigh
  if (!isPlain || !target.acceptsWrites()) return undefined
  target.expectChunks()
  // A small batch keeps to the mark, or the lead of the stage that made it would add up.
  const isLarge = target.length === 0 || source.buffered > target.highWaterMark
  const isWhole = source.holdsBatch && isLarge && takesWholeBatches(target)
  moveChunks(source, target, isWhole ? Infinity : target.room())
  return target.answerWrite()
}
