/** The parts of a scene: streams, their hooks, and the calls that they make. */
import { Dice } from '../drawing.js'
import { READING, WRITING } from './kinds.js'

const MICROTASKS = ['microtask', 'microtask', 'microtasks', 'tick']
const TASKS = ['timer', 'io', 'awaitedIo']
const MARKS = [0, 1, 1024, 2048, 4096]
/** Under a slice, over one, and most of a long turn. */
const STALLS_MS = [0.1, 10, 10, 10, 60]
/** So many chunks, each a microtask after the last, look like a flow without end. */
const FLOOD = 9000

const FEEDING = ['push', 'push', 'write', 'write', 'pushEnd', 'end', 'pushLast', 'writeLast']
const STEERING = ['pause', 'resume', 'resume', 'cork', 'uncork', 'read', 'unshift', 'listen']
const HARMFUL = ['destroy', 'destroy', 'fail']
const ANY_MOMENT = ['_open', 'open', '_predestroy', '_destroy', 'close', 'close']
const READ_MOMENTS = ['_read', 'data', 'data', 'data', 'end', 'end']
const WRITE_MOMENTS = ['_write', '_write', '_write', 'written', '_final', 'drain', 'finish']
const REPEATING = ['_read', 'data', '_write', 'written', 'drain']

export function addRule(spec, rule) {
  spec.rules = [...(spec.rules ?? []), rule]
}

export class Draft extends Dice {
  /** A stream or a call has up to `most` chunks. */
  constructor(random, most, stallShare) {
    super(random)
    this.most = most
    this.syncShare = this.pick([40, 75, 100])
    this.delays = this.chance(50) ? [...MICROTASKS, this.pick(TASKS)] : MICROTASKS
    this.isHarmful = this.chance(35)
    this.stalls = this.chance(stallShare)
    this.verbs = [...FEEDING, ...(this.chance(50) ? STEERING : [])]
    if (this.isHarmful) this.verbs.push(...HARMFUL)
  }

  hook() {
    if (this.chance(this.syncShare)) return {}
    return { timings: this.list(1 + this.upTo(1), () => this.pick(['sync', ...this.delays])) }
  }

  stream(kind) {
    const spec = { kind }
    if (kind === 'array' || kind === 'readable' || (kind === 'duplex' && this.chance(25))) {
      spec.count = this.upTo(this.most)
    }
    if (spec.count !== undefined && kind !== 'array') {
      spec._read = this.hook()
      if (this.chance(30)) spec.burst = this.pick([2, 3, 50])
    }
    if (WRITING.includes(kind) && kind !== 'passThrough') {
      spec._write = this.hook()
      if (this.chance(50)) spec._final = this.hook()
      if (kind !== 'transform' && this.chance(25)) spec.batches = true
    }
    if (kind === 'transform' && this.chance(40)) {
      spec.yields = this.list(1 + this.upTo(1), () => this.upTo(2))
    }
    if (this.chance(35)) spec.mark = this.pick(MARKS)
    if (this.chance(15)) spec.weight = this.pick([100, 5000, 20_000])
    if (this.chance(20)) spec._open = this.hook()
    if (this.chance(20)) spec._destroy = this.hook()
    if (WRITING.includes(kind) && this.chance(10)) spec.pullsAfter = this.pick(MICROTASKS)
    if (this.chance(10)) spec.eagerOpen = true
    if (this.stalls && this.chance(60)) spec.rules = [this.stall(kind)]
    return spec
  }

  moment(kind) {
    const moments = [...ANY_MOMENT]
    if (READING.includes(kind)) moments.push(...READ_MOMENTS, ...READ_MOMENTS)
    if (WRITING.includes(kind)) moments.push(...WRITE_MOMENTS, ...WRITE_MOMENTS)
    const on = this.pick(moments)
    return REPEATING.includes(on) ? { on, at: this.upTo(this.pick([0, 1, this.most])) } : { on }
  }

  stall(kind) {
    const rule = { ...this.moment(kind), verb: 'stall', ms: this.pick(STALLS_MS) }
    if (this.chance(70)) rule.every = this.pick([1, 1, 2, 7])
    return rule
  }

  call(streams) {
    const call = { verb: this.pick(this.verbs), target: this.pick(Object.keys(streams)) }
    if (FEEDING.includes(call.verb) && this.chance(35)) call.count = this.upTo(this.most)
    if (this.chance(15)) call.timing = this.pick(this.delays)
    return call
  }

  route(names) {
    return { target: this.pick(names), by: this.pick(['push', 'write']) }
  }

  pipe(names) {
    const pipe = { names, how: this.pick(['pipe', 'callback', 'pipeline']) }
    if (this.chance(20)) pipe.at = 1
    return pipe
  }

  /** Code that is no stream's: it feeds `target` in bursts, may end it, and may take it down. */
  feeder(target, by) {
    const waits = this.pick([MICROTASKS, TASKS, TASKS, [...MICROTASKS, ...TASKS]])
    const step = (verb) => ({ verb, target, timing: this.pick(waits) })
    const steps = this.list(1 + this.upTo(2), () =>
      this.chance(80)
        ? { ...step(by), count: 1 + this.upTo(this.most) }
        : { ...step(by), times: 1 + this.upTo(this.most) }
    )
    if (this.most > 100 && this.chance(2)) steps.push({ verb: by, target, times: FLOOD })
    if (this.chance(75)) steps.push(step(by === 'push' ? 'pushEnd' : 'end'))
    if (this.chance(70)) steps.push({ ...step('destroy'), timing: this.pick(TASKS) })
    return steps
  }

  /** Code that writes its own chunks until the stream is full, and more at each `drain`. */
  writer() {
    const writer = { count: this.upTo(this.most) }
    if (this.chance(30)) writer.timing = this.pick(this.delays)
    return writer
  }

  /** Adds calls from hooks, listeners and timers, and a hook that fails. */
  meddle(scene, most) {
    const specs = Object.values(scene.streams)
    for (const spec of specs) {
      for (let left = this.upTo(most); left > 0; left--) {
        addRule(spec, { ...this.moment(spec.kind), ...this.call(scene.streams) })
      }
    }
    scene.script = this.list(this.upTo(2 * most), () => ({
      ...this.call(scene.streams),
      at: this.pick([0, 0, 2, 2, 2, 3])
    }))
    if (this.isHarmful && this.chance(40)) {
      const hook = this.pick(specs)[this.pick(['_open', '_read', '_write', '_write', '_final'])]
      if (hook) hook.failsAt = this.upTo(this.pick([0, 2]))
    }
    return scene
  }
}
