import type { Stream } from '../classes/stream.js'

/** Stops what feeds a stage whose output has ended. A pipe does when its destination closes. */
export function stopInput(stage: Stream<unknown>): void {
  stage.destroy()
}
