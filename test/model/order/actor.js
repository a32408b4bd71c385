/** One stream of a scene: what it has seen, its listeners, and what it passes on to others. */
import { excuseAt } from './allowed.js'
import { call } from './calls.js'
import { READING, TRANSFORMING, WRITING } from './kinds.js'
import { Requests } from './requests.js'
import { isAwaited, isInRing, wayOf } from './wiring.js'

const EVENTS = ['open', 'end', 'finish', 'close']
const FUEL = 100

export const nameOfError = (error) => error?.code ?? error?.message ?? 'no error'

export class Actor {
  stream = null
  /** The actors at the other ends of its pipes. */
  source = null
  destination = null
  isInPipeline = false

  /** The ids of the chunks that reached its write hook, and its reader. */
  written = []
  read = []
  /** How often each hook and event has come. */
  counts = new Map()
  hooksInFlight = 0
  callsOfFeeders = 0
  /** How many chunks its `_read` has made, and its writer. */
  made = { read: 0, writer: 0 }
  /** The allowed differences that it has given cause for. */
  excuses = new Set()
  /** What lets the routes go on that have found it full. */
  heldUp = { push: [], write: [] }
  /** The lists of chunks of those of its sides that are in a ring. */
  inRing = []
  failure = null
  hasPushedEnd = false
  wasEnded = false
  isCorked = false
  hearsData = false
  wasAskedToRead = false
  /** True while its write hook, having called back at once, has more to do. */
  isInCallback = false

  /** `pacesetter` is this actor in another playing, whose waits it takes over. */
  constructor(scene, name, spec, pacesetter) {
    this.scene = scene
    this.name = name
    this.spec = spec
    this.kind = spec.kind ?? 'duplex'
    this.reads = READING.includes(this.kind)
    this.writes = WRITING.includes(this.kind)
    this.transforms = TRANSFORMING.includes(this.kind)
    this.rules = spec.rules ?? []
    const waitsOn = (side) =>
      scene.run.slowSides.includes(side) ? pacesetter.requests[side].waited : []
    const requestsOf = (side) => new Requests(scene.run, new Set(waitsOn(side)))
    this.requests = { read: requestsOf('read'), write: requestsOf('write') }
    /** Streams that feed each other in a ring stop once each has passed on so many chunks. */
    this.fuel = scene.spec.isRelay ? Infinity : FUEL
  }

  get isUnfed() {
    return this.read.length === 0 && this.stream._readableState.buffered === 0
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
    for (const [index, rule] of this.rules.entries()) {
      const since = count - (rule.at ?? 0)
      const isDue = rule.every ? since >= 0 && since % rule.every === 0 : since === 0
      if (rule.on === moment && isDue) this.scene.perform(rule, `${this.name}${index}.`, this)
    }
    return count
  }

  /** Each `series` counts by itself, so that a chunk has the same id in every playing. */
  newChunk(series = this.name) {
    return { id: this.scene.newId(series), byteLength: this.spec.weight || 1024 }
  }

  letGoOn(by) {
    for (const goOn of this.heldUp[by].splice(0)) {
      this.scene.run.note(`a ${by === 'push' ? '_read' : 'drain'} lets another stream go on`)
      goOn()
    }
  }

  /** Writes by hand until the stream is full, and ends it after the last chunk. */
  fill() {
    const { count = 0 } = this.spec.writer
    while (this.made.writer < count) {
      this.made.writer++
      if (!call('write', this, this.newChunk(`${this.name}w`))) return
    }
    if (!this.wasEnded) call('end', this)
  }

  whenThereIsRoom(route, goOn) {
    this.scene.actors.get(route.target).heldUp[wayOf(route)].push(goOn)
  }

  /** Passes a chunk, or the end for `null`, along a route. False if the other stream is full. */
  pass(route, chunk) {
    const target = this.scene.actors.get(route?.target)
    if (!target || (chunk !== null && this.fuel-- <= 0)) return true
    this.scene.run.note(`passed on by a ${route === this.spec.feeds ? 'hook' : 'listener'}`)
    const isMutual = target.spec.feeds?.target === this.name && target.written.length > 0
    if (isMutual) this.scene.run.note('traffic both ways')
    if (chunk === null) this.scene.cut('ended')
    if (route.by === 'push') return call('push', target, chunk)
    return chunk === null ? call('end', target) : call('write', target, chunk)
  }

  take(chunk) {
    const { forwards } = this.spec
    this.read.push(chunk.id)
    this.reach('data', chunk.id)
    if (this.pass(forwards, chunk) !== false || !forwards.waits) return
    call('pause', this)
    this.whenThereIsRoom(forwards, () => call('resume', this))
  }

  hearData() {
    this.hearsData = true
    this.stream.on('data', (chunk) => this.take(chunk))
  }

  onDrain() {
    const { writer, pullsAfter } = this.spec
    const onlyRelays = !writer && !pullsAfter && this.heldUp.write.length > 0
    if (!onlyRelays) this.requests.write.add()
    this.reach('drain')
    const { clock } = this.scene.run
    clock.schedule(pullsAfter, () => this.letGoOn('write'))
    if (writer) clock.schedule(writer.timing, () => this.fill())
  }

  /** Listening to `drain`, `data` or `readable` sets a stream going, so only some do. */
  listen() {
    const { stream, spec } = this
    for (const event of EVENTS) stream.on(event, () => this.reach(event))
    stream.on('error', (error) => {
      this.failure = error
      this.reach('error', nameOfError(error))
    })
    if (this.writes && (this.waitsFor('drain') || spec.writer || isAwaited(this, 'write'))) {
      stream.on('drain', () => this.requests.write.pace(() => this.onDrain()))
    }
    if (!this.reads) return
    stream.on('end', () => {
      if (this.destination) this.scene.cut('ended')
      this.pass(spec.forwards, null)
    })
  }

  /** To be called once all pipes are planned. */
  findRings() {
    if (isInRing(this, 'write')) this.inRing.push(this.written)
    if (isInRing(this, 'push')) this.inRing.push(this.read)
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
