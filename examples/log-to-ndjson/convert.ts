import { open } from 'node:fs/promises'
import { getSystemErrorMap } from 'node:util'
import { pipelinePromise, Transform, type TransformCallback } from '@x/streams'
import { lines } from '@x/streams/stages'
import { FileSink } from './file-sink.js'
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
  /** The encoding of the input, if it is neither UTF-8 nor marked as UTF-16. */
  encoding?: string
  signal?: AbortSignal
  /** Called several times a second. */
  onProgress?: (progress: Progress) => void
}

/** Every other byte is zero. That is valid UTF-8, but not what anybody wrote. */
const UNMARKED_UTF16 = /^\0?(?:[^\0]\0){2,}[^\0]?$/

/** Turns each line into one of JSON. */
class ToJson extends Transform<string, string> {
  count = 0

  constructor(private readonly isEncodingNamed: boolean) {
    super()
  }

  override _transform(text: string, done: TransformCallback<string>): void {
    if (++this.count === 1 && !this.isEncodingNamed && UNMARKED_UTF16.test(text)) {
      done(
        new Error('Line 1 looks like UTF-16: name utf-16le or utf-16be with the encoding option')
      )
    } else {
      done(null, `{"line":${this.count},"text":${JSON.stringify(text)}}\n`)
    }
  }
}

/** Throws `cause` as one line that says what could not be done. */
function cannot(action: string, cause: NodeJS.ErrnoException): never {
  const reason = getSystemErrorMap().get(cause.errno ?? 0)?.[1] ?? cause.message
  const code = cause.errno ? ` (${cause.code})` : ''
  throw new Error(`cannot ${action}: ${reason}${code}`, { cause })
}

/** Writes `{"line":1,"text":"…"}` to `output` for each line of `input`: all of them, or none. */
export async function convert(
  input: string,
  output: string,
  { encoding, signal, onProgress }: ConvertOptions = {}
): Promise<Progress> {
  const [reading, writing] = [`read ${input}`, `write ${output}`]
  const splitter = lines({ encoding })
  const toJson = new ToJson(encoding !== undefined)
  const file = await open(input).catch((error) => cannot(reading, error))
  let ticker: NodeJS.Timeout | undefined
  try {
    const stats = await file.stat()
    const sink = new FileSink(
      await findTarget(output, stats).catch((error) => cannot(writing, error))
    )
    const source = file.createReadStream()
    const progress = (): Progress => ({
      lines: toJson.count,
      batches: sink.batches,
      bytesRead: source.bytesRead,
      bytesWritten: sink.bytesWritten,
      inputSize: stats.size
    })
    if (onProgress) ticker = setInterval(() => onProgress(progress()), 100)

    await pipelinePromise(source, splitter, toJson, sink, { signal }).catch((error) => {
      // An abort that comes while the whole output is being put in place is too late.
      if (sink.isComplete) return
      if (signal?.aborted) throw error
      cannot(error.syscall && error.syscall !== 'read' ? writing : reading, error)
    })
    return progress()
  } finally {
    clearInterval(ticker)
    await file.close()
  }
}
