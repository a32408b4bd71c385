/**
 * Programs as packages built on streamx write them. A program has a `main` scene and may have a
 * small `bystander`, which shares nothing with it but the event loop. A `rush` of so many
 * empty streams may open and close ahead of both.
 *
 * A scene has named `streams`, `pipes` between them, and a `script` of calls at given times. The
 * `rules` of a stream make calls from its hooks and listeners. With `feeds`, its write hook passes
 * each chunk to another stream and its final hook the end; with `forwards`, its listeners do.
 * Every field may be missing, so whatever is left when a part is cut out is a program too.
 */
import { Dice, drawnBy } from '../drawing.js'
import { READING, WRITING } from './kinds.js'

const NAMES = ['a', 'b', 'c', 'd', 'e']
const KINDS = ['readable', 'readable', 'array', 'writable', 'writable', 'duplex', 'duplex']
const MIDDLES = ['duplex', 'duplex', 'transform', 'transform', 'passThrough']
const READERS = ['data', 'data', 'data', 'resume', 'readable']
const DELAYS = ['microtask', 'microtask', 'microtasks', 'tick', 'timer']
const MARKS = [0, 1, 1024, 2048, 4096]

const FEEDING = ['push', 'push', 'write', 'write', 'pushEnd', 'end', 'pushLast', 'writeLast']
const STEERING = ['pause', 'resume', 'resume', 'cork', 'uncork', 'read', 'unshift', 'listen']
const HARMFUL = ['destroy', 'destroy', 'fail']
const ANY_MOMENT = ['_open', 'open', '_predestroy', '_destroy', 'close', 'close']
const READ_MOMENTS = ['_read', 'data', 'data', 'data', 'end', 'end']
const WRITE_MOMENTS = ['_write', '_write', '_write', 'written', '_final', 'drain', 'finish']
const REPEATING = ['_read', 'data', '_write', 'written', 'drain']

class Draft extends Dice {
  constructor(random, isSmall) {
    super(random)
    this.most = isSmall ? 2 : this.pick([2, 2, 4, 4, 20, 45])
    this.syncShare = this.pick([40, 75, 100])
    this.delays = this.chance(50) ? DELAYS : DELAYS.filter((delay) => delay !== 'timer')
    this.isHarmful = this.chance(35)
    this.stalls = this.chance(40)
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
    const rule = { ...this.moment(kind), verb: 'stall' }
    if (this.chance(70)) rule.every = this.pick([1, 1, 2, 7])
    return rule
  }

  call(streams) {
    const call = { verb: this.pick(this.verbs), target: this.pick(Object.keys(streams)) }
    if (FEEDING.includes(call.verb) && this.chance(35)) call.count = this.upTo(this.most)
    if (this.chance(15)) call.timing = this.pick(this.delays)
    return call
  }

  /** Streams of any kind, wired and called at random. */
  tangle(size) {
    const names = NAMES.slice(0, size)
    const streams = {}
    for (const name of names) streams[name] = this.stream(this.pick([...KINDS, ...MIDDLES]))
    for (const spec of Object.values(streams)) {
      if (READING.includes(spec.kind) && this.chance(70)) spec.reader = this.pick(READERS)
      if (spec._write && this.chance(45)) spec.feeds = this.route(names)
      if (spec.reader && this.chance(25)) spec.forwards = this.route(names)
    }
    const scene = { streams, pipes: [] }
    for (let from = 0; from < size - 1; from++) {
      const to = from + 1 + this.upTo(size - from - 2)
      if (this.chance(45)) scene.pipes.push(this.pipe([names[from], names[to]]))
    }
    return this.meddle(scene, 3)
  }

  route(names) {
    return { target: this.pick(names), by: this.pick(['push', 'write']) }
  }

  pipe(names) {
    const pipe = { names, how: this.pick(['pipe', 'callback', 'pipeline']) }
    if (this.chance(20)) pipe.at = 1
    return pipe
  }

  /** Two duplexes that feed each other, as a transport and the wire under it do. */
  pair() {
    const streams = { a: this.stream('duplex'), b: this.stream('duplex') }
    const scene = { streams, pipes: [] }
    for (const [name, peer, source, sink] of ['abcd', 'baef']) {
      streams[name].feeds = { target: peer, by: 'push' }
      if (this.chance(35)) {
        streams[source] = this.stream(this.pick(['readable', 'array']))
        scene.pipes.push(this.pipe([source, name]))
      }
      if (this.chance(25)) {
        streams[sink] = this.stream('writable')
        scene.pipes.push(this.pipe([name, sink]))
      } else {
        streams[name].reader = this.pick(READERS)
      }
      if (this.chance(40)) addRule(streams[name], { on: 'close', verb: 'destroy', target: peer })
    }
    return this.meddle(scene, 2)
  }

  /** One pipe or pipeline through all the streams. */
  run(size) {
    const names = NAMES.slice(0, size)
    const streams = {}
    for (const name of names) streams[name] = this.stream(this.kindAt(name, names))
    for (const name of names.slice(1, -1)) {
      if (streams[name].kind === 'duplex') streams[name].feeds = { target: name, by: 'push' }
    }
    return this.meddle({ streams, pipes: [this.pipe(names)] }, this.upTo(1))
  }

  kindAt(name, names) {
    if (name === names[0]) return this.pick(['readable', 'readable', 'array'])
    return name === names.at(-1) ? 'writable' : this.pick(MIDDLES)
  }

  /**
   * Each stream feeds the next, by a pipe, a hook or a listener, and may take it down as it
   * closes. No side has two feeders, so what arrives does not hang on who is first.
   */
  relay(size) {
    const names = NAMES.slice(0, size)
    const scene = { isRelay: true, streams: { a: this.stream(this.kindAt('a', names)) }, pipes: [] }
    for (let index = 1; index < size; index++) {
      const [name, target] = [names[index - 1], names[index]]
      const from = scene.streams[name]
      const isLast = index === size - 1
      const isHook = !READING.includes(from.kind)
      const by = (isHook || this.chance(25)) && this.chance(65) ? 'push' : 'write'
      const kind = isLast ? 'writable' : this.pick(['writable', 'transform', 'passThrough'])
      const to = by === 'push' ? { kind: 'readable', rules: [] } : this.stream(kind)
      if (by === 'push' && isLast) to.reader = this.pick(READERS)
      if (by === 'push' && this.stalls) to.rules.push(this.stall('readable'))
      scene.streams[target] = to
      if (isHook) from.feeds = { target, by }
      else if (by === 'write' && this.chance(50)) scene.pipes.push(this.pipe([name, target]))
      else Object.assign(from, { reader: 'data', forwards: { target, by } })
      if (from.forwards && by === 'write' && this.chance(50)) from.forwards.waits = true
      if ((isHook || from.forwards) && this.chance(35)) {
        addRule(from, { on: 'close', verb: 'destroy', target })
      }
    }
    return scene
  }

  /**
   * A relay behind a stream that feeds it in one burst, is slow to finish, and then takes it down.
   * On streamx all is through by then, and a wait must not change that.
   */
  handover(size) {
    // A hook that starts late and takes its time is late for good, as behind any slow stream.
    this.syncShare = 100
    const scene = this.relay(size)
    const { streams } = scene
    const by = this.pick(['push', 'write'])
    const { reader, forwards } = streams.a
    const chunks = { verb: `${by}Last`, target: 'a', count: 1 + this.upTo(this.most) }
    streams.a = { kind: by === 'push' ? 'readable' : 'passThrough', reader, forwards }
    streams.f = {
      kind: 'writable',
      _final: { timings: [this.pick(['microtasks', 'tick'])] },
      rules: [
        { on: '_final', verb: 'stall' },
        { on: '_final', ...chunks },
        { on: 'close', verb: 'destroy', target: 'a' }
      ]
    }
    scene.script = [{ verb: 'end', target: 'f' }]
    return scene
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

  scene(largest) {
    const shape = this.pick([
      'tangle',
      'tangle',
      'pair',
      'pair',
      'run',
      'relay',
      'relay',
      'handover'
    ])
    return this[shape](2 + this.upTo(largest - 2))
  }
}

function addRule(spec, rule) {
  spec.rules = [...(spec.rules ?? []), rule]
}

export const programs = drawnBy((random) => {
  const draft = new Draft(random, false)
  const program = { main: draft.scene(5) }
  if (draft.stalls && draft.chance(40)) program.bystander = new Draft(random, true).scene(3)
  if (draft.stalls && draft.chance(30)) program.crowding = draft.pick([3, 5, 7, 13])
  if (draft.stalls && draft.chance(15)) program.rush = 5 + draft.upTo(4)
  return program
})
