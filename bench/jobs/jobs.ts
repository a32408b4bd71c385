import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { makeLog, makeOrders } from './input.js'
import type { JobKit } from './kit.js'
import * as steps from './steps.js'

interface Job {
  description: string
  records: number
  /** The lines of its input file, if it reads one. */
  input?(records: number): string[]
  /** The file that it must write, or the sum that it must give. */
  expected(records: number): string
  /** Returns what runs the job once, and resolves to its sum if it has one. */
  prepare(kit: Required<JobKit>, files: Files, records: number): () => Promise<unknown>
}

export interface Files {
  input: string
  output: string
  expected: string
}

export const JOBS: Record<string, Job> = {
  convert: {
    description: 'log file, a JSON line for each line, file',
    records: 100_000,
    input: makeLog,
    expected: (records) => makeLog(records).map(steps.numbering()).join(''),
    prepare: (kit, files) => () => kit.convert(files.input, files.output)
  },
  grep: {
    description: 'log file, filter, map, sum',
    records: 300_000,
    input: makeLog,
    expected: (records) => String(makeLog(records).filter(steps.isError).join('').length),
    prepare: (kit, files) => () => kit.grep(files.input)
  },
  ndjson: {
    description: 'file, parse, filter, format, file',
    records: 100_000,
    input: (records) => makeOrders(records).map((order) => JSON.stringify(order)),
    expected: (records) =>
      makeOrders(records).filter(steps.isAbroad).map(steps.formatOrder).join(''),
    prepare: (kit, files) => () => kit.ndjson(files.input, files.output)
  },
  rows: {
    description: 'array, map, filter, map, sum',
    records: 300_000,
    expected(records): string {
      const totals = makeOrders(records).map(steps.totalOf).filter(steps.isLarge)
      return String(totals.reduce((sum, total) => sum + steps.withShipping(total), 0))
    },
    prepare(kit, _files, records): () => Promise<number> {
      const orders = makeOrders(records)
      return () => kit.rows(orders)
    }
  }
}

/** The size at which a contestant runs the other jobs first. */
export const REHEARSAL_RECORDS = 2000

export function filesOf(folder: string, job: string, records: number): Files {
  const path = (kind: string): string => join(folder, `${job}-${records}.${kind}`)
  return { input: path('input'), output: path('output'), expected: path('expected') }
}

async function writeFiles(folder: string, job: string, records: number): Promise<void> {
  const files = filesOf(folder, job, records)
  const lines = JOBS[job].input?.(records)
  if (lines) await writeFile(files.input, `${lines.join('\n')}\n`)
  await writeFile(files.expected, JOBS[job].expected(records))
}

/** Calls `use` with a folder that holds the files of `job`, and those of every rehearsal. */
export async function withJobFiles<T>(
  job: string,
  records: number,
  use: (folder: string) => Promise<T>
): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'bench-jobs-'))
  try {
    for (const each in JOBS) await writeFiles(folder, each, REHEARSAL_RECORDS)
    await writeFiles(folder, job, records)
    return await use(folder)
  } finally {
    await rm(folder, { recursive: true })
  }
}
