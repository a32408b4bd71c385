/** What `toNode` and `toWeb` need of the stream that they are given. */
import { Duplex, getStreamError, isEnded, isFinished, Readable, Writable } from '@x/streams'
import { wrongKind } from './arguments.js'

/** A stream of this library, with the sides that it has. */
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

/** Finds the sides of a stream of this library, and throws for any other value. */
export function sidesOf(stream: unknown): OwnStream {
  if (stream instanceof Writable) return { stream, readable: null, writable: stream }
  if (stream instanceof Duplex) return { stream, readable: stream, writable: stream }
  if (stream instanceof Readable) return { stream, readable: stream, writable: null }
  throw wrongKind('The stream', 'a Readable, Writable or Duplex of @x/streams', stream)
}

/** True when every side has ended or finished. */
export function isComplete({ readable, writable }: OwnStream): boolean {
  return (!readable || isEnded(readable)) && (!writable || isFinished(writable))
}

/** Tells `follower` what has happened to the stream, and what will. Takes over its errors. */
export function follow(own: OwnStream, follower: Follower): void {
  const stream = own.stream as Duplex
  const end = (): void => follower.end()
  const finish = (): void => follower.finish()
  const reportedAtClose = (): void => {}
  const close = (): void => {
    stream.off('end', end).off('finish', finish).off('error', reportedAtClose).off('close', close)
    follower.close(getStreamError(stream))
  }

  if (!getStreamError(stream)) {
    if (isEnded(stream)) end()
    if (isFinished(stream)) finish()
  }
  if (stream.destroyed) close()
  else stream.on('end', end).on('finish', finish).on('error', reportedAtClose).on('close', close)
}

/**
 * Returns a function that asks for chunks: they go to `deliver` until that returns false. The
 * stream is left untouched until the first call.
 */
export function pullFrom(stream: Readable, deliver: (chunk: unknown) => boolean): () => void {
  let listening = false
  let wanted = false
  let delivering = false

  function drain(): void {
    if (delivering) return
    delivering = true
    try {
      while (wanted) {
        const chunk = stream.read()
        if (chunk === null) return
        // `deliver` may ask again before it returns.
        wanted = false
        if (deliver(chunk)) wanted = true
      }
    } finally {
      delivering = false
    }
  }

  return (): void => {
    if (!listening && !stream.destroying) {
      listening = true
      stream.on('readable', drain).once('close', () => stream.off('readable', drain))
    }
    wanted = true
    drain()
  }
}
