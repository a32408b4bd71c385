import type { Stream } from '../classes/stream.js'
import { isFinishAwaited } from './awaits-finish.js'
import { limitRunOut } from './node/run-out.js'
import type { AnyStream } from './shape.js'

/** Lets the input run out instead, if to close would fail Node's `pipeline`. */
export function stopInput(stage: Stream<unknown>): void {
  if (isFinishAwaited(stage)) limitRunOut(stage as unknown as AnyStream)
  else stage.destroy()
}
