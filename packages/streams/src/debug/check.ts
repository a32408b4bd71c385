import { isStream, StreamError } from '../index.js'

/** Throws unless the argument of the function `caller` is a stream. */
export function checkStream(stream: object, caller: string): void {
  // An HTTP request or response that is written to has no state of a stream.
  const { on, write } = Object(stream)
  if (!isStream(stream) && !(typeof on === 'function' && typeof write === 'function')) {
    const got = stream === null ? 'null' : typeof stream
    throw StreamError.BAD_ARGUMENT(`The argument of ${caller} must be a stream, got ${got}`)
  }
}
