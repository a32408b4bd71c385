/** Where the user's code made a pipeline. */

/** V8 turns the frames into text only when `stack` is read. */
export interface CallSite {
  stack?: string
}

const V8Error = Error as unknown as {
  stackTraceLimit: number
  captureStackTrace(site: CallSite, below: unknown): void
}

/** The library's own frames come out of this, however few the program has asked for. */
const FRAMES = 16

/** The calls that led to `callee`. */
export function captureCallSite(callee: unknown): CallSite {
  const site: CallSite = {}
  const limit = V8Error.stackTraceLimit
  V8Error.stackTraceLimit = FRAMES
  V8Error.captureStackTrace(site, callee)
  V8Error.stackTraceLimit = limit
  return site
}

/** The frames of the user's code, one to a line. */
export function formatCallSite({ stack }: CallSite): string {
  const frames = String(stack)
    .split('\n')
    .filter((line) => /^\s+at .*:\d+/.test(line) && !/[ (]node:/.test(line))
  // The first frame is the library's, and shows which folder this copy of it lies in.
  const folder = /at (?:.*? \()?(.*[\\/](?:dist|src)[\\/])/.exec(frames[0])?.[1]
  const own = frames.filter((frame) => !folder || !frame.includes(folder))
  // In a bundle, all lie in one file.
  return (own.length > 0 ? own : frames).join('\n')
}
