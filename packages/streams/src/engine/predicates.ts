/** Questions about a stream's state. They work on streamx's streams too. */

import { StreamError } from '../base/errors.js'
import type { SideState } from '../types/state.js'
import { isUntouched, lifecycleOf } from './lifecycle.js'

interface Sides {
  _readableState?: SideState | null
  _writableState?: SideState | null
  destroying?: unknown
}

/** True for a stream of this library, streamx, readable-stream or Node core. */
export function isStream(value: unknown): boolean {
  const stream = value as Sides | null | undefined
  return Boolean(stream?._readableState || stream?._writableState)
}

/** True for a stream with streamx's API: one of this library, or of streamx itself. */
export function isStreamx(value: unknown): boolean {
  return isStream(value) && typeof (value as Sides).destroying === 'boolean'
}

/** True from `push(null)` until `end` is emitted. */
export function isEnding(stream: object): boolean {
  return Boolean((stream as Sides)._readableState?.ending)
}

/** True once `end` has been emitted. */
export function isEnded(stream: object): boolean {
  return Boolean((stream as Sides)._readableState?.ended)
}

/** True from `end()` until `finish` is emitted. */
export function isFinishing(stream: object): boolean {
  return Boolean((stream as Sides)._writableState?.ending)
}

/** True once `finish` has been emitted. */
export function isFinished(stream: object): boolean {
  return Boolean((stream as Sides)._writableState?.ended)
}

/** True once the stream has been read, written to or destroyed. Always true for a foreign one. */
export function isDisturbed(stream: object): boolean {
  const life = lifecycleOf(stream)
  return !life || !isUntouched(life)
}

/**
 * The error that the stream was destroyed with, or `null`. With `all`, a plain `destroy()` counts
 * too, as `STREAM_DESTROYED`.
 */
export function getStreamError(stream: object, options?: { all?: boolean }): Error | null {
  const life = lifecycleOf(stream)
  if (life) return options?.all ? life.error : life.failure
  const { _readableState, _writableState } = stream as Sides
  const error = _readableState?.error ?? _writableState?.error ?? null
  return !options?.all && StreamError.isStreamDestroyed(error) ? null : error
}
