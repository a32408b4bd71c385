import { act } from './actions.js'
import { makeChunk, mapReadable } from './chunks.js'

const OWN_OUTSIDE = new Set(['own', 'array', 'iterator', 'asyncIterator', 'fromNode', 'web'])
const OWN_INSIDE = new Set(['own', 'toNode', 'web'])
const NONE = []

/** One stage of a running program: what it was given, what it gave, and what it has been told. */
export class Probe {
  /** The stream that is wired into the graph. Functions and plain readers have none. */
  stream = null
  /** The stream that has the hooks: another one, where a bridge is in between. */
  inner = null
  events = null
  innerEvents = null
  /** The event of each listener that is not the library's to remove. */
  listeners = []
  inlet = null
  outlets = []

  /** The chunks that its read side has to deliver, in order. */
  output = []
  produced = 0
  pushedEnd = false
  awaitsPush = false
  /** The chunks that reached its write hook, of which the first `written` were completed. */
  arrived = []
  written = 0
  /** The chunks that calls of `write` added to those from the pipe. */
  accepted = []
  batches = []
  /** What its own `data` listener got, if it has one. */
  tapped = null
  /** As a loop: how it came out. */
  sawEnd = false
  failure = null

  calls = { _open: 0, _read: 0, _write: 0, _final: 0, _predestroy: 0, _destroy: 0 }
  inFlight = { _open: 0, _read: 0, _write: 0, _final: 0, _destroy: 0 }
  held = []
  /** The error that it has to emit, where that is certain. */
  dueError = null

  corks = 0
  paused = false
  pausedAt = 0
  awaitsDrain = false
  onDrain = null
  hearsDrains = false
  isHarmed = false
  /** It was ended, or stopped reading, while more input could come. */
  cutShort = false
  /** It stopped by itself, while it was sound. */
  hadEnough = false
  /** How many chunks were forced on it past its backpressure. */
  forced = 0
  callbacksGiven = 0
  callbacksRun = 0

  /** `role` is 'source', 'transform', 'duplex' or 'sink'. `group` is 0 for the trunk. */
  constructor(run, spec, make, role, group) {
    this.run = run
    this.spec = spec
    this.make = make
    this.role = role
    this.group = group
    this.index = run.probes.push(this) - 1
    this.isOwn = OWN_OUTSIDE.has(make)
    this.hasOwnHooks = OWN_INSIDE.has(make)
    /** Our stream and no bridge, so the model knows all that is in its queues. */
    this.isPlain = make === 'own'
    this.reads = role !== 'sink'
    this.writes = role !== 'source'
    this.mapsReads = this.hasOwnHooks && spec.mapsReads === true
    this.mapsWrites = this.hasOwnHooks && spec.mapsWrites === true
    this.mark = spec.mark ?? 16384
    this.actions = spec.actions ?? NONE
    this.moments = this.actions.length > 0 ? new Map() : null
  }

  get name() {
    return `stage ${this.index} (${this.make} ${this.role})`
  }

  /** `subject` is the hook or event that the rule speaks of. */
  check(holds, rule, subject) {
    if (!holds) this.run.violate(`${this.name}: ${subject ? `${subject} ` : ''}${rule}`)
  }

  /** Sets off the actions that wait for this moment. */
  reach(moment) {
    if (this.moments === null) return
    const count = this.moments.get(moment) ?? 0
    this.moments.set(moment, count + 1)
    for (const action of this.actions) {
      if (action.on === moment && (action.at ?? 0) === count) act(this, action)
    }
  }

  waitsFor(moment) {
    return this.actions.some((action) => action.on === moment)
  }

  nextChunk(writtenTo) {
    const { weights } = this.spec
    const number = this.produced++
    const weight = Math.max(weights?.[number % weights.length] ?? 1024, this.run.lightest)
    return makeChunk(`${this.index}.${number}`, weight, writtenTo)
  }

  get hasMore() {
    return this.produced < (this.spec.count ?? 0)
  }

  /** Only a pipeline knows what to do with the stages before one that has had enough. */
  get mayStopEarly() {
    const { pipelined } = this.run
    return this.isPlain && pipelined.slice(1, -1).includes(this)
  }

  stopEarly(how) {
    this.cutShort = true
    this.hadEnough = !this.stream?.destroying
    this.run.harm(this, how)
    if (this.run.pipelined.includes(this)) this.run.earlyStops++
  }

  /** Notes a chunk that is about to be pushed. */
  willPush(chunk) {
    const mapped = this.mapsReads ? mapReadable(chunk) : chunk
    if (mapped !== null) this.output.push(mapped)
  }

  push(chunk) {
    const { inner, run } = this
    if (chunk === null) this.pushedEnd = true
    else this.willPush(chunk)
    this.awaitsPush = false
    const hasRoom = run.call(this, () => inner.push(chunk))
    if (!this.hasOwnHooks || !run.isChecked || chunk === null) return
    const isFull = inner.destroying || inner.readableLength >= Math.max(this.mark, 1)
    this.check(hasRoom === !isFull, 'push tells whether there is room')
  }

  /** How many chunks of `output` have left the queue. Only known for a plain, live stream. */
  get delivered() {
    return this.output.length - this.stream._readableState.queue.length
  }

  weigh(chunk) {
    return this.spec.weighs ? chunk.byteLength : chunk.byteLength || 1
  }

  weightOf(chunks, from = 0) {
    let weight = 0
    for (let index = from; index < chunks.length; index++) weight += this.weigh(chunks[index])
    return weight
  }

  releaseHeld() {
    const { held } = this
    if (held.length === 0) return false
    this.held = []
    for (const complete of held) complete()
    return true
  }
}
