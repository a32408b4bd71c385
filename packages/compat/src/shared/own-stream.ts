/** What `toNode` and `toWeb` need of the stream that they are given. */
import {
  type Duplex,
  getStreamError,
  isEnded,
  isFinished,
  isFinishing,
  isStreamx,
  type Readable,
  type Writable
} from '@x/streams'
import { wrongKind } from './arguments.js'

/** A stream with streamx's API that yields `T`: ours, a second copy's, or streamx's own. */
export interface Yielding<T> extends AsyncIterable<T> {
  readonly destroying: boolean
}

/** A stream with streamx's API that takes `T`. */
export interface Taking<T> {
  readonly destroying: boolean
  _writev(batch: T[], done: never): unknown
}

/** Such a stream, with the sides that it has. Only what streamx has too may be used of it. */
export interface OwnStream {
  stream: Readable | Writable
  readable: Readable | null
  writable: Writable | Duplex | null
}

/** Learns how a stream ends. `error` is `null` unless the stream failed. */
export interface Follower {
  end(): void
  finish(): void
  close(error: Error | null): void
}

/** Finds the sides of a stream with streamx's API, and throws for any other value. */
export function sidesOf(value: unknown): OwnStream {
  if (!isStreamx(value)) {
    throw wrongKind('The stream', 'a Readable, Writable or Duplex of @x/streams or streamx', value)
  }
  const stream = value as Duplex
  return {
    stream,
    readable: stream._readableState ? stream : null,
    writable: stream._writableState ? stream : null
  }
}

/** True when every side has ended or finished. */
export function isComplete({ readable, writable }: OwnStream): boolean {
  return (!readable || isEnded(readable)) && (!writable || isFinished(writable))
}

/** True for a transform that has ended its output before its input, as `take` does. */
export function hasHadEnough({ stream }: OwnStream): boolean {
  return '_transform' in stream && isEnded(stream) && !isFinishing(stream) && !isFinished(stream)
}

/** Tells `follower` what has happened to the stream, and what will. Takes over its errors. */
export function follow(own: OwnStream, follower: Follower): void {
  const stream = own.stream as Duplex
  // streamx tells of an error in `_destroy` by the event alone.
  let emitted: Error | null = null
  const end = (): void => follower.end()
  const finish = (): void => follower.finish()
  const keepError = (error: Error): void => {
    emitted = error
  }
  const close = (): void => {
    stream.off('end', end).off('finish', finish).off('error', keepError).off('close', close)
    follower.close(getStreamError(stream) ?? emitted)
  }

  if (!getStreamError(stream)) {
    if (isEnded(stream)) end()
    if (isFinished(stream)) finish()
  }
  if (stream.destroyed) close()
  else stream.on('end', end).on('finish', finish).on('error', keepError).on('close', close)
}
