/** What `profile` costs, and whether it names the step that computes. */
import { Readable as NodeReadable, Writable as NodeWritable, Transform } from 'node:stream'
import { pipeline as nodePipeline } from 'node:stream/promises'
import { createGunzip, gzipSync } from 'node:zlib'
import { pipelinePromise, Readable, Writable } from '@x/streams'
import { type ProfileReport, profile } from '@x/streams/debug'
import { lines, map } from '@x/streams/stages'
import { timed } from '../harness/contestant.js'

const RUNS = 15
const ALLOWED_RATIO = 1.1
/** Rows of a microsecond miss that: to wrap Node's hooks at all costs them over a tenth. */
const ALLOWED_ROW_BY_ROW = 1.5

/** Sets a job up. It has to give `sink` the total of each row. */
type Job = (sink: (total: number) => void) => [source: object, run: () => Promise<unknown>]

const rowsOf = (count: number): string[] =>
  Array.from({ length: count }, (_, id) =>
    JSON.stringify({
      id,
      customer: `customer ${(id * 7919) % 10_007}`,
      items: [id % 7, id % 11, 1]
    })
  )

function totalOf(row: string): number {
  const { items } = JSON.parse(row) as { items: number[] }
  return items.reduce((sum, item) => sum + item)
}

async function costOf(
  job: Job,
  rows: string[],
  slowStage: number,
  allowed: number
): Promise<string> {
  const expected = rows.reduce((sum, row) => sum + totalOf(row), 0)
  let report: ProfileReport | undefined
  const time = async (measure?: typeof profile): Promise<number> => {
    let sum = 0
    const [source, run] = job((total) => {
      sum += total
    })
    const measured = measure?.(source)
    const ms = await timed(run)
    if (sum !== expected) throw new Error('Rows were lost')
    report = measured?.report()
    return ms
  }
  // Plain runs come first: the engine's code is compiled anew once it has met a profile.
  const plain: number[] = []
  const profiled: number[] = []
  for (let i = 0; i < RUNS; i++) plain.push(await time())
  for (let i = 0; i < RUNS; i++) profiled.push(await time(profile))
  if (report?.bottleneck?.stage !== slowStage) throw new Error(`The wrong stage:\n${report}`)
  const [without, measured] = [Math.min(...plain), Math.min(...profiled)]
  const summary = `${without.toFixed(0)} ms, profiled ${measured.toFixed(0)} ms: ${(measured / without).toFixed(2)} times`
  if (measured / without > allowed) throw new Error(summary)
  return summary
}

export function profiledImport(count: number): Promise<string> {
  const rows = rowsOf(count)
  const zipped = gzipSync(rows.join('\n'))
  const job: Job = (sink) => {
    const source = Readable.from([zipped])
    const table = new Writable<number>({ write: (total) => sink(total) })
    return [source, () => pipelinePromise(source, createGunzip(), lines(), map(totalOf), table)]
  }
  return costOf(job, rows, 3, ALLOWED_RATIO)
}

export function profiledNodePipeline(count: number): Promise<string> {
  const rows = rowsOf(count)
  const job: Job = (sink) => {
    const source = NodeReadable.from(rows)
    const step = new Transform({
      objectMode: true,
      transform: (row, _encoding, done) => done(null, totalOf(row))
    })
    const table = new NodeWritable({
      objectMode: true,
      write(total, _encoding, done): void {
        sink(total)
        done()
      }
    })
    return [source, () => nodePipeline(source, step, table)]
  }
  return costOf(job, rows, 1, ALLOWED_ROW_BY_ROW)
}
