import { formatTable, printingAs } from '../table.js'

/** What one stage has done. Its three times add up to how long it was measured. */
export interface StageProfile {
  /** The name of its class, or `function`. */
  name: string
  /** How many chunks it has put out; for a sink, how many it has taken. */
  chunks: number
  /** Their size. A string counts with its length, and an object not at all. */
  bytes: number
  /** Computing, or waiting for I/O of its own while the pipeline waited for that. */
  workMs: number
  /** Waiting for input. */
  waitingMs: number
  /** Held back, because its output was not taken. */
  heldMs: number
}

/** The stage that sets the pace. */
export interface Bottleneck {
  /** Its index in `stages`. */
  stage: number
  /** The name of its class. */
  name: string
  /** `reader`: the slow code is no stage, but whoever reads this last one. */
  cause: 'work' | 'reader'
}

/** Plain data that prints as a table. */
export interface ProfileReport {
  /** How long the pipeline has been measured. */
  elapsedMs: number
  /** The streams, numbered as in `explain`. */
  stages: StageProfile[]
  /** `null` while no time has gone to any stage. */
  bottleneck: Bottleneck | null
  /** The table, and a line on the bottleneck. */
  toString(): string
}

/** `isReadByHand` tells the stages whose output goes to no other stage. */
function findBottleneck(stages: StageProfile[], isReadByHand: boolean[]): Bottleneck | null {
  let bottleneck: Bottleneck | null = null
  let most = 0
  for (const [stage, { name, workMs, heldMs }] of stages.entries()) {
    const readerMs = isReadByHand[stage] ? heldMs : 0
    if (Math.max(workMs, readerMs) <= most) continue
    most = Math.max(workMs, readerMs)
    bottleneck = { stage, name, cause: readerMs > workMs ? 'reader' : 'work' }
  }
  return bottleneck
}

function formatVerdict({ bottleneck, elapsedMs }: ProfileReport): string {
  const time = `${Math.round(elapsedMs)} ms`
  if (!bottleneck) return `No stage has worked in ${time}.`
  const { stage, name, cause } = bottleneck
  return `The slowest in ${time} is ${cause === 'reader' ? 'the reader of ' : ''}#${stage} ${name}.`
}

function format(report: ProfileReport): string {
  const header = ['', '#', 'stage', 'chunks', 'bytes', 'work', 'waiting', 'held']
  const rows = report.stages.map(({ name, chunks, bytes, workMs, waitingMs, heldMs }, index) => [
    index === report.bottleneck?.stage ? '>' : '',
    ...[index, name, chunks, bytes].map(String),
    ...[workMs, waitingMs, heldMs].map((ms) => `${Math.round(ms)} ms`)
  ])
  return [...formatTable([header, ...rows]), formatVerdict(report)].join('\n')
}

export function makeProfileReport(
  elapsedMs: number,
  stages: StageProfile[],
  isReadByHand: boolean[]
): ProfileReport {
  const report: ProfileReport = {
    elapsedMs,
    stages,
    bottleneck: findBottleneck(stages, isReadByHand)
  }
  return printingAs(report, format)
}
