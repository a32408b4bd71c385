/** What differs by platform about foreign streams. In Node, `node.ts` takes this file's place. */
import type { AnyStream } from './shape.js'

export { ForeignDestination } from './destination.js'
export { kindOf } from './kind-of.js'

/** True for the standard output and error streams, which are never ended or destroyed. */
export function isStdio(_stream: object): boolean {
  return false
}

/** Stops what feeds a stage whose output has ended. A pipe does when its destination closes. */
export function stopInput(stage: AnyStream): void {
  stage.destroy?.()
}
