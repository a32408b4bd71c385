import type { Culprit } from './diagnose.js'
import type { Stage } from './graph.js'
import type { SideSnapshot, StageState } from './snapshot.js'
import { formatTable, printingAs } from './table.js'

/** One side of a stage. */
export interface QueueReport {
  /** The weight of the chunks that wait. */
  buffered: number
  /** The weight at which the side pushes back. */
  highWaterMark: number
  /** `ending` from `end()` or `push(null)` on, and `done` from `finish` or `end`. */
  progress: 'active' | 'ending' | 'done'
}

/** One stream of a pipeline. */
export interface StageReport {
  /** The name of its class, or `function`. */
  name: string
  /** Where it is in its life. */
  state: StageState
  /** True for a stream of another library. */
  foreign: boolean
  /** What it failed with, as text. */
  error: string | null
  /** Its write side, if it has one. */
  write: QueueReport | null
  /** Its read side, if it has one. */
  read: QueueReport | null
  /** The indexes of the stages that it pipes to. */
  to: number[]
}

/** Plain data that prints as a table. */
export interface Report {
  /** The streams in the order of the flow. */
  stages: StageReport[]
  /** `null` when the pipeline is moving or is over. */
  culprit: Culprit | null
  /** The table, and a line on the culprit. */
  toString(): string
}

function reportQueue(side: SideSnapshot | null): QueueReport | null {
  if (!side) return null
  const { buffered, highWaterMark, progress } = side
  return { buffered, highWaterMark, progress }
}

function formatQueue(queue: QueueReport | null): string {
  if (!queue) return '-'
  const { buffered, highWaterMark, progress } = queue
  return `${buffered}/${highWaterMark}${progress === 'active' ? '' : ` ${progress}`}`
}

function formatVerdict({ stages, culprit }: Report): string {
  const error = stages.find((stage) => stage.error)?.error
  if (culprit) {
    const verdict = `Held up by #${culprit.stage} ${culprit.name}: ${culprit.reason}.`
    // A pipeline that cannot close has not reported its error.
    return error ? `Failed with ${error}\n${verdict}` : verdict
  }
  if (error) return `Failed with ${error}`
  return stages.every((stage) => stage.state === 'closed') ? 'Closed.' : 'Nothing holds it up.'
}

function format(report: Report): string {
  const header = ['', '#', 'stage', 'state', 'write', 'read', 'to']
  const rows = report.stages.map((stage, index) => [
    index === report.culprit?.stage ? '>' : '',
    String(index),
    stage.foreign ? `${stage.name} (foreign)` : stage.name,
    stage.state,
    formatQueue(stage.write),
    formatQueue(stage.read),
    stage.to.join(',') || '-'
  ])
  return [...formatTable([header, ...rows]), formatVerdict(report)].join('\n')
}

export function makeReport(stages: Stage[], culprit: Culprit | null): Report {
  const indexes = new Map(stages.map((stage, index) => [stage, index]))
  const report: Report = {
    stages: stages.map(({ name, state, kind, error, write, read, destinations }) => ({
      name,
      state,
      foreign: kind === 'foreign',
      error: error && String(error),
      // The stream that stands for a last function is never written to.
      write: kind === 'function' ? null : reportQueue(write),
      read: reportQueue(read),
      to: [...destinations].map((destination) => indexes.get(destination) as number)
    })),
    culprit
  }
  return printingAs(report, format)
}
