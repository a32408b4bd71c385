/** Makes the stream of a stage, in whichever library, and listens to it. */
import { mapReadable, mapWritable } from './chunks.js'
import { hookFor, predestroyFor, schedule } from './hooks.js'
import { compat, node, readableStream3, readableStream4, streamx } from './libraries.js'
import { checkEvent } from './rules.js'

const CLASSES = { source: 'Readable', transform: 'Transform', duplex: 'Duplex', sink: 'Writable' }

const NODE_STYLE = { node, fromNode: node, readableStream3, readableStream4 }

function commonOptions(probe) {
  const { spec, run } = probe
  const signal = spec.signal && probe.make !== 'streamx' ? run.signalFor(probe) : undefined
  return { highWaterMark: probe.mark, signal }
}

const weigh = (chunk) => chunk.byteLength

function streamxStyle(probe, library) {
  const { spec, role } = probe
  const Kind = library[CLASSES[role]]
  const isTransform = role === 'transform'
  const isSink = probe.writes && !isTransform
  const weighs = spec.weighs && probe.hasOwnHooks
  const write = hookFor(probe, '_write')
  // Naming the default changes nothing, but keeps the number of object shapes down.
  const optional = (name, method = name) =>
    spec[name] ? hookFor(probe, name) : Kind.prototype[method]
  const options = {
    highWaterMark: probe.make === 'streamx' ? probe.mark || 1 : probe.mark,
    signal: commonOptions(probe).signal,
    eagerOpen: spec.eagerOpen,
    maxBatchSize: spec.maxBatchSize || null,
    maxBatchBytes: spec.maxBatchBytes || null,
    mapReadable: probe.mapsReads ? mapReadable : undefined,
    mapWritable: probe.mapsWrites ? mapWritable : undefined,
    byteLengthReadable: weighs ? weigh : undefined,
    byteLengthWritable: weighs ? weigh : undefined,
    open: optional('_open'),
    read: probe.reads && !isTransform ? hookFor(probe, '_read') : undefined,
    write: isSink && !spec.batches ? write : undefined,
    writev: isSink && spec.batches ? write : undefined,
    final: isSink ? optional('_final') : undefined,
    transform: isTransform ? write : undefined,
    flush: isTransform ? optional('_final', '_flush') : undefined,
    predestroy: predestroyFor(probe),
    destroy: optional('_destroy')
  }
  const stream = new Kind(options)
  if (spec.wrapsWrite && role === 'transform' && probe.hasOwnHooks) {
    const { _write } = stream
    stream._write = (chunk, done) => _write.call(stream, chunk, done)
  }
  return stream
}

function nodeStyle(probe, library) {
  const { spec, role } = probe
  const options = { objectMode: true, highWaterMark: Math.ceil(probe.mark / 1024) || 1 }
  if (role === 'source' || role === 'duplex') {
    const read = hookFor(probe, '_read')
    options.read = () => read((error) => error && stream.destroy(error))
  }
  if (probe.writes) {
    const write = hookFor(probe, '_write')
    options[role === 'transform' ? 'transform' : 'write'] = (chunk, _, done) => write(chunk, done)
    if (spec.batches && role !== 'transform') {
      const chunksOf = (entries) => entries.map((entry) => entry.chunk)
      options.writev = (entries, done) => write(chunksOf(entries), done)
    }
    if (spec._final) options[role === 'transform' ? 'flush' : 'final'] = hookFor(probe, '_final')
  }
  if (spec._destroy) {
    const destroy = hookFor(probe, '_destroy')
    options.destroy = (error, done) => destroy((ownError) => done(error ?? ownError))
  }
  const stream = new library[CLASSES[role]](options)
  return stream
}

function iterableFor(probe) {
  const hook = probe.spec._read
  const next = () => {
    if (hook?.failsAt === probe.produced) throw probe.run.plant(probe, 'iterator that throws')
    if (!probe.hasMore) return { done: true }
    const value = probe.nextChunk()
    probe.willPush(value)
    probe.reach('_read')
    return { done: false, value }
  }
  const stop = () => {
    probe.check(probe.calls._destroy++ === 0, 'the iterator is returned once')
    return { done: true }
  }
  if (probe.make === 'iterator') return { [Symbol.iterator]: () => ({ next, return: stop }) }
  if (probe.make === 'asyncIterator') {
    const wait = () => new Promise((resolve) => schedule(probe, hook, probe.produced, resolve))
    const iterator = { next: () => wait().then(next), return: async () => stop() }
    return { [Symbol.asyncIterator]: () => iterator }
  }
  while (probe.hasMore) probe.willPush(probe.nextChunk())
  return [...probe.output]
}

function makeInner(probe) {
  const { make, run } = probe
  if (probe.hasOwnHooks) return streamxStyle(probe, run.library)
  if (make === 'streamx') return streamxStyle(probe, streamx)
  if (make in NODE_STYLE) return nodeStyle(probe, NODE_STYLE[make])
  return run.library.Readable.from(iterableFor(probe), commonOptions(probe))
}

function bridge(probe, inner) {
  if (probe.make === 'fromNode') return compat.fromNode(inner, commonOptions(probe))
  if (probe.make === 'toNode') return compat.toNode(inner, { objectMode: true })
  if (probe.make === 'web') return compat.fromWeb(compat.toWeb(inner))
  return inner
}

/** Counts and checks the events of `stream`. Listening to `drain` or `data` would set it going. */
function listen(probe, stream, isOwn) {
  const events = {
    open: 0,
    data: 0,
    end: 0,
    drain: 0,
    finish: 0,
    error: 0,
    close: 0,
    failure: null
  }
  const isOuter = stream === probe.stream
  events.hear = (event, value) => {
    if (isOwn && probe.run.isChecked) checkEvent(probe, stream, events, event)
    events[event]++
    if (event === 'error') events.failure ??= value
    if (!isOuter) return
    if (event === 'drain') {
      probe.awaitsDrain = false
      probe.onDrain?.()
    }
    probe.reach(event)
  }
  if (isOuter) probe.listeners.push('error', 'close', 'open', 'end', 'finish')
  stream.on('error', (error) => events.hear('error', error))
  stream.on('close', () => events.hear('close'))
  if (isOwn) stream.on('open', () => events.hear('open'))
  // Ahead of a bridge's listener, which can set off a failure that destroys the stream.
  if (probe.reads) stream[isOuter ? 'on' : 'prependListener']('end', () => events.hear('end'))
  if (probe.writes) stream.on('finish', () => events.hear('finish'))
  return events
}

export function hearDrains(probe) {
  if (probe.hearsDrains) return
  probe.hearsDrains = true
  probe.run.addListener(probe, 'drain', () => probe.events.hear('drain'))
}

export function makeStream(probe) {
  const inner = makeInner(probe)
  probe.inner = inner
  if (probe.run.defeatsFastPaths && probe.hasOwnHooks && probe.writes) {
    const { write } = inner
    inner.write = (chunk, encoding, callback) => write.call(inner, chunk, encoding, callback)
  }
  const stream = bridge(probe, inner)
  probe.stream = stream
  if (!probe.isOwn) probe.listeners.push(...stream.eventNames())
  probe.events = listen(probe, stream, probe.isOwn)
  probe.innerEvents = stream === inner ? probe.events : listen(probe, inner, probe.hasOwnHooks)
  if (probe.writes && probe.waitsFor('drain')) hearDrains(probe)
}
