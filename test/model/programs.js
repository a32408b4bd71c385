/**
 * Programs are plain data: a trunk of `source`, `middles` and `sink`, `branches` that fan out from
 * it, and on each stage its hooks and the `actions` that it sets off. Every field may be missing,
 * so whatever is left when a part is cut out is a program too.
 */
import { Dice, drawnBy } from './drawing.js'

const FOREIGN = ['node', 'node', 'streamx', 'streamx', 'readableStream3', 'readableStream4']
const BRIDGES = ['fromNode', 'fromNode', 'fromNode', 'toNode', 'toNode', 'toNode', 'web']
const TIMINGS = ['sync', 'sync', 'microtask', 'tick', 'timer', 'timer', 'slowTimer', 'held']
const MARKS = [0, 1, 1, 1024, 2048, 3000, 5000]
const WEIGHTS = [0, 1, 500, 1024, 1024, 4000, 20_000]

const HARMLESS = ['pause', 'pause', 'resume', 'cork', 'uncork', 'drained', 'block', 'read', 'throw']
const REROUTING = ['write', 'write', 'unshift', 'unshift', 'unpipe', 'unpipe', 'repipe']
const HARMFUL = ['destroy', 'fail', 'fail', 'failInner', 'abort', 'end', 'end']
const ANY_MOMENT = ['time', 'time', 'time', 'open', '_open', '_predestroy', '_destroy', 'close']
const READ_MOMENTS = ['_read', '_read', 'data', 'data', 'end']
const WRITE_MOMENTS = ['_write', '_write', '_write', '_write', '_final', 'drain', 'finish']
const REPEATING = ['_read', '_write', 'data', 'drain', 'callback']
const MOMENTS = {
  source: [...ANY_MOMENT, ...READ_MOMENTS, ...READ_MOMENTS, 'error'],
  middle: [...ANY_MOMENT, ...WRITE_MOMENTS, '_write', 'data', 'end', 'error', 'callback'],
  sink: [...ANY_MOMENT, ...WRITE_MOMENTS, '_write', 'error', 'callback']
}

/** Objects of one shape: with a shape for each set of fields, programs run much slower. */
function blank(fields) {
  const template = Object.fromEntries(fields.split(/\s+/).map((field) => [field, undefined]))
  return (given) => Object.assign({ ...template }, given)
}

const newHook = blank('timings form again failsAt throws')
const newAction = blank('on at verb target variant')
const newProgram = blank('wiring source middles sink branches wiredAt keepsOpen signal portable')
const newStage = blank(`make duplex count burst pushesLate weights yields pushes wrapsWrite stopsAt
  batches maxBatchSize maxBatchBytes mark mapsReads mapsWrites weighs eagerOpen corksPipe signal
  _open _read _write _final _destroy actions`)

/** Draws one program. Its traits are drawn first, so that some programs go deep into each. */
class Draft extends Dice {
  constructor(random) {
    super(random)
    /** Keeps to what streamx can do. */
    this.portable = this.chance(10)
    this.mixed = !this.portable && this.chance(30)
    this.harmful = this.chance(55)
    this.syncShare = this.pick([20, 60, 90])
    this.optionShare = this.pick([5, 15, 30])
    this.verbs = this.chance(60) ? [...HARMLESS, ...REROUTING] : HARMLESS
    if (this.harmful) this.verbs = [...this.verbs, ...HARMFUL]
  }

  option() {
    return this.chance(this.optionShare)
  }

  /** An option that streamx lacks. */
  extra() {
    return !this.portable && this.option()
  }

  hook() {
    const hook = newHook()
    if (!this.chance(this.syncShare)) {
      hook.timings = this.list(1 + this.upTo(2), () => this.pick(TIMINGS))
    }
    if (this.extra()) hook.form = this.pick(['promise', 'promise', 'async'])
    if (this.extra()) hook.again = this.pick(['now', 'later'])
    return hook
  }

  action(place) {
    const on = this.pick(MOMENTS[place])
    const action = newAction({ on, verb: this.pick(this.verbs) })
    if (on === 'time') action.at = this.upTo(this.pick([1, 4, 12]))
    else if (REPEATING.includes(on)) action.at = this.upTo(this.pick([0, 2, 5]))
    if (this.chance(50)) action.target = this.pick([-1, -1, 1, 1, 2, -2])
    if (this.chance(50)) action.variant = 1 + this.upTo(2)
    return action
  }

  make(place) {
    if (this.mixed && this.chance(50)) return this.pick(this.chance(55) ? FOREIGN : BRIDGES)
    if (place === 'source' && this.chance(35)) {
      return this.pick(['writer', 'writer', 'array', 'asyncIterator', 'iterator'])
    }
    if (place === 'sink' && this.chance(25))
      return this.pick(['listener', 'loop', 'loop', 'reader'])
    return place === 'middle' && !this.portable && this.chance(10) ? 'generator' : 'own'
  }

  addReading(stage) {
    stage.count = this.upTo(this.pick([2, 4, 6, 12]))
    stage._read = this.hook()
    if (this.option()) stage.burst = 2 + this.upTo(2)
    if (this.option()) stage.pushesLate = true
    if (this.chance(30)) stage.weights = this.list(1 + this.upTo(2), () => this.pick(WEIGHTS))
  }

  addWriting(stage, isTransform) {
    stage._write = this.hook()
    if (this.chance(40)) stage._final = this.hook()
    if (this.option()) stage.mapsWrites = true
    if (isTransform) {
      if (this.chance(35)) stage.yields = this.list(1 + this.upTo(2), () => this.upTo(2))
      if (this.chance(30)) stage.pushes = true
      if (this.extra()) stage.wrapsWrite = true
      if (this.harmful && this.extra()) stage.stopsAt = this.upTo(3)
    } else if (this.chance(25)) {
      stage.batches = true
      if (!this.portable && this.chance(30)) stage.maxBatchSize = 1 + this.upTo(2)
      if (!this.portable && this.chance(30)) stage.maxBatchBytes = this.pick([1, 2048, 4500])
    }
  }

  stage(place) {
    const stage = newStage({ make: this.make(place) })
    if (place === 'middle' && this.chance(15)) stage.duplex = true
    if (place === 'source' || stage.duplex) this.addReading(stage)
    if (place !== 'source') this.addWriting(stage, place === 'middle' && !stage.duplex)
    if (this.chance(60)) stage.mark = this.pick(MARKS) || (this.portable ? 1 : 0)
    if (this.option()) stage._open = this.hook()
    if (this.option()) stage._destroy = this.hook()
    if (this.option()) stage.mapsReads = true
    if (this.option()) stage.eagerOpen = true
    if (this.chance(70)) stage.weighs = true
    if (this.extra()) stage.corksPipe = true
    if (this.harmful && this.extra()) stage.signal = true
    if (this.harmful && this.chance(this.portable ? 25 : 12)) this.addFailure(stage)
    if (!this.portable && this.chance(60)) {
      stage.actions = this.list(1 + this.upTo(2), () => this.action(place))
    }
    return stage
  }

  addFailure(stage) {
    const names = ['_open', '_read', '_read', '_write', '_write', '_write', '_final', '_destroy']
    let name = this.pick(this.portable ? names.slice(0, -1) : names)
    if (name !== '_open' && name !== '_destroy' && !stage[name]) {
      name = stage._write ? '_write' : '_read'
    }
    stage[name] ??= this.hook()
    stage[name].failsAt = REPEATING.includes(name) ? this.upTo(4) : 0
    if (!this.portable && this.chance(50)) stage[name].throws = true
  }

  branch() {
    const branch = { from: this.upTo(3), sink: this.stage('sink') }
    if (this.chance(25)) branch.middles = [this.stage('middle')]
    if (this.chance(20)) branch.late = true
    return branch
  }

  program() {
    const program = newProgram({
      wiring: this.pick(['pipe', 'pipe', 'pipeline', 'pipelinePromise']),
      source: this.stage('source'),
      middles: this.list(this.pick([0, 0, 0, 0, 1, 1, 1, 1, 1, 2, 2, 3]), () =>
        this.stage('middle')
      ),
      sink: this.stage('sink')
    })
    if (this.portable) {
      program.portable = true
      // streamx has no function stages.
      if (program.sink.make === 'loop') program.wiring = 'pipe'
      return program
    }
    if (this.chance(20)) program.branches = this.list(this.pick([1, 1, 1, 2]), () => this.branch())
    if (this.chance(20)) program.wiredAt = 1 + this.upTo(3)
    if (this.chance(25)) program.crowding = this.pick([3, 5, 7, 13])
    if (this.chance(12)) program.keepsOpen = true
    if (this.harmful && this.chance(25)) program.signal = true
    return program
  }
}

export const programs = drawnBy((random) => new Draft(random).program())
