import { Readable, Writable } from '@x/streams'

/** Resolves after the event loop has turned, when all ticks and microtasks have run. */
export const turn = () => new Promise((resolve) => setImmediate(resolve))

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** Resolves at `close`, with the stream's error if it emitted one. */
export function closed(stream) {
  // The callback of a hook can close a stream before it returns.
  if (stream.destroying && stream.destroyed) return Promise.resolve(stream.errored ?? undefined)
  return new Promise((resolve) => {
    let failure
    stream.on('error', (error) => {
      failure = error
    })
    stream.once('close', () => resolve(failure))
  })
}

/** A sink that keeps what it is given in `chunks`. */
export function recorder(options) {
  const sink = new Writable({
    write(chunk, done) {
      sink.chunks.push(chunk)
      done()
    },
    ...options
  })
  sink.chunks = []
  return sink
}

/** An endless source of 0, 1, 2… that counts its reads in `reads`. */
export function counter(options) {
  const source = new Readable({
    read(done) {
      source.push(source.reads++)
      done()
    },
    ...options
  })
  source.reads = 0
  return source
}

export async function toArray(iterable) {
  const chunks = []
  for await (const chunk of iterable) chunks.push(chunk)
  return chunks
}
