import { isStdio } from '../../foreign/portable.js'
import type { AnyStream } from '../../foreign/shape.js'
import { later } from '../../platform/tasks.js'
import { checkStream } from '../check.js'
import { type Cause, findCulprit } from '../diagnose.js'
import { bystandersAmong, type Stage, stagesAround } from '../graph.js'
import { lifeOf } from '../internals.js'
import { measureForeign } from './foreign.js'
import { Meter } from './meter.js'
import { measureLoop, measureOurs } from './ours.js'
import { Patches } from './patches.js'
import { makeProfileReport, type ProfileReport, type StageProfile } from './report.js'
import { Timeline } from './timeline.js'

/** A measurement that runs until its streams have closed. */
export interface Profile {
  /** The figures so far, or those of the whole run once it is over. */
  report(): ProfileReport
  /** Ends the measurement early, and takes it off streams that stay open. */
  stop(): void
}

/** With these, `explain` names a stage that is at work. */
const WORKING: Cause[] = ['hook', 'function', 'not-drained', 'pushed-nothing', 'waiting-for-input']

/** What is kept of a stage, since the pipes are gone after the run. */
interface Row {
  name: string
  meter: Meter
  hasInput: boolean
  hasDestination: boolean
  /** The function stage that reads it. */
  reader: Meter | null
}

const rounded = (ms: number): number => Math.round(ms * 1000) / 1000

function describe({ name, meter, hasInput }: Row, time: number, owedMs: number): StageProfile {
  const { chunks, bytes } = meter
  const total = (meter.closedAt ?? time) - meter.startedAt
  const work = Math.min(meter.workMs + owedMs, total)
  const held = hasInput ? Math.min(meter.heldMs, total - work) : total - work
  const [workMs, waitingMs, heldMs] = [work, total - work - held, held].map(rounded)
  return { name, chunks, bytes, workMs, waitingMs, heldMs }
}

class Profiler {
  private readonly timeline = new Timeline()
  private readonly patches = new Patches()
  private readonly startedAt = this.timeline.catchUp()
  private rows = new Map<object, Row>()
  private open = 0
  private final: ProfileReport | null = null

  constructor(private readonly stream: object) {}

  /** Starts to measure the streams that have joined, and returns all that are connected now. */
  discover(): Stage[] {
    if (this.final) return []
    const known = [...this.rows.keys()]
    const stages = stagesAround([this.stream, ...known.filter((each) => this.isOpen(each))])
    const newcomers = stages.filter(({ stream }) => !this.rows.has(stream))
    if (newcomers.length > 0) {
      const time = this.timeline.catchUp()
      for (const stage of newcomers) this.measure(stage, time)
      const order = [...stages.map(({ stream }) => stream), ...known]
      this.rows = new Map(order.map((stream) => [stream, this.rowOf(stream)]))
    }
    for (const { stream, sources, destinations, read, isTransform, kind } of stages) {
      const row = this.rowOf(stream)
      const reader = [...destinations].find(({ kind }) => kind === 'function')
      row.hasInput ||= sources.size > 0
      row.hasDestination ||= destinations.size > 0
      // A socket at the end is there for what it takes.
      const isLastDuplex =
        row.hasInput && !row.hasDestination && !isTransform && kind !== 'function'
      row.meter.isSink = !read || isLastDuplex
      if (reader) row.reader = this.rowOf(reader.stream).meter
    }
    return stages
  }

  report(): ProfileReport {
    if (this.final) return this.final
    const stages = this.discover()
    const time = this.timeline.catchUp()
    // A wait that is not over yet has not been counted.
    const culprit = findCulprit(stages, bystandersAmong(stages, [this.stream]))
    const awaited = culprit && WORKING.includes(culprit.cause) && stages[culprit.stage].stream
    const rows = [...this.rows.values()]
    const owedTo = (meter: Meter): number =>
      meter.stream === awaited ? this.timeline.owedTo(meter, time) : 0
    return makeProfileReport(
      rounded(time - this.startedAt),
      rows.map((row) => describe(row, time, owedTo(row.meter))),
      rows.map(({ meter, hasDestination }) => !meter.isSink && !hasDestination)
    )
  }

  stop(): void {
    this.final = this.report()
    this.patches.undoAll()
    this.rows.clear()
    this.timeline.meters.clear()
  }

  private rowOf(stream: object): Row {
    return this.rows.get(stream) as Row
  }

  private isOpen(stream: object): boolean {
    return this.rowOf(stream).meter.closedAt === null
  }

  private measure({ stream, name, state }: Stage, time: number): void {
    const { timeline, patches } = this
    const meter = new Meter(stream, time)
    const row: Row = { name, meter, hasInput: false, hasDestination: false, reader: null }
    this.rows.set(stream, row)
    if (state === 'closed') {
      meter.closedAt = time
      return
    }
    timeline.meters.add(meter)
    const probe = { meter, timeline, patches }
    const life = lifeOf(stream)
    if (life) measureOurs(life, probe)
    else measureForeign(stream, probe)
    if (life?.readSide) measureLoop(life.readSide, () => row.reader, probe)
    if (!isStdio(stream)) this.awaitClose(stream as AnyStream, meter)
  }

  private awaitClose(stream: AnyStream, meter: Meter): void {
    const onClose = (): void => {
      if (meter.closedAt !== null) return
      this.timeline.close(meter)
      if (--this.open === 0) this.stop()
    }
    this.open++
    stream.on('close', onClose)
    this.patches.onUndo(() => stream.removeListener('close', onClose))
  }
}

/**
 * Starts to measure the pipeline around `stream`, which may be ours or Node's. Call it in the same
 * tick as `pipeline`, or at any later time. The report says what each stage has passed on, where
 * its time went, and which one is the slowest.
 *
 * @example
 * ```ts
 * import { createReadStream } from 'node:fs'
 * import { pipelinePromise } from '@x/streams'
 * import { profile } from '@x/streams/debug'
 * import { collect, lines } from '@x/streams/stages'
 *
 * const file = createReadStream('app.log')
 * const measured = profile(file)
 * await pipelinePromise(file, lines(), collect)
 * console.log(measured.report())
 * ```
 */
export function profile(stream: object): Profile {
  checkStream(stream, 'profile')
  const profiler = new Profiler(stream)
  profiler.discover()
  later(() => profiler.discover())
  return { report: () => profiler.report(), stop: () => profiler.stop() }
}
