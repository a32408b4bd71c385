import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { Readable, Writable } from '@x/streams'
import { recorder, turn } from '../support/streams.js'

export * from '../support/streams.js'

export const noop = () => {}
export const range = (length) => Array.from({ length }, (_, index) => index)

/** Matches an error by its code. */
export const coded = (code) => ({ code })

/** Resolves once `condition` holds. It counts turns, not time, so load cannot fail it. */
export async function until(condition) {
  for (let turns = 0; !condition(); turns++) {
    if (turns === 2000) throw new Error(`Never came true: ${condition}`)
    await turn()
  }
}

/** Gives whatever must not happen the chance to. */
export async function quiet() {
  for (let turns = 0; turns < 8; turns++) await turn()
}

/** Returns the growing list of the events that `stream` emits. It starts no flow. */
export function events(stream, log = []) {
  for (const name of ['open', 'end', 'finish', 'error', 'close']) {
    stream.on(name, () => log.push(name))
  }
  return log
}

/** A hook that waits for the test. `reached(n)` resolves to the callback of call number `n`. */
export function held() {
  const callbacks = []
  const hook = (...args) => {
    callbacks.push(args.pop())
    hook.payloads.push(args[0])
  }
  hook.payloads = []
  hook.reached = async (count = 1) => {
    await until(() => callbacks.length >= count)
    return callbacks[count - 1]
  }
  return hook
}

/** A callback that keeps its first arguments in `results`; `first` resolves to the earliest. */
export function outcome() {
  let resolve
  const callback = (result) => {
    callback.results.push(result)
    resolve(result)
  }
  callback.results = []
  callback.first = new Promise((settle) => {
    resolve = settle
  })
  return callback
}

/** Returns the growing list of what `stream` emits as `data`. */
export function flow(stream) {
  const chunks = []
  stream.on('data', (chunk) => chunks.push(chunk))
  return chunks
}

export function batcher(options) {
  const sink = new Writable({
    writev(batch, done) {
      sink.batches.push(batch)
      done()
    },
    ...options
  })
  sink.batches = []
  return sink
}

export function slowRecorder(options) {
  const sink = recorder({ write: (n) => turn().then(() => sink.chunks.push(n)), ...options })
  return sink
}

/** Pipes, and returns the pipe's callback. */
export function piped(source, destination, options) {
  const done = outcome()
  source.pipe(destination, options, done)
  return done
}

/** Resolves to a source that is piped to `destination`, when both are open and idle. */
export async function idlePipe(destination, options, callback = noop) {
  const source = new Readable()
  source.pipe(destination, options, callback)
  await quiet()
  return source
}

async function pipeAll(destination, chunks) {
  const source = await idlePipe(destination)
  for (const chunk of chunks) source.push(chunk)
  source.push(null)
}

/** The ways in which chunks, and then the end, reach a write hook. All must behave alike. */
export const ROUTES = Object.entries({
  'written by hand': async (destination, chunks) => {
    for (const chunk of chunks) destination.write(chunk)
    destination.end()
  },
  'piped to an idle hook': pipeAll,
  'piped through an overridden write': (destination, chunks) => {
    const { write } = destination
    destination.write = (chunk) => write.call(destination, chunk)
    return pipeAll(destination, chunks)
  }
})

/**
 * Runs `main` in a process of its own, with the built package as its argument; `before` runs
 * before that is loaded. Both are passed as text, so they can use nothing from outside.
 */
export function inProcess(main, { before = noop, input } = {}) {
  const script = `(${before})();(${main})(require('@x/streams'), ${JSON.stringify(input)})`
  const options = { cwd: fileURLToPath(new URL('.', import.meta.url)), timeout: 25_000 }
  return new Promise((resolve) => {
    execFile(process.execPath, ['-e', script], options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr })
    )
  })
}

/** Like `inProcess`, for a function whose result is JSON. The process has to end by itself. */
export async function resultOf(main, options) {
  const print = '(result) => process.stdout.write(JSON.stringify(result))'
  const { status, stdout, stderr } = await inProcess(
    `async (...args) => Promise.resolve((${main})(...args)).then(${print})`,
    options
  )
  if (status !== 0 || !stdout) throw new Error(`No result, status ${status}: ${stderr}`)
  return JSON.parse(stdout)
}
