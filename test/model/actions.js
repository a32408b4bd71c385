/** The calls that a program makes at any moment, each with what it has to bring about. */
import { makeChunk, mapReadable, mapWritable } from './chunks.js'

const THROWING_MOMENTS = ['open', 'end', 'finish', 'drain', 'error', 'close', 'callback']

function isWritten(probe, chunk) {
  const index = probe.arrived.findIndex((arrived) => arrived.id === chunk.id)
  return index !== -1 && index < probe.written
}

/** Calls `method` with a callback, which has to run once, later and in its turn. */
function withCallback(probe, method, checkOutcome) {
  const turn = probe.callbacksGiven++
  const settled = probe.run.owe(probe, 'a write callback')
  let hasReturned = false
  const result = method((error) => {
    settled()
    probe.check(hasReturned, 'a write callback never runs synchronously')
    probe.check(probe.callbacksRun++ === turn, 'write callbacks run in order')
    probe.run.note(error ? 'write callback with an error' : 'write callback')
    checkOutcome(error)
    probe.reach('callback')
  })
  hasReturned = true
  return result
}

/** Notes a chunk that is about to be written. Returns it as the hook will get it, if it does. */
function offer(probe, chunk) {
  if (probe.stream.writable === false) return null
  const mapped = probe.mapsWrites ? mapWritable(chunk) : chunk
  probe.accepted.push(mapped)
  probe.forced++
  return mapped
}

export function write(probe, chunk, hasCallback) {
  const { stream, run } = probe
  const isLate = stream.writableEnded
  const mapped = offer(probe, chunk)
  const checkOutcome = (error) => {
    if (isLate) probe.check(error?.code === 'WRITE_AFTER_END', 'a late write is told so')
    else if (!mapped) probe.check(error, 'a write to a destroyed stream fails')
    else if (probe.isPlain) probe.check(!error === isWritten(probe, mapped), 'a callback is true')
  }
  const hasRoom = run.call(probe, () =>
    hasCallback
      ? withCallback(probe, (callback) => stream.write(chunk, callback), checkOutcome)
      : stream.write(chunk)
  )
  if (probe.isPlain && run.isChecked) {
    // As in streamx, the chunk that a transform holds for its reader does not count.
    const held = probe.role === 'transform' ? [...probe.accepted, ...probe.inlet.from.output] : []
    const isFull = (chunk) => stream.writableLength - (chunk ? probe.weigh(chunk) : 0) >= probe.mark
    const isTrue = hasRoom ? mapped && ![null, ...held].every(isFull) : !mapped || isFull(null)
    probe.check(isTrue, 'write tells whether there is room')
    if (mapped && !hasRoom && probe.hearsDrains) probe.awaitsDrain = true
  }
  return hasRoom
}

export function end(probe, chunk, hasCallback) {
  const { stream, run } = probe
  const isRefused = chunk !== null && offer(probe, chunk) === null
  if (!isRefused) probe.corks = 0
  const checkOutcome = (error) => {
    const hasFinished = stream.writableFinished && !isRefused
    probe.check(!error === hasFinished, 'the callback of end tells whether the stream finished')
  }
  run.call(probe, () => {
    if (hasCallback) withCallback(probe, (callback) => stream.end(chunk, callback), checkOutcome)
    else if (chunk) stream.end(chunk)
    else stream.end()
  })
  probe.check(!stream.writable, 'writable is false from end() on')
}

export function uncork(probe) {
  if (probe.corks > 0) probe.corks--
  probe.stream.uncork()
}

export function resume(probe) {
  stopPausing(probe)
  probe.stream.resume()
}

/** A pause is over. Nothing may have left the stream in the meantime. */
export function stopPausing(probe) {
  if (probe.paused && probe.isPlain && !probe.stream.destroying && !probe.run.pulled) {
    probe.check(probe.delivered === probe.pausedAt, 'nothing flows while paused')
  }
  probe.paused = false
}

function destroy(probe, stream, error) {
  const { run } = probe
  const isFirst = probe.isPlain && !stream.destroying
  if (error) run.failed(probe, error, false)
  run.call(probe, () => stream.destroy(error))
  if (isFirst) probe.check(probe.calls._predestroy === 1, 'destroy calls _predestroy at once')
  if (probe.isPlain) probe.check(stream.destroying, 'destroying is true from destroy() on')
}

function extraChunk(probe, writtenTo) {
  return makeChunk(`extra${probe.run.extras++}`, 1024, writtenTo)
}

const takesWrites = (probe) => probe.isOwn && probe.writes
const isPiping = (probe) => probe.outlets.some((edge) => edge.isPipe) && !probe.stream.readableEnded
const flows = (probe) => probe.isOwn && probe.outlets.some((edge) => edge.isFlowing)
const hasStream = (probe) => probe.stream !== null

/** For each verb, which stages it applies to and what it does. */
const VERBS = {
  write: [takesWrites, (probe, variant) => write(probe, extraChunk(probe, probe), variant > 0)],
  end: [
    takesWrites,
    (probe, variant) => {
      if (probe.stream.writable) {
        probe.cutShort = true
        probe.run.harm(probe)
      }
      end(probe, variant === 2 ? extraChunk(probe, probe) : null, variant > 0)
    }
  ],
  cork: [
    takesWrites,
    (probe) => {
      if (probe.stream.writable) probe.corks++
      probe.stream.cork()
    }
  ],
  uncork: [takesWrites, uncork],
  drained: [
    (probe) => probe.isPlain && probe.writes,
    (probe) => {
      const { stream, run } = probe
      const due = probe.arrived.length + stream._writableState.queue.length
      const settled = run.owe(probe, 'drained()')
      run.library.drained(stream).then((isDrained) => {
        settled()
        probe.check(isDrained ? probe.written >= due : stream.destroying, 'drained() is true')
      })
    }
  ],
  pause: [
    flows,
    (probe) => {
      if (probe.isPlain && !probe.paused) probe.pausedAt = probe.delivered
      probe.paused = true
      probe.stream.pause()
    }
  ],
  // With nowhere to flow to, chunks would be dropped, and rightly so.
  resume: [flows, resume],
  read: [
    // Node's streams lose a chunk that is written from inside their `_writev`.
    (probe) =>
      flows(probe) &&
      probe.outlets.every(({ isPipe, to }) => isPipe && (to.isOwn || !to.spec.batches)),
    (probe) => {
      probe.run.pulled = true
      for (const edge of probe.outlets) edge.to.forced++
      // A chunk that is taken during a delivery would overtake it at the other destinations.
      if (probe.outlets.length === 1 && !probe.tapped) probe.stream.read()
    }
  ],
  unshift: [
    (probe) => probe.isPlain && probe.reads,
    (probe) => {
      const { stream } = probe
      const chunk = extraChunk(probe, null)
      const mapped = probe.mapsReads ? mapReadable(chunk) : chunk
      if (stream.readable) {
        if (mapped) probe.output.splice(probe.delivered, 0, mapped)
        probe.awaitsPush = false
      }
      stream.unshift(chunk)
    }
  ],
  unpipe: [
    (probe) => isPiping(probe) && (probe.isPlain || probe.outlets.length === 1),
    (probe, variant) => {
      const pipes = probe.outlets.filter((edge) => edge.isPipe)
      const chosen = variant === 0 ? pipes : [pipes[variant % pipes.length]]
      for (const edge of chosen) edge.willUnpipe()
      probe.stream.unpipe(variant === 0 ? undefined : chosen[0].to.stream)
    }
  ],
  repipe: [
    (probe) => probe.outlets.some((edge) => edge.isUnpiped),
    (probe) => probe.outlets.find((edge) => edge.isUnpiped).pipe()
  ],
  destroy: [
    hasStream,
    (probe) => {
      probe.run.harm(probe)
      destroy(probe, probe.stream)
    }
  ],
  fail: [hasStream, (probe) => destroy(probe, probe.stream, probe.run.plant(probe))],
  failInner: [hasStream, (probe) => destroy(probe, probe.inner, probe.run.plant(probe))],
  abort: [(probe) => probe.run.controller !== null, (probe) => probe.run.abort()],
  block: [() => true, (probe) => probe.run.clock.spend(20)]
}

/** Carries out an action of `origin`: on the stage that it aims at, or the next that it fits. */
export function act(origin, { on, verb, target = 0, variant = 0 }) {
  const { run } = origin
  const { probes } = run
  if (verb === 'throw') {
    // A foreign stream would not survive it.
    if (THROWING_MOMENTS.includes(on) && run.isAllOwn) throw run.plantThrow()
    return
  }
  if (!VERBS[verb]) return
  const [fits, perform] = VERBS[verb]
  for (let step = 0; step < probes.length; step++) {
    const probe = probes[(origin.index + target + step + 2 * probes.length) % probes.length]
    if (!fits(probe)) continue
    run.acted(verb, on)
    perform(probe, variant)
    return
  }
}
