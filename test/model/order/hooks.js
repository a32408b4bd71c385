/** The stream of an actor, with hooks that write all that they see into the trace. */
import { excuseAt } from './allowed.js'
import { call } from './calls.js'
import { CLASSES } from './kinds.js'
import { isAwaited } from './wiring.js'

export function createStream(actor, library) {
  const { spec, kind } = actor
  const options = { highWaterMark: spec.mark, eagerOpen: spec.eagerOpen }
  options.predestroy = () => {
    actor.scene.cut('destroyed')
    actor.reach('_predestroy')
  }
  if (spec._open) options.open = (done) => runHook(actor, '_open', undefined, done)
  if (spec._destroy) options.destroy = (done) => runHook(actor, '_destroy', undefined, done)
  if (kind === 'array') {
    actor.hasPushedEnd = true
    actor.stream = library.Readable.from(lazyArray(actor, spec.count ?? 0), options)
    return
  }
  if (spec._read && actor.reads && !actor.transforms) {
    options.read = (done) => {
      actor.requests.read.add()
      runHook(actor, '_read', undefined, done, () => produce(actor))
    }
  } else if (actor.reads && !actor.transforms && isAwaited(actor, 'push')) {
    options.read = (done) => {
      // Before the first call, the library cannot know that it makes no chunks.
      if (!actor.has('_read')) actor.requests.read.add()
      actor.reach('_read')
      actor.scene.run.clock.schedule(spec.pullsAfter, () => actor.letGoOn('push'))
      done(null)
    }
  }
  if (kind === 'transform') addTransformHooks(actor, options, library)
  else if (actor.writes && !actor.transforms) addWriteHooks(actor, options, library)
  actor.stream = new library[CLASSES[kind]](options)
}

/** An array whose chunks are made when they are first read, as those of any source are. */
function lazyArray(actor, length) {
  const chunks = Array(length).fill()
  return new Proxy(chunks, {
    get: (_, key) => {
      if (chunks[key] === undefined && Object.hasOwn(chunks, key)) {
        chunks[key] = actor.newChunk()
        actor.requests.read.add()
        excuseAt(actor, 'item')
      }
      return chunks[key]
    }
  })
}

/** Has the reads take a turn that have waited for one in the playing that sets the pace. */
export function slowDownReads(actor) {
  const { stream, requests } = actor
  if (requests.read.slowOnes.size === 0) return
  const { _read } = stream
  stream._read = (done) =>
    requests.read.pace(() => (stream.destroying ? done(null) : _read.call(stream, done)))
}

function addWriteHooks(actor, options, library) {
  const write = (chunks, done) => runWrite(actor, library, chunks, done, () => {})
  if (actor.spec.batches) options.writev = write
  else options.write = (chunk, done) => write([chunk], done)
  if (actor.spec._final || actor.spec.feeds) options.final = (done) => runFinal(actor, done)
}

function addTransformHooks(actor, options, library) {
  const { yields, _final, feeds } = actor.spec
  options.transform = (chunk, done) => {
    const count = yields?.[actor.written.length % yields.length] ?? 1
    runWrite(actor, library, [chunk], done, () => {
      if (count === 2) call('push', actor, actor.newChunk(`${actor.name}+`))
      return count > 0 ? chunk : undefined
    })
  }
  if (_final || feeds) options.flush = (done) => runFinal(actor, done)
}

/** A hook can see what waits behind its chunks, and whether the end has come with them. */
function runWrite(actor, library, chunks, done, result) {
  const { stream } = actor
  const ids = chunks.map((chunk) => chunk.id)
  const { length } = stream._writableState.queue
  const detail = `${ids}, ${length} behind${library.isFinishing(stream) ? ', then the end' : ''}`
  actor.written.push(...ids)
  if (length >= 200) actor.scene.run.note('hundreds of chunks are queued')
  const { feeds } = actor.spec
  let isFull = false
  const callBack = (error, value) => {
    if (!isFull || stream.destroying) return done(error, value)
    actor.hooksInFlight++
    actor.whenThereIsRoom(feeds, () => {
      actor.hooksInFlight--
      done(error, value)
    })
  }
  runHook(actor, '_write', detail, callBack, () => {
    for (const chunk of chunks) isFull = actor.pass(feeds, chunk) === false && feeds.waits
    return result()
  })
}

function runFinal(actor, done) {
  runHook(actor, '_final', undefined, done, () => void actor.pass(actor.spec.feeds, null))
}

function runHook(actor, name, detail, done, work) {
  const { timings, failsAt } = actor.spec[name] ?? {}
  if (name !== '_destroy') actor.hooksInFlight++
  const number = actor.reach(name, detail)
  const timing = timings?.[number % timings.length] ?? 'sync'
  actor.scene.run.clock.schedule(timing, () => {
    const error = failsAt === number ? new Error(`${name} of ${actor.name} failed`) : null
    const result = error ? undefined : work?.()
    const goesOn = name === '_write' && actor.waitsFor('written')
    if (timing !== 'sync') actor.log(`${name} calls back`)
    if (name !== '_destroy') actor.hooksInFlight--
    actor.isInCallback = goesOn && timing === 'sync'
    done(error, result)
    actor.isInCallback = false
    if (goesOn) actor.reach('written')
  })
}

function produce(actor) {
  const { burst, count = 0 } = actor.spec
  for (let left = burst || 1; left > 0 && !actor.hasPushedEnd; left--) {
    call('push', actor, actor.made.read++ < count ? actor.newChunk() : null)
  }
}
