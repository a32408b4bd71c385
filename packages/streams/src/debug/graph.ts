import { asJunction, junctionOf, junctionPipes } from './fan-out.js'
import { foreignPipes, snapshotForeign } from './foreign.js'
import { enginePipes, snapshotOurs } from './internals.js'
import type { Snapshot } from './snapshot.js'

/** A stream and its neighbours. */
export interface Stage extends Snapshot {
  stream: object
  sources: Set<Stage>
  destinations: Set<Stage>
}

function discover(starts: object[]): Stage[] {
  const stages = new Map<object, Stage>()
  const stageFor = (stream: object): Stage => {
    const stage = stages.get(stream) ?? {
      ...asJunction(stream, snapshotOurs(stream) ?? snapshotForeign(stream)),
      stream,
      sources: new Set(),
      destinations: new Set()
    }
    stages.set(stream, stage)
    return stage
  }

  for (const start of starts) stageFor(start)
  // The loop also visits the streams that it adds.
  for (const stream of stages.keys()) {
    for (const pipe of [
      ...enginePipes(stream),
      ...foreignPipes(stream),
      ...junctionPipes(stream)
    ]) {
      const [from, to] = pipe.map(stageFor)
      from.destinations.add(to)
      to.sources.add(from)
    }
  }
  return [...stages.values()]
}

/** All streams that pipes connect to `starts`, each after its sources. */
export function stagesAround(starts: object[]): Stage[] {
  const all = discover(starts)
  const ordered = new Set(all.filter((stage) => stage.sources.size === 0))
  for (;;) {
    for (const stage of ordered) {
      for (const next of stage.destinations) {
        if ([...next.sources].every((source) => ordered.has(source))) ordered.add(next)
      }
    }
    const left = all.filter((stage) => !ordered.has(stage))
    if (left.length === 0) return [...ordered]
    // A loop, as from a socket back to itself, starts at the stream whose sides are independent.
    ordered.add(left.find((stage) => stage.read && stage.write && !stage.isTransform) ?? left[0])
  }
}

function downstreamOf(first: Stage): Stage[] {
  const reached = new Set([first])
  for (const { destinations } of reached) for (const next of destinations) reached.add(next)
  return [...reached]
}

/**
 * The stages in branches of a fan-out that hold nobody else up. A branch matters if the fan-out
 * waits for it, or if one of `starts` is in it. Where none does, all are of interest.
 */
export function bystandersAmong(stages: Stage[], starts: object[]): Set<Stage> {
  const bystanders = stages.flatMap(({ stream, destinations }) => {
    const junction = junctionOf(stream)
    if (!junction.awaited) return []
    const ofInterest = new Set([...junction.awaited, ...starts])
    const branches = [...destinations].map(downstreamOf)
    const others = branches.filter((branch) => !branch.some((each) => ofInterest.has(each.stream)))
    return others.length < branches.length ? others.flat() : []
  })
  return new Set(bystanders)
}
