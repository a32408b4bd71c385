/** One stream of a scene, with hooks and listeners that write all that they see into the trace. */
import { excuseAt } from './allowed.js'
import { call } from './calls.js'
import { CLASSES, READING, TRANSFORMING, WRITING } from './kinds.js'

const EVENTS = ['open', 'end', 'finish', 'close']

export const nameOfError = (error) => error?.code ?? error?.message ?? 'no error'

export class Actor {
  stream = null
  /** The actors at the other ends of its pipes. */
  source = null
  destination = null
  isInPipeline = false

  /** How many chunks the program has put on each of its sides. */
  given = { push: 0, write: 0 }
  /** The ids of the chunks that reached its write hook, and its reader. */
  written = []
  read = []
  /** How often each hook and event has come. */
  counts = new Map()
  hooksInFlight = 0
  made = 0
  failure = null
  hasPushedEnd = false
  wasEnded = false
  isCorked = false
  hearsData = false
  wasAskedToRead = false
  /** True while its write hook, having called back at once, has more to do. */
  isInCallback = false

  constructor(scene, name, spec) {
    this.scene = scene
    this.name = name
    this.spec = spec
    this.kind = spec.kind ?? 'duplex'
    this.reads = READING.includes(this.kind)
    this.writes = WRITING.includes(this.kind)
    this.transforms = TRANSFORMING.includes(this.kind)
    this.rules = spec.rules ?? []
  }

  has(moment) {
    return this.counts.has(moment)
  }

  waitsFor(moment) {
    return this.rules.some((rule) => rule.on === moment)
  }

  log(what) {
    this.scene.log(`${this.name} ${what}`)
  }

  /** Notes a hook or an event, and makes the calls that wait for it. Returns how many came before. */
  reach(moment, detail) {
    const count = this.counts.get(moment) ?? 0
    this.counts.set(moment, count + 1)
    excuseAt(this, moment)
    this.log(detail === undefined ? moment : `${moment} ${detail}`)
    for (const rule of this.rules) {
      const since = count - (rule.at ?? 0)
      const isDue = rule.every ? since >= 0 && since % rule.every === 0 : since === 0
      if (rule.on === moment && isDue) this.scene.perform(rule, this)
    }
    return count
  }

  newChunk() {
    return { id: `${this.name}${this.made++}`, byteLength: this.spec.weight || 1024 }
  }

  create(library) {
    const { spec, kind } = this
    const options = { highWaterMark: spec.mark, eagerOpen: spec.eagerOpen }
    options.predestroy = () => void this.reach('_predestroy')
    if (spec._open) options.open = (done) => this.runHook('_open', undefined, done)
    if (spec._destroy) options.destroy = (done) => this.runHook('_destroy', undefined, done)
    if (kind === 'array') {
      const chunks = Array.from({ length: spec.count ?? 0 }, () => this.newChunk())
      this.given.push = chunks.length
      this.hasPushedEnd = true
      this.stream = library.Readable.from(chunks, options)
      return
    }
    if (spec._read && this.reads && !this.transforms) {
      options.read = (done) => this.runHook('_read', undefined, done, () => this.produce())
    }
    if (kind === 'transform') this.addTransformHooks(options, library)
    else if (this.writes && !this.transforms) this.addWriteHooks(options, library)
    this.stream = new library[CLASSES[kind]](options)
  }

  addWriteHooks(options, library) {
    const write = (chunks, done) => this.runWrite(library, chunks, done, () => {})
    if (this.spec.batches) options.writev = write
    else options.write = (chunk, done) => write([chunk], done)
    if (this.spec._final || this.spec.feeds) options.final = (done) => this.runFinal(done)
  }

  addTransformHooks(options, library) {
    const { yields, _final, feeds } = this.spec
    options.transform = (chunk, done) => {
      const count = yields?.[this.written.length % yields.length] ?? 1
      this.runWrite(library, [chunk], done, () => {
        if (count === 2) call('push', this, this.newChunk())
        return count > 0 ? chunk : undefined
      })
    }
    if (_final || feeds) options.flush = (done) => this.runFinal(done)
  }

  /** A hook can see what waits behind its chunks, and whether the end has come with them. */
  runWrite(library, chunks, done, result) {
    const { stream } = this
    const ids = chunks.map((chunk) => chunk.id)
    const behind = `${stream._writableState.queue.length} behind`
    const detail = `${ids}, ${behind}${library.isFinishing(stream) ? ', then the end' : ''}`
    this.written.push(...ids)
    this.runHook('_write', detail, done, () => {
      for (const chunk of chunks) this.pass(this.spec.feeds, chunk)
      return result()
    })
  }

  runFinal(done) {
    this.runHook('_final', undefined, done, () => void this.pass(this.spec.feeds, null))
  }

  runHook(name, detail, done, work) {
    const { timings, failsAt } = this.spec[name] ?? {}
    if (name !== '_destroy') this.hooksInFlight++
    const number = this.reach(name, detail)
    const timing = timings?.[number % timings.length] ?? 'sync'
    this.scene.run.clock.schedule(timing, () => {
      const error = failsAt === number ? new Error(`${name} of ${this.name} failed`) : null
      const result = error ? undefined : work?.()
      const goesOn = name === '_write' && this.waitsFor('written')
      if (timing !== 'sync') this.log(`${name} calls back`)
      if (name !== '_destroy') this.hooksInFlight--
      this.isInCallback = goesOn && timing === 'sync'
      done(error, result)
      this.isInCallback = false
      if (goesOn) this.reach('written')
    })
  }

  produce() {
    const { burst, count = 0 } = this.spec
    for (let left = burst || 1; left > 0 && !this.hasPushedEnd; left--) {
      call('push', this, this.made < count ? this.newChunk() : null)
    }
  }

  /** Passes a chunk, or the end for `null`, along a route. False if the other stream is full. */
  pass(route, chunk) {
    const target = this.scene.actors.get(route?.target)
    if (!target || !this.scene.takeFuel()) return true
    this.scene.run.note(`passed on by a ${route === this.spec.feeds ? 'hook' : 'listener'}`)
    if (route.by === 'push') return call('push', target, chunk)
    return chunk === null ? call('end', target) : call('write', target, chunk)
  }

  take(chunk) {
    const { forwards } = this.spec
    this.read.push(chunk.id)
    this.reach('data', chunk.id)
    if (this.pass(forwards, chunk) === false && forwards.waits) call('pause', this)
  }

  hearData() {
    this.hearsData = true
    this.stream.on('data', (chunk) => this.take(chunk))
  }

  /** Listening to `drain`, `data` or `readable` sets a stream going, so only some do. */
  listen() {
    const { stream, spec } = this
    for (const event of EVENTS) stream.on(event, () => this.reach(event))
    stream.on('error', (error) => {
      this.failure = error
      this.reach('error', nameOfError(error))
    })
    if (this.writes && this.waitsFor('drain')) stream.on('drain', () => this.reach('drain'))
    if (!this.reads) return
    stream.on('end', () => this.pass(spec.forwards, null))
    const next = spec.forwards?.waits && this.scene.actors.get(spec.forwards.target)
    if (next?.writes)
      next.stream.on('drain', () => {
        excuseAt(next, 'drain')
        call('resume', this)
      })
  }

  startReading() {
    const { stream, spec } = this
    if (!this.reads) return
    if (spec.reader === 'data') call('listen', this)
    if (spec.reader === 'resume') call('resume', this)
    if (spec.reader === 'readable' && !this.destination) {
      this.wasAskedToRead = true
      const takeAll = () => {
        for (let chunk = stream.read(); chunk !== null; chunk = stream.read()) {
          if (!this.hearsData) this.take(chunk)
        }
      }
      stream.on('readable', () => {
        this.reach('readable')
        takeAll()
      })
      takeAll()
    }
  }
}
