import { lifecycleOf } from '../engine/lifecycle.js'
import type { Status } from '../engine/status.js'
import { type ForeignStatus, watched } from './kinds/standard.js'
import { kindOf } from './portable.js'
import type { AnyStream } from './shape.js'

/** The status of a stream that may be foreign. */
export type AnyStatus = Status &
  Partial<
    Pick<
      ForeignStatus,
      'claim' | 'ignoreErrors' | 'hasStoppedItself' | 'isInputCut' | 'hasAnswered'
    >
  >

/** The status of a foreign stream. Watch it at once: it is only kept current while watched. */
export function foreignStatusOf(stream: AnyStream): ForeignStatus {
  return watched.get(stream) ?? new (kindOf(stream))(stream)
}

/** The status of any stream. */
export function statusOf(stream: AnyStream): AnyStatus {
  return lifecycleOf(stream) ?? foreignStatusOf(stream)
}
