/** What only Node's helpers ask of a stream, and of its `_writableState`. */
import { defineAccessors } from '../base/accessors.js'
import { noop } from '../base/promises.js'
import { type Lifecycle, lifecycleOf } from './lifecycle.js'
import { WriteSide } from './write/write-side.js'

/** What `stream.isErrored` and its kin ask before they look at any state. */
const QUESTIONS: Record<string, (life: Lifecycle) => boolean> = {
  'nodejs.stream.errored': (life) => life.failure !== null,
  'nodejs.stream.destroyed': (life) => life.isDying
}

/**
 * `finished` takes a side that cannot be written to for done, unless callbacks are pending. So the
 * `finish` or the `close` that is still to come counts as one.
 */
function pendingCallbacks(side: WriteSide): number {
  if (side.ended || side.life.isClosed) return 0
  return side.length + Number(side.busy) + Number(!side.acceptsWrites())
}

/** Defines the getters. `prototype` is one that all our streams inherit from. */
export function defineNodeState(prototype: object): void {
  defineAccessors<WriteSide>(WriteSide.prototype, {
    pendingcb: pendingCallbacks,
    finished: (side) => side.ended,
    // Node's `pipe` lets its other destinations go on if the one that it leaves was full.
    needDrain: (side) => side.needsDrain
  })
  for (const [name, answer] of Object.entries(QUESTIONS)) {
    Object.defineProperty(prototype, Symbol.for(name), {
      get(): boolean | undefined {
        const life = lifecycleOf(this)
        return life && answer(life)
      },
      // Node marks a stream that it has destroyed.
      set: noop
    })
  }
}
