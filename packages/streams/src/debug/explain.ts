import { checkStream } from './check.js'
import { findCulprit } from './diagnose.js'
import { bystandersAmong, stagesAround } from './graph.js'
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
  checkStream(stream, 'explain')
  return explainPipeline([stream])
}

/** The report on `streams`, and on all that pipes connect to them. */
export function explainPipeline(streams: object[]): Report {
  const stages = stagesAround(streams)
  return makeReport(stages, findCulprit(stages, bystandersAmong(stages, streams)))
}
