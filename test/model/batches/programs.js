/**
 * Programs that move batches: a `source`, `steps` that are operators or transforms, a `sink`, and
 * `upsets` that pause, unpipe or destroy a stream when the sink or a step has seen so many chunks.
 * Every field may be missing.
 */
import { Dice, drawnBy } from '../drawing.js'

const SOURCES = ['array', 'array', 'pushv', 'pushv', 'iterator', 'asyncIterator']
const STEPS = ['map', 'map', 'filter', 'flatMap', 'take', 'drop', 'transformv', 'passThrough']
const SINKS = ['write', 'write', 'writev', 'batchLoop', 'loop', 'listener']
const TIMINGS = ['sync', 'sync', 'sync', 'microtask', 'tick', 'timer']
const SHAPES = ['array', 'array', 'iterator', 'asyncIterator']

class Draft extends Dice {
  constructor(random) {
    super(random)
    this.most = this.pick([3, 8, 40, 40, 150])
    this.syncShare = this.pick([40, 75, 100])
    this.isHarmful = this.chance(40)
  }

  /** The timings of a function's calls, which repeat. */
  pace(spec) {
    if (!this.chance(this.syncShare)) {
      spec.timings = this.list(1 + this.upTo(4), () => this.pick(TIMINGS))
    }
    if (this.chance(20)) spec.mark = this.pick([1, 2048, 5000, 100_000])
    return spec
  }

  source() {
    const source = this.pace({ kind: this.pick(SOURCES), count: this.upTo(this.most) })
    if (source.kind === 'pushv') {
      source.sizes = this.list(1 + this.upTo(2), () => this.upTo(this.pick([3, 50])))
      if (this.chance(25)) source.drops = true
    }
    if (this.chance(20)) source.boxes = true
    return source
  }

  step() {
    const step = { kind: this.pick(STEPS) }
    if (step.kind === 'take' || step.kind === 'drop')
      return { ...step, count: this.upTo(this.most) }
    if (step.kind === 'passThrough') return step
    if (step.kind !== 'map') {
      step.yields = this.list(1 + this.upTo(2), () => this.upTo(this.pick([1, 2, 2, 2, 2, 20])))
    }
    if (step.kind === 'flatMap') step.shape = this.pick(SHAPES)
    if (this.isHarmful && this.chance(30)) step.failsAt = this.upTo(this.most)
    return this.pace(step)
  }

  upset() {
    const verbs = ['pause', 'pause', 'unpipe', 'unpipe', 'stall']
    if (this.isHarmful) verbs.push('destroy', 'destroy')
    const at = this.upTo(this.pick([2, this.most]))
    return { verb: this.pick(verbs), by: this.upTo(3), at, back: this.upTo(2) }
  }

  program() {
    const program = {
      wiring: this.pick(['pipe', 'pipeline', 'pipeline']),
      source: this.source(),
      steps: this.list(this.upTo(3), () => this.step()),
      sink: this.pace({ kind: this.pick(SINKS) }),
      upsets: this.list(this.pick([0, 0, 1, 1, 2, 3]), () => this.upset())
    }
    if (this.chance(20)) program.crowding = this.pick([3, 5, 7, 13])
    return program
  }
}

export const programs = drawnBy((random) => new Draft(random).program())
