/** Turns the description of a hook into a function that behaves that way, and records it. */
import { derive, makeChunk } from './chunks.js'
import { checkBatch, checkHookStart } from './rules.js'

const PLAIN = {}

/** Runs `task` as the timing of call number `call` has it. */
export function schedule(probe, hook, call, task) {
  const timing = hook?.timings?.[call % hook.timings.length] ?? 'sync'
  probe.run.note(probe.hasOwnHooks ? timing : null)
  if (timing === 'held') probe.held.push(task)
  else probe.run.clock.schedule(timing, task)
}

function read(probe, call) {
  const push = () => {
    for (let left = probe.spec.burst || 1; left > 0 && !probe.pushedEnd; left--) {
      probe.push(probe.hasMore ? probe.nextChunk() : null)
    }
  }
  if (probe.spec.pushesLate && call % 2 === 0) probe.run.clock.after(1, push)
  else push()
}

/** Pushes what a transform makes of `chunk`. The last of it may be left to the callback. */
export function transform(probe, chunk, call, push, pushesAll) {
  const { yields } = probe.spec
  const count = yields?.[call % yields.length] ?? 1
  if (count === 0) return undefined
  if (count === 2) push(derive(chunk, '+'))
  if (!pushesAll) return chunk
  push(chunk)
}

/** Does the hook's job, and returns its result. */
function work(probe, name, call, payload) {
  if (name === '_read') read(probe, call)
  if (probe.role !== 'transform' || probe.pushedEnd) return undefined
  if (name === '_write' && call === probe.spec.stopsAt && probe.mayStopEarly) {
    probe.stopEarly('transform that stops early')
    probe.push(null)
    return undefined
  }
  if (name === '_final') return makeChunk(`${probe.index}.flush`)
  if (name !== '_write') return undefined
  return transform(probe, payload, call, (chunk) => probe.push(chunk), probe.spec.pushes)
}

/** Calls a callback that has been called. The read callback is shared, so it may be owed anew. */
function callAgain(probe, name, when, done) {
  const again = () => {
    const mayBeOwed = name === '_read' || (name === '_write' && when === 'later')
    if (mayBeOwed && probe.inFlight[name] > 0) return
    probe.run.note('second call of a callback')
    done(new Error('A callback that was not owed took effect'))
  }
  if (when === 'now') again()
  else probe.run.clock.after(1, again)
}

function receive(probe, payload) {
  const { arrived, run } = probe
  if (Array.isArray(payload)) {
    if (probe.hasOwnHooks && run.isChecked) checkBatch(probe, payload)
    if (payload.length > 1) run.note('batch of several chunks')
    probe.batches.push(payload)
    arrived.push(...payload)
    return
  }
  arrived.push(payload)
}

/** One call of a hook. Without `done`, it completes through the promise that it returns. */
function perform(probe, name, hook, payload, done) {
  const { run, hasOwnHooks } = probe
  if (hasOwnHooks && run.isChecked) checkHookStart(probe, name)
  const call = probe.calls[name]++
  const first = probe.arrived.length
  probe.inFlight[name]++
  if (name === '_read') probe.awaitsPush = true
  if (name === '_write') receive(probe, payload)
  // Writes fail at a chunk and not at a call, so that batching does not move the failure.
  const last = probe.arrived.length
  const { failsAt } = hook
  const fails = name === '_write' ? first <= failsAt && failsAt < last : failsAt === call
  probe.reach(name)

  const leave = (error, result) => {
    probe.inFlight[name]--
    if (error) probe.run.failed(probe, error, name === '_destroy')
    else if (name === '_write') probe.written = last
    if (result) probe.willPush(result)
  }
  const throws = fails && hook.throws && hasOwnHooks
  if (throws && !(done && hook.form === 'async')) {
    const error = run.plant(probe, 'hook that throws')
    leave(error)
    throw error
  }
  if (!done || throws) {
    const promise = new Promise((resolve, reject) => {
      schedule(probe, hook, call, () => {
        if (fails) reject(run.plant(probe, 'hook that rejects'))
        else resolve(work(probe, name, call, payload))
      })
    })
    // Attached first, so it runs just ahead of the engine's own reaction.
    promise.then((result) => leave(null, result), leave)
    run.note('hook that returns a promise')
    return promise
  }
  schedule(probe, hook, call, () => {
    const error = fails ? run.plant(probe, 'hook that reports an error') : null
    const result = fails ? undefined : work(probe, name, call, payload)
    leave(error, result)
    done(error, result)
    if (hook.again && hasOwnHooks) callAgain(probe, name, hook.again, done)
  })
  return hook.form === 'async' && hasOwnHooks ? Promise.resolve() : undefined
}

/** The hook `name` in the shape that this library and streamx call. */
export function hookFor(probe, name) {
  const hook = probe.spec[name] ?? PLAIN
  const byPromise = hook.form === 'promise' && probe.hasOwnHooks
  if (name === '_write') {
    return byPromise
      ? (payload) => perform(probe, name, hook, payload)
      : (payload, done) => perform(probe, name, hook, payload, done)
  }
  return byPromise
    ? () => perform(probe, name, hook)
    : (done) => perform(probe, name, hook, undefined, done)
}

/** `_predestroy` cancels what the hooks in flight are waiting for. */
export function predestroyFor(probe) {
  return () => {
    probe.check(!probe.hasOwnHooks || probe.calls._predestroy === 0, '_predestroy runs once')
    probe.calls._predestroy++
    const { inFlight } = probe
    if (inFlight._open + inFlight._read + inFlight._write + inFlight._final > 0) {
      probe.run.note('destroyed with a hook in flight')
    }
    probe.reach('_predestroy')
    probe.releaseHeld()
  }
}
