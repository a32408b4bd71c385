// Turns a text log of any size into JSON lines. The streams are in convert.ts and file-sink.ts.
import { mkdtemp } from 'node:fs/promises'
import { constants, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { convert } from './convert.js'
import { showProgress, summarize } from './report.js'
import { writeSample } from './sample.js'
import { isStdout } from './target.js'

const USAGE = 'usage: npm start -- [--encoding NAME] [INPUT OUTPUT]'
/** A read or a write on a pipe cannot be cancelled, and may never return. */
const GRACE_MS = 2000

function fail(message: string, exitCode: number): void {
  showProgress(null)
  console.error(`log-to-ndjson: ${message.replace('the encoding option', '--encoding NAME')}`)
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
    options: { encoding: { type: 'string' }, help: { type: 'boolean', short: 'h' } }
  })
  if (values.help) return console.log(USAGE)
  if (positionals.length !== 0 && positionals.length !== 2) return fail(USAGE, 2)

  // npm runs a script in the project's folder, and tells it where the user was.
  const paths = positionals.map((path) => resolve(process.env.INIT_CWD ?? '', path))
  const [input, output] = paths.length > 0 ? paths : await samplePaths()
  const start = performance.now()
  const result = await convert(input, output, {
    encoding: values.encoding,
    signal,
    onProgress: (progress) => signal.aborted || showProgress(progress)
  })
  showProgress(null)
  process.exitCode = 0
  const print = isStdout(output) ? console.error : console.log
  print(`Wrote ${output}: ${summarize(result, (performance.now() - start) / 1000)}`)
}

const signal = abortOnInterrupt()
await main(signal).catch((error: NodeJS.ErrnoException) => {
  if (error.code?.startsWith('ERR_PARSE_ARGS')) fail(`${error.message.split('. ')[0]}; ${USAGE}`, 2)
  else if (!signal.aborted) fail(error.message, 1)
})
