import { fstatSync, type Stats } from 'node:fs'
import { type FileHandle, open } from 'node:fs/promises'
import { addAbortSignal } from 'node:stream'
import { getSystemErrorMap } from 'node:util'
import { pipelinePromise } from '@x/streams'
import { parallel } from '@x/streams/parallel'
import type { LinesOptions } from '@x/streams/stages'
import { FileSink } from './file-sink.js'
import { openLog } from './input.js'
import records, { lastLineIn } from './records.js'
import { findTarget } from './target.js'

/** How far a conversion has come. */
export interface Progress {
  lines: number
  batches: number
  bytesRead: number
  bytesWritten: number
  /** The size of the input, or 0 if that is not known. */
  inputSize: number
}

/** The options of `convert`. */
export interface ConvertOptions {
  /** The encoding of the input, if it is neither UTF-8 nor UTF-16. */
  encoding?: string
  invalid?: LinesOptions['invalid']
  /** How many threads convert a log in UTF-8: one by default. */
  threads?: number
  signal?: AbortSignal
  /** Called several times a second. */
  onProgress?: (progress: Progress) => void
}

const RECORDS = new URL('./records.js', import.meta.url)

/** Throws `cause` as one line that says what could not be done. */
function cannot(action: string, cause: NodeJS.ErrnoException): never {
  const [code, meaning] = (cause.syscall && getSystemErrorMap().get(cause.errno ?? 0)) || []
  let reason = code ? `${meaning} (${code})` : cause.message
  if (cause.code?.startsWith('Z_')) reason = `its gzip data is damaged or cut off (${reason})`
  throw new Error(`cannot ${action}: ${reason}`, { cause })
}

async function openInput(path: string): Promise<[FileHandle | null, Stats]> {
  const file = path === '-' || path === '/dev/stdin' ? null : await open(path)
  const stats = fstatSync(file?.fd ?? 0)
  // Node would make an empty stream of it.
  if (!file && stats.isDirectory()) throw new Error('it is a directory')
  return [file, stats]
}

/** Writes `{"line":1,"text":"…"}` to `output` for each line of `input`. A file gets all, or none. */
export async function convert(
  input: string,
  output: string,
  { encoding, invalid, threads = 1, signal, onProgress }: ConvertOptions = {}
): Promise<Progress> {
  const reading = `read ${input === '-' ? 'standard input' : input}`
  const writing = `write ${output === '-' ? 'standard output' : output}`
  const [file, stats] = await openInput(input).catch((error) => cannot(reading, error))
  // Beside busy threads, each read has to wait for a core, so there should be few.
  const highWaterMark = (threads > 1 ? 1024 : 64) * 1024
  const source = file?.createReadStream({ highWaterMark }) ?? process.stdin
  let ticker: NodeJS.Timeout | undefined
  try {
    const target = await findTarget(output, stats).catch((error) => cannot(writing, error))
    if (signal) addAbortSignal(signal, source)
    const log = await openLog(source, input, encoding).catch((error) => cannot(reading, error))
    const sink = new FileSink(target)
    const progress = (): Progress => ({
      lines: lastLineIn(sink.lastBatch),
      batches: sink.batches,
      bytesRead: source.bytesRead,
      bytesWritten: sink.bytesWritten,
      inputSize: stats.size
    })
    if (onProgress) ticker = setInterval(() => onProgress(progress()), 100)

    const data = { encoding: log.encoding, separator: log.separator, invalid }
    const stages =
      threads > 1 && log.canCutAtLineFeed
        ? [parallel(RECORDS, { split: 'lines', join: true, threads, data })]
        : records({ data, firstLine: 1 })
    await pipelinePromise([log.chunks, ...stages, sink], { signal }).catch((error) => {
      // An abort that comes while the whole output is being put in place is too late.
      if (sink.isComplete) return
      if (signal?.aborted) throw error
      cannot(error.syscall && error.syscall !== 'read' ? writing : reading, error)
    })
    return progress()
  } finally {
    clearInterval(ticker)
    source.destroy()
  }
}
