/** What has to hold when a program has come to rest. */
import { getEventListeners } from 'node:events'
import { idsOf, isPrefix, isSame, mapWritable } from './chunks.js'

const OWN_CODES = ['PREMATURE_CLOSE', 'ABORTED', 'STREAM_DESTROYED']

/** True when nothing that the program did may keep `probe` from succeeding. */
function isSafe({ run, group }) {
  // Once the trunk's pipe is gone, a branch may be the last destination of its source.
  const { keepsOpen, from } = run.trunk.at(-1).inlet
  if (run.hasUnpiped || (keepsOpen && from.outlets.length > 1)) return run.harmed.length === 0
  return run.harmed.every((harmed) => harmed.group !== 0 && harmed.group !== group)
}

/** The chunks that had to go along `edge`, as the hook at its end sees them. */
function sentAlong({ from, to, gaps }, arrived) {
  const sent = []
  from.output.forEach((chunk, index) => {
    if (gaps.some((gap) => gap.start <= index && index < gap.end)) return
    const mapped = to.mapsWrites ? mapWritable(chunk) : chunk
    const mayBeMissed = gaps.some((gap) => gap.isVague && gap.start === index + 1)
    if (!mayBeMissed || arrived[sent.length]?.id === mapped.id) sent.push(mapped)
  })
  return sent
}

function checkChunks(probe, arrived, due, isWhole) {
  if (isWhole ? isSame(arrived, due) : isPrefix(arrived, due)) return
  const expected = `${isWhole ? 'all' : 'the start'} of [${idsOf(due)}]`
  probe.check(false, `chunks arrive once and in order: got [${idsOf(arrived)}], not ${expected}`)
}

function checkArrivals(probe) {
  const { inlet, arrived } = probe
  const piped = arrived.filter((chunk) => chunk.writtenTo !== probe)
  const written = arrived.filter((chunk) => chunk.writtenTo === probe)
  const hasFinished = probe.hasOwnHooks && probe.innerEvents.finish > 0
  const isBelieved = (hasFinished || probe.sawEnd) && !probe.cutShort
  // A pipe that leaves its destination open does not wait for the writes.
  const isReported = inlet.succeeded && !(inlet.keepsOpen && probe.isHarmed)
  const isWhole = isSafe(probe) || isBelieved || isReported
  checkChunks(probe, piped, sentAlong(inlet, piped), isWhole)
  checkChunks(probe, written, probe.accepted, hasFinished || isSafe(probe))
  if (isWhole && inlet.from.role !== 'transform') {
    probe.check(!inlet.from.hasMore, 'input ends only when its source has given all')
  }
  if (probe.batches.length > 0 && probe.hasOwnHooks) {
    probe.check(isSame(probe.batches.flat(), arrived), "a batch is the hook's to keep")
  }
}

function checkClosed(probe) {
  const { stream, inner, events, innerEvents } = probe
  const isComplete = (!probe.reads || events.end > 0) && (!probe.writes || events.finish > 0)
  if (probe.isOwn) probe.check(events.close === 1, 'it closes')
  else probe.check(isComplete || stream.destroyed || events.error > 0, 'it is done or destroyed')
  if (probe.hasOwnHooks) probe.check(innerEvents.close === 1, 'the stream behind the bridge closes')
  else if (inner !== stream) probe.check(inner.destroyed, 'the stream behind the bridge closes')
  if (isSafe(probe)) probe.check(isComplete && !events.failure, 'it succeeds when nothing fails')
  if (probe.tapped) checkChunks(probe, probe.tapped, probe.output, events.end > 0)
  if (probe.make === 'iterator' || probe.make === 'asyncIterator') {
    const isOver = !probe.hasMore || probe.isHarmed
    probe.check(isOver || probe.calls._destroy === 1, 'an iterator that is left is returned')
  }
}

/** An error may still come: from the peer of a foreign sink, or by hand from a pipeline's stage. */
function keepsGuard(probe) {
  const { isOwn, events, run } = probe
  return isOwn ? run.pipelined.includes(probe) && events.close > 0 : events.finish > 0
}

/** A foreign `pipe` may leave listeners on both its streams. Nothing of ours may. */
function checkListeners(probe) {
  const { stream, inlet, listeners } = probe
  if (inlet?.from.stream && !inlet.from.isOwn) return
  if (probe.isOwn ? probe.stream !== probe.inner : probe.reads) return
  // A loop that is never left keeps its iterator.
  if (probe.outlets.some((edge) => !edge.to.stream) && probe.run.harmed.length > 0) return
  for (const event of stream.eventNames()) {
    // A foreign stream that was destroyed keeps a guard against a late error.
    if (event === 'error' && !probe.isOwn && stream.destroyed) continue
    // So does one of ours, if a listener ahead of the guard has thrown.
    if (event === 'error' && probe.waitsFor('error') && probe.run.notes.has('listener that throws'))
      continue
    const left = listeners.reduce((n, own) => n - (own === event), stream.listenerCount(event))
    probe.check(
      left <= (event === 'error' && keepsGuard(probe) ? 1 : 0),
      'has no listener left',
      event
    )
  }
}

function checkReport(run, { probe, error }) {
  if (!error) return
  probe.check(!isSafe(probe), `no error is reported when nothing fails, but got ${error}`)
  const isQuiet = run.earlyStops === run.harmed.length && !run.hasUnpiped
  if (isQuiet && probe === run.pipelined.at(-1)) {
    probe.check(false, `a stage that has had enough fails no pipeline, but got ${error}`)
  }
  if (!run.isAllOwn) return
  const isKnown = run.planted.includes(error) || OWN_CODES.includes(error.code)
  probe.check(isKnown, `a reported error has a cause in the program, but got ${error}`)
  if (error.code === 'ABORTED') probe.check(error.cause === 'the reason', 'ABORTED has its cause')
  // A loop that throws destroys its stream without the error.
  if (run.harmed.length === 1 && run.planted.length === 1 && run.harmed[0].stream) {
    probe.check(error === run.planted[0], `the one error is the one reported, but got ${error}`)
  }
}

export function judge(run) {
  for (const probe of run.probes) {
    if (probe.stream) checkClosed(probe)
    if (probe.stream) checkListeners(probe)
    if (probe.inlet) checkArrivals(probe)
    if (probe.failure) probe.check(!isSafe(probe), 'a loop succeeds when nothing fails')
  }
  for (const report of run.reports) checkReport(run, report)
  for (const { probe, what } of run.owed) probe.check(false, 'settles', what)
  if (run.thrown.size > 0) run.violate("a listener's throw is not swallowed")
  if (run.controller && getEventListeners(run.controller.signal, 'abort').length > 0) {
    run.violate('no listener is left on the signal')
  }
}
