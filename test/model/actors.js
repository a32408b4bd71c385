/** The stages that are no streams: code that writes or reads by hand, and functions. */
import { end, write } from './actions.js'
import { schedule, transform } from './hooks.js'
import { hearDrains } from './streams.js'

/** Writes its chunks to `target`, minds backpressure, and ends it. */
export function startWriter(probe, target) {
  const { spec } = probe
  let waits = false
  const next = () => {
    for (let left = spec.burst || 1; left > 0 && !waits && probe.hasMore; left--) {
      waits = !write(target, probe.nextChunk(target), spec.weighs && !probe.run.program.portable)
      probe.reach('_read')
    }
    if (waits) return
    if (probe.hasMore) schedule(probe, spec._read, probe.produced, next)
    else end(target, null, spec.weighs && !probe.run.program.portable)
  }
  target.onDrain = () => {
    if (!waits) return
    waits = false
    next()
  }
  hearDrains(target)
  next()
}

function take(probe, chunk) {
  probe.written = probe.arrived.push(chunk)
  probe.reach('_write')
}

/** The body of a `for await`. Resolves to false to leave the loop. */
async function consume(probe, chunk) {
  const hook = probe.spec._write
  const call = probe.arrived.length
  take(probe, chunk)
  if (hook?.timings) await new Promise((resolve) => schedule(probe, hook, call, resolve))
  if (hook?.failsAt !== call) return true
  if (hook.throws) throw probe.run.plant(probe, 'function that throws')
  probe.stopEarly('loop left early')
  return false
}

export function generatorFor(probe) {
  return async function* (source) {
    for await (const chunk of source) {
      const call = probe.arrived.length
      if (!(await consume(probe, chunk))) return
      const results = []
      transform(probe, chunk, call, (result) => results.push(result), true)
      probe.output.push(...results)
      yield* results
    }
  }
}

export function loopFor(probe) {
  return async (source) => {
    for await (const chunk of source) if (!(await consume(probe, chunk))) return probe
    probe.sawEnd = true
    return probe
  }
}

/** Reads the last stream of the trunk: with a `data` listener, with `read()`, or in a loop. */
export function startReader(probe, source) {
  const { run } = probe
  const { stream } = source
  if (probe.make === 'loop') {
    const settled = run.owe(probe, 'the loop')
    loopFor(probe)(stream).then(settled, (error) => {
      probe.failure = error
      settled()
    })
  } else if (probe.make === 'listener') {
    source.paused = false
    run.addListener(source, 'data', (chunk) => take(probe, chunk))
    stream.resume()
  } else {
    let calls = 0
    const drain = () => {
      for (let chunk = stream.read(); chunk !== null; chunk = stream.read()) take(probe, chunk)
    }
    run.addListener(source, 'readable', () => schedule(probe, probe.spec._write, calls++, drain))
    // A stream with a mark of 0 reads nothing until it is asked.
    drain()
  }
}
