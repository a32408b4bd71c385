import { isStream, StreamError } from '../index.js'
import { findCulprit } from './diagnose.js'
import { stagesAround } from './graph.js'
import { makeReport, type Report } from './report.js'

/**
 * Follows the pipes of `stream` both ways, and reports each stage, which one holds the rest up, and
 * why. The report is plain data that prints as a table. It changes nothing in the streams.
 *
 * @example
 * ```ts
 * import { Readable, Writable } from '@x/streams'
 * import { explain } from '@x/streams/debug'
 *
 * const sink = new Writable({ write(_chunk, _done) {} })
 * Readable.from([1, 2, 3]).pipe(sink)
 * setTimeout(() => console.log(explain(sink)), 100) // … _write has not called back.
 * ```
 */
export function explain(stream: object): Report {
  // An HTTP request or response that is written to has no state of a stream.
  const { on, write } = Object(stream)
  if (!isStream(stream) && !(typeof on === 'function' && typeof write === 'function')) {
    const got = stream === null ? 'null' : typeof stream
    throw StreamError.BAD_ARGUMENT(`The argument of explain must be a stream, got ${got}`)
  }
  return explainPipeline([stream])
}

/** The report on `streams`, and on all that pipes connect to them. */
export function explainPipeline(streams: object[]): Report {
  const stages = stagesAround(streams)
  return makeReport(stages, findCulprit(stages))
}
