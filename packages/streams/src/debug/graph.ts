import { foreignPipes, snapshotForeign } from './foreign.js'
import { enginePipes, snapshotOurs } from './internals.js'
import type { Snapshot } from './snapshot.js'

/** A stream and its neighbours. */
export interface Stage extends Snapshot {
  sources: Set<Stage>
  destinations: Set<Stage>
}

function discover(starts: object[]): Stage[] {
  const stages = new Map<object, Stage>()
  const stageFor = (stream: object): Stage => {
    const stage = stages.get(stream) ?? {
      ...(snapshotOurs(stream) ?? snapshotForeign(stream)),
      sources: new Set(),
      destinations: new Set()
    }
    stages.set(stream, stage)
    return stage
  }

  for (const start of starts) stageFor(start)
  // The loop also visits the streams that it adds.
  for (const stream of stages.keys()) {
    for (const pipe of [...enginePipes(stream), ...foreignPipes(stream)]) {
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
