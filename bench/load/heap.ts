/** Long runs, over which the heap has to stay flat. */
import { Writable as NodeWritable } from 'node:stream'
import { PassThrough, pipelinePromise, Readable, Writable } from '@x/streams'
import { Gauge } from './gauge.js'

const AT_ONCE = 100

/** A write hook that mostly waits for a microtask, and now and then for the event loop. */
function slowly(gauge: Gauge, done: () => void): void {
  gauge.count()
  if (gauge.done % 1000 === 0) setImmediate(done)
  else Promise.resolve().then(done)
}

export async function chunksIntoSlowSink(total: number): Promise<string> {
  const gauge = new Gauge(total)
  let next = 0
  const source = new Readable<object>({
    read(done): void {
      this.push(next < total ? { index: next++ } : null)
      done()
    }
  })
  const sink = new Writable<object>({ write: (_chunk, done) => slowly(gauge, done) })
  await pipelinePromise(source, new PassThrough<object>(), sink)
  return gauge.conclude()
}

async function inWaves(total: number, run: () => Promise<unknown>): Promise<void> {
  for (let i = 0; i < total; i += AT_ONCE) await Promise.all(Array.from({ length: AT_ONCE }, run))
}

export async function sharedSignal(total: number): Promise<string> {
  const gauge = new Gauge(total)
  const { signal } = new AbortController()
  await inWaves(total, () => {
    const sink = new Writable<number>({ signal, write: (_chunk, done) => slowly(gauge, done) })
    return pipelinePromise([1], sink, { signal })
  })
  return gauge.conclude()
}

export async function sharedDestination(total: number, kind: 'ours' | 'node'): Promise<string> {
  const gauge = new Gauge(total)
  const sink =
    kind === 'ours'
      ? new Writable<number>({ write: (_chunk, done) => slowly(gauge, done) })
      : new NodeWritable({
          objectMode: true,
          write: (_chunk, _encoding, done) => slowly(gauge, done)
        })
  await inWaves(total, () => pipelinePromise([1], sink, { end: false }))
  await pipelinePromise([], sink)
  return gauge.conclude()
}
