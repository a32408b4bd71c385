/** Which kind a foreign stream is of. Node has more kinds: see `node/kind-of.ts`. */
import { isStream, isStreamx } from '../engine/predicates.js'
import { ClassicStatus } from './kinds/classic.js'
import { LegacyStatus } from './kinds/legacy.js'
import { ForeignStatus } from './kinds/standard.js'
import { StreamxStatus } from './kinds/streamx.js'
import type { AnyStream } from './shape.js'

export function kindOf(stream: AnyStream): new (stream: AnyStream) => ForeignStatus {
  if (!isStream(stream)) return ClassicStatus
  if (isStreamx(stream)) return StreamxStatus
  const state = stream._writableState ?? stream._readableState
  return state?.emitClose && 'closeEmitted' in state ? ForeignStatus : LegacyStatus
}
