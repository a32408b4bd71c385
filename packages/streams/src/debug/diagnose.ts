import type { Stage } from './graph.js'
import type { ReadSnapshot, WriteSnapshot } from './snapshot.js'
import { whyWaitedFor } from './waited-for.js'

/** Why a stage holds the others up. */
export type Cause =
  | 'hook'
  | 'function'
  | 'pushed-nothing'
  | 'output-not-ended'
  | 'corked'
  | 'paused'
  | 'no-reader'
  | 'reader-away'
  | 'not-drained'
  | 'waiting-for-input'

/** The stage that holds the others up. */
export interface Culprit {
  /** Its index in `stages`. */
  stage: number
  /** The name of its class. */
  name: string
  /** Why it holds them up. */
  cause: Cause
  /** The hook that has not called back, such as `_write`, if that is the cause. */
  hook: string | null
  /** The cause in words, and the mend where there is a usual one. */
  reason: string
}

/** Several stages can have a cause at once. The first of these that applies explains the rest. */
const enum Rank {
  /** It does not open or close. */
  Lifecycle,
  /** It pushes back. */
  Backpressure,
  /** It holds chunks, but could take more. */
  Holding,
  /** It has nothing to pass on. */
  Starved
}

type Finding = [rank: Rank, cause: Cause, hook?: string]

const REASONS: Record<Cause, string> = {
  hook: 'has not called back',
  function: 'the function neither asks for input nor yields or returns',
  'pushed-nothing': '_read called back but pushed nothing, and is not called again until a push',
  'output-not-ended':
    'its own final has not ended the output. Use flush in place of final, or push(null) in it',
  corked: 'it is corked',
  paused: 'it is paused',
  'no-reader': 'it has no reader. Add a sink, or call resume() to drop the output',
  'reader-away': 'its reader has not asked for the next chunk',
  'not-drained': 'it is a foreign stream that has not drained',
  'waiting-for-input': 'it is waiting for input'
}

const READER_CAUSES = {
  none: 'no-reader',
  paused: 'paused',
  away: 'reader-away',
  iterator: 'reader-away'
} as const

function hasLiveSource({ sources }: Stage): boolean {
  return [...sources].some(({ state, read }) => state !== 'closed' && read?.progress !== 'done')
}

/** True when there is output, or would be, that nobody takes. */
function isOutputStuck({ progress, reader, hasChunks, awaitsPush, hook }: ReadSnapshot): boolean {
  return progress !== 'done' && reader !== 'ready' && (hasChunks || !(awaitsPush || hook))
}

/** True for a transform that has finished without the built-in `_final`, which ends the output. */
function isLeftOpen({ kind, isTransform, write, read }: Stage): boolean {
  return kind === 'ours' && isTransform && write?.progress === 'done' && read?.progress === 'active'
}

function* examineReads(stage: Stage, read: ReadSnapshot): Generator<Finding> {
  const { reader, hook } = read
  if (isOutputStuck(read)) {
    // A destination that is full, or a function that does not read on, answers for itself.
    const feedsFunction = [...stage.destinations].some(({ kind }) => kind === 'function')
    if (reader === 'blocked' || reader === 'ready' || feedsFunction) return
    const pushesBack = read.isFull || stage.write?.isFull
    yield [pushesBack ? Rank.Backpressure : Rank.Holding, READER_CAUSES[reader]]
  }
  if (read.progress === 'done' || stage.kind === 'function') return

  if (hook) {
    yield [stage.isTransform ? Rank.Holding : Rank.Starved, 'hook', hook]
  } else if (isLeftOpen(stage)) {
    yield [Rank.Holding, 'output-not-ended']
  } else if (read.awaitsPush && !stage.isTransform) {
    yield [Rank.Starved, read.hasReadHook ? 'pushed-nothing' : 'waiting-for-input']
  }
}

function* examineWrites(stage: Stage, write: WriteSnapshot): Generator<Finding> {
  const { read } = stage
  const rank = write.isFull ? Rank.Backpressure : Rank.Holding
  if (write.progress === 'done') return
  if (stage.isTransform && read && isOutputStuck(read) && (read.isFull || !read.hasChunks)) return

  if (write.hook) {
    // A transform that is busy in `_read` holds its writes for that reason.
    if (!(stage.isTransform && read?.hook)) yield [rank, 'hook', write.hook]
  } else if (write.isCorked && write.hasChunks) {
    yield [rank, 'corked']
  } else if (write.hasChunks || write.isFull || write.progress === 'ending') {
    if (stage.kind === 'foreign') yield [rank, 'not-drained']
  } else if (!hasLiveSource(stage)) {
    yield [Rank.Starved, 'waiting-for-input']
  }
}

function* examine(stage: Stage): Generator<Finding> {
  const { state, kind, read, write } = stage
  if (state === 'closed') return
  if (stage.hook || state === 'destroying') {
    const hook = stage.hook ?? write?.hook ?? read?.hook
    if (hook)
      yield kind === 'function' ? [Rank.Lifecycle, 'function'] : [Rank.Lifecycle, 'hook', hook]
    return
  }

  if (kind === 'function') {
    const [input] = [...stage.sources].map((source) => source.read)
    const awaitsInput =
      (input?.reader === 'ready' || input?.reader === 'blocked') && input.progress !== 'done'
    const rank = input?.isFull ? Rank.Backpressure : Rank.Holding
    if ((read?.hook || write?.hook) && !awaitsInput) yield [rank, 'function']
  } else if (write) {
    yield* examineWrites(stage, write)
  }
  if (read) yield* examineReads(stage, read)
}

function hookReason({ stream, read, write }: Stage, hook: string): string {
  const hasPromised = [read, write].some((side) => side?.hook === hook && side.hasPromised)
  const why = hasPromised ? null : whyWaitedFor(stream, hook)
  return `${hook} ${REASONS.hook}${why ? `. ${why}` : ''}`
}

function reasonFor(stage: Stage, cause: Cause, hook: string | null): string {
  const { state, read } = stage
  const reason = hook ? hookReason(stage, hook) : REASONS[cause]
  if (cause === 'reader-away' && read?.reader === 'iterator') {
    return `${reason}. If nobody will ask its iterator again, call return() on that`
  }
  if (state !== 'destroying' || hook === '_destroy') return reason
  const signal = hook ? 'signalOf(stream)' : 'its { signal }'
  return `${reason}. It was destroyed, and cannot close before that: hand ${signal} to what it waits for`
}

/** The stage that holds the others up, of `stages` in the order of the flow. */
export function findCulprit(stages: Stage[], bystanders: Set<Stage>): Culprit | null {
  let best: Finding | null = null
  let index = -1
  for (const [at, stage] of stages.entries()) {
    if (bystanders.has(stage)) continue
    for (const finding of examine(stage)) {
      const [rank] = finding
      // Backpressure spreads upstream from its cause, and hunger downstream.
      const winsTie = rank !== Rank.Starved && at > index
      if (best && (rank > best[0] || (rank === best[0] && !winsTie))) continue
      best = finding
      index = at
    }
  }
  if (!best) return null

  const [rank, cause, hook = null] = best
  if (rank > Rank.Backpressure && stages.some((stage) => stage.isMoving)) return null
  const stage = stages[index]
  return { stage: index, name: stage.name, cause, hook, reason: reasonFor(stage, cause, hook) }
}
