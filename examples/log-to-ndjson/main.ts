// Turns a text log of any size into JSON lines. The streams are in convert.ts and records.ts.
import { mkdtemp } from 'node:fs/promises'
import { constants, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { convert } from './convert.js'
import { showProgress, summarize } from './report.js'
import { writeSample } from './sample.js'
import { isStdout } from './target.js'

const USAGE =
  'usage: npm start -- [--encoding NAME] [--invalid replace] [--threads N] [INPUT OUTPUT]'
const HELP = `${USAGE}

Writes {"line":1,"text":"…"} for each line of a log. With no paths, it converts a sample.

  INPUT              A file, or - for standard input. gzip is unpacked; other compressed
                     files are refused.
  OUTPUT             A file, which is replaced only when all went well. - or /dev/stdout is
                     standard output, and may be cut short by | head. For that, run
                     npm start --silent, or npm prints its own lines there too.
  --encoding NAME    Such as latin1 or shift_jis. UTF-8 and UTF-16 are recognised.
  --invalid replace  Puts U+FFFD for bytes that are invalid in the encoding. The default,
                     fail, stops there.
  --threads N        How many threads convert a log in UTF-8 whose lines end in LF. The
                     default is 1: on two cores, more gain little and take twice the memory.

Lines end in LF or CRLF, and have the numbers that grep -n gives. A CR alone ends a line only
if the first 16 MiB hold no LF.`
/** A read or a write on a pipe cannot be cancelled, and may never return. */
const GRACE_MS = 2000

function fail(message: string, exitCode: number): void {
  showProgress(null)
  const withFlags = message
    .replace('the encoding option', '--encoding NAME')
    .replace("invalid: 'replace'", '--invalid replace')
  console.error(`log-to-ndjson: ${withFlags}`)
  process.exitCode = exitCode
}

/** A signal that Ctrl-C aborts. It may come twice, from the terminal and from npm. */
function abortOnInterrupt(): AbortSignal {
  const controller = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      if (controller.signal.aborted) return
      controller.abort()
      fail(`interrupted by ${name}`, 128 + constants.signals[name])
      setTimeout(() => {
        process.removeAllListeners(name)
        process.kill(process.pid, name)
      }, GRACE_MS).unref()
    })
  }
  return controller.signal
}

async function samplePaths(): Promise<string[]> {
  const folder = await mkdtemp(join(tmpdir(), 'log-to-ndjson-'))
  const input = join(folder, 'sample.log')
  await writeSample(input, 200_000)
  console.log(`Made a sample log: ${input}`)
  return [input, join(folder, 'sample.ndjson')]
}

async function main(signal: AbortSignal): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      encoding: { type: 'string' },
      invalid: { type: 'string' },
      threads: { type: 'string' },
      help: { type: 'boolean', short: 'h' }
    }
  })
  const { encoding, invalid = 'fail', threads, help } = values
  if (help) return console.log(HELP)
  if (invalid !== 'fail' && invalid !== 'replace')
    return fail(`--invalid takes fail or replace; ${USAGE}`, 2)
  if (threads !== undefined && !/^[1-9]\d{0,3}$/.test(threads))
    return fail(`--threads takes a whole number from 1 to 9999; ${USAGE}`, 2)
  if (positionals.length !== 0 && positionals.length !== 2) return fail(USAGE, 2)

  // npm runs a script in the project's folder, and tells it where the user was.
  const paths = positionals.map((path) =>
    path === '-' ? path : resolve(process.env.INIT_CWD ?? '', path)
  )
  const [input, output] = paths.length > 0 ? paths : await samplePaths()
  const start = performance.now()
  const toStdout = isStdout(output)
  const result = await convert(input, output, {
    encoding,
    invalid,
    threads: threads ? Number(threads) : undefined,
    signal,
    // What reads the records may be printing to the same terminal.
    onProgress: (progress) => signal.aborted || toStdout || showProgress(progress)
  }).catch((error) => {
    // The reader has had enough, as `head` does.
    if (!toStdout || error.cause?.code !== 'EPIPE') throw error
  })
  if (!result) return
  showProgress(null)
  process.exitCode = 0
  const print = toStdout ? console.error : console.log
  print(
    `Wrote ${output === '-' ? 'standard output' : output}: ${summarize(result, (performance.now() - start) / 1000)}`
  )
}

const signal = abortOnInterrupt()
await main(signal).catch((error: NodeJS.ErrnoException) => {
  if (error.code?.startsWith('ERR_PARSE_ARGS')) fail(`${error.message.split('. ')[0]}; ${USAGE}`, 2)
  else if (!signal.aborted) fail(error.message, 1)
})
