/**
 * Node's `pipeline` succeeds only if every stage takes all its input, and destroys them all if one
 * closes before that. So a stage that has ended its output early drops the rest of its input.
 */
import { lifecycleOf } from '../../engine/lifecycle.js'
import { isFinishAwaited } from '../../platform/portable.js'
import { destinationsOf, writeQueueOf } from '../flow.js'
import { hasReader, watched } from '../kinds/standard.js'
import type { AnyStream } from '../shape.js'
import { kindOf } from './kind-of.js'

/** How long the source has to end, once all after the stage is done. */
const GRACE_MS = 250
const POLL_MS = 25

function pipedTo(stream: AnyStream): AnyStream[] {
  const life = lifecycleOf(stream)
  if (!life) return destinationsOf(stream)
  return (life.readSide?.outlet?.destinations ?? []) as AnyStream[]
}

/** True when it is read by a loop or a listener, which may feed streams that cannot be found. */
function isReadByHand(stream: AnyStream): boolean {
  const life = lifecycleOf(stream)
  return life ? life.readSide?.hasReader === true : hasReader(stream)
}

/** What tells that all from `stage` on is done; `null` if that cannot be known. */
function followOutput(stage: AnyStream): (() => boolean) | null {
  const streams = new Set([stage])
  const checks: Array<() => boolean> = []
  for (const stream of streams) {
    const destinations = pipedTo(stream)
    const isLast = destinations.length === 0
    if (isLast && isReadByHand(stream)) return null
    for (const destination of destinations) streams.add(destination)
    checks.push((): boolean => {
      const { isDying, isEnded, isFinished } =
        lifecycleOf(stream) ?? watched.get(stream) ?? new (kindOf(stream))(stream)
      // A last one that nobody ends is not Node's to destroy.
      return isDying || (isLast ? isFinished || !writeQueueOf(stream).isEnding : isEnded)
    })
  }
  return () => checks.every((isDone) => isDone())
}

/** Destroys `stage` if its input goes on and on, but never while that could cut what comes after. */
export function limitRunOut(stage: AnyStream): void {
  const isDelivered = followOutput(stage)
  if (!isDelivered) return
  const poll = (): void => {
    timer = isDelivered() ? setTimeout(giveUp, GRACE_MS) : setTimeout(poll, POLL_MS)
  }
  const giveUp = (): unknown => stage.writableEnded || stage.destroy?.()
  let timer = setTimeout(poll, POLL_MS)
  stage.on('close', () => clearTimeout(timer))
}

/** Stops what feeds `stage`, or lets it run out if to close would fail Node's `pipeline`. */
export function stopInput(stage: AnyStream): void {
  if (isFinishAwaited(stage)) limitRunOut(stage)
  else stage.destroy?.()
}
