/** Makes the streams of a program, with batches or with a twin that moves single chunks. */
import { operators, ours } from '../libraries.js'
import { chunkAt, isDropped, resultsOf } from './reference.js'

const timingOf = ({ timings }, call) => timings?.[call % timings.length] ?? 'sync'

function pushingSource(run, spec) {
  const { count = 0, sizes } = spec
  let [made, calls] = [0, 0]
  const give = (stream, size) => {
    const chunks = []
    while (chunks.length < size && made < count) chunks.push(chunkAt(spec, made++))
    // Frozen, so that a change to the caller's array throws.
    if (run.hasBatches) stream.pushv(Object.freeze(chunks))
    else for (const chunk of chunks) stream.push(chunk)
    if (made === count) stream.push(null)
  }
  return new ours.Readable({
    highWaterMark: spec.mark,
    map: spec.drops ? (chunk) => (isDropped(chunk) ? null : chunk) : undefined,
    read(done) {
      const size = run.hasBatches ? (sizes?.[calls % sizes.length] ?? 1) : 1
      run.clock.schedule(run.hasBatches ? timingOf(spec, calls++) : 'tick', () => {
        // An empty batch is no push, so it would not earn another read.
        if (size === 0) give(this, 0)
        if (size > 0 || made < count) give(this, size || 1)
        done()
      })
    }
  })
}

export function makeSource(run, spec) {
  if (spec.kind === 'pushv') return pushingSource(run, spec)
  const chunks = Array.from({ length: spec.count ?? 0 }, (_, index) => chunkAt(spec, index))
  const options = { highWaterMark: run.hasBatches ? spec.mark : 1 }
  if (spec.kind === 'iterator') return ours.Readable.from(chunks.values(), options)
  if (spec.kind !== 'asyncIterator') return ours.Readable.from(Object.freeze(chunks), options)
  async function* slowly() {
    for (const [index, chunk] of chunks.entries())
      yield await run.after(timingOf(spec, index), chunk)
  }
  return ours.Readable.from(slowly(), options)
}

function shaped(results, shape) {
  if (shape === 'iterator') return results.values()
  if (shape !== 'asyncIterator') return Object.freeze(results)
  return (async function* () {
    yield* results
  })()
}

function operatorFor(run, spec, position) {
  const { kind = 'map' } = spec
  return operators[kind]((chunk) => {
    const index = run.see(position, chunk)
    const answer = () => {
      if (index === spec.failsAt) throw run.plant(position)
      const results = resultsOf(spec, chunk, index)
      if (kind === 'flatMap') return shaped(results, spec.shape)
      return kind === 'map' ? results[0] : results.length > 0
    }
    const timing = timingOf(spec, index)
    run.note(`${kind} with a ${timing === 'sync' ? 'plain result' : 'promise'}`)
    return timing === 'sync' ? answer() : run.after(timing).then(answer)
  })
}

function transformFor(run, spec, position) {
  let calls = 0
  const transformv = (chunks, done) => {
    run.checkBatch(position, chunks, 'transformv')
    const first = run.seen[position].length
    const results = chunks.flatMap((chunk) =>
      resultsOf(spec, chunk, run.see(position, chunk, true))
    )
    const fails = first <= spec.failsAt && spec.failsAt < first + chunks.length
    run.clock.schedule(timingOf(spec, calls++), () => {
      if (fails) done(run.plant(position))
      else done(null, Object.freeze(results))
    })
  }
  if (run.hasBatches) return new ours.Transform({ highWaterMark: spec.mark, transformv })
  return new ours.Transform({
    transform(chunk, done) {
      transformv([chunk], (error, results = []) => {
        for (const result of results) this.push(result)
        done(error)
      })
    }
  })
}

export function makeStep(run, spec, position) {
  if (spec.kind === 'take' || spec.kind === 'drop') return operators[spec.kind](spec.count ?? 0)
  if (spec.kind === 'passThrough') return new ours.PassThrough()
  return (spec.kind === 'transformv' ? transformFor : operatorFor)(run, spec, position)
}

/** A stream, or a function that reads its input to the end. */
export function makeSink(run, spec, position) {
  const { kind = 'write' } = spec
  let calls = 0
  const takeBatch = (chunks) => {
    run.checkBatch(position, chunks, kind)
    for (const chunk of chunks) run.see(position, chunk, true)
  }
  const later = (done) => run.clock.schedule(timingOf(spec, calls++), done)
  if (kind === 'write' || kind === 'writev') {
    const inBatches = kind === 'writev' && run.hasBatches
    const hook = (payload, done) => {
      if (inBatches) takeBatch(payload)
      else run.see(position, payload)
      later(done)
    }
    return new ours.Writable({ highWaterMark: spec.mark, [inBatches ? 'writev' : 'write']: hook })
  }
  return async (input) => {
    const inBatches = kind === 'batchLoop' && run.hasBatches
    // A function stage is given no stream, and asks for batches in its own way.
    const inArrays = () => (run.isPipeline ? input.batches() : input.iterator({ batches: true }))
    for await (const payload of inBatches ? inArrays() : input) {
      if (inBatches) takeBatch(payload)
      else run.see(position, payload, true)
      if (spec.timings) await new Promise(later)
    }
  }
}

/** No fast path may skip an override, so chunks enter and leave `stream` one by one. */
export function defeatBatches(stream) {
  for (const name of ['write', 'push']) {
    const method = stream[name]
    if (method) stream[name] = (...args) => method.apply(stream, args)
  }
}
