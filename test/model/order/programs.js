/**
 * Programs as packages built on streamx write them. A program has a `main` scene and may have a
 * small `bystander`, which shares nothing with it but the event loop. A `rush` of so many
 * empty streams may open and close ahead of both, and a `laggard` may hold the thread for so many
 * milliseconds in the first turn.
 *
 * A scene has named `streams`, `pipes` between them, a `script` of calls at given times, and
 * `feeders`, which make one call after another from timers, I/O events or after an `await`. The
 * `rules` of a stream make calls from its hooks and listeners. With `feeds`, its write hook passes
 * each chunk to another stream and its final hook the end; with `forwards`, its listeners do. A
 * route that `waits` stops at a full stream, whose `_read` or `drain` lets it go on.
 * Every field may be missing, so whatever is left when a part is cut out is a program too.
 */
import { Dice, drawnBy } from '../drawing.js'
import { addRule, Draft } from './draft.js'
import { READING } from './kinds.js'

const NAMES = ['a', 'b', 'c', 'd', 'e']
const KINDS = ['readable', 'readable', 'array', 'writable', 'writable', 'duplex', 'duplex']
const SOURCES = ['readable', 'readable', 'array']
const MIDDLES = ['duplex', 'duplex', 'transform', 'transform', 'passThrough']
const READERS = ['data', 'data', 'data', 'resume', 'readable']
/** Enough chunks for a side to ask hundreds of times. */
const LARGE = 700

/** The shapes in which all is meant to arrive, and a wait could lose some of it. */
const DELIVERIES = ['relay', 'fedRelay', 'fedRelay', 'handover', 'exchange']
const SHAPES = ['tangle', 'tangle', 'tangle', 'pair', 'pair', 'run', 'relay', ...DELIVERIES]

class Shapes extends Draft {
  /** Streams of any kind, wired and called at random. */
  tangle(size) {
    const names = NAMES.slice(0, size)
    const streams = {}
    for (const name of names) streams[name] = this.stream(this.pick([...KINDS, ...MIDDLES]))
    for (const spec of Object.values(streams)) {
      if (READING.includes(spec.kind) && this.chance(70)) spec.reader = this.pick(READERS)
      if (spec._write && this.chance(45)) spec.feeds = this.route(names)
      if (spec.reader && this.chance(25)) spec.forwards = this.route(names)
      if (spec._write && this.chance(10)) spec.writer = this.writer()
    }
    const scene = { streams, pipes: [] }
    for (let from = 0; from < size - 1; from++) {
      const to = from + 1 + this.upTo(size - from - 2)
      if (this.chance(45)) scene.pipes.push(this.pipe([names[from], names[to]]))
    }
    return this.meddle(scene, 3)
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
    if (name === names[0]) return this.pick(SOURCES)
    return name === names.at(-1) ? 'writable' : this.pick(MIDDLES)
  }

  /**
   * Each stream feeds the next, by a pipe, a hook or a listener, and may take it down as it
   * closes. No side has two feeders, so what arrives does not hang on who is first.
   */
  relay(size, first = this.stream(this.pick(SOURCES))) {
    const names = NAMES.slice(0, size)
    const scene = { isRelay: true, streams: { a: first }, pipes: [] }
    if (size === 1) first.reader = this.pick(READERS)
    for (let index = 1; index < size; index++) {
      const [name, target] = [names[index - 1], names[index]]
      const from = scene.streams[name]
      const isLast = index === size - 1
      const isHook = !READING.includes(from.kind)
      const by = (isHook || this.chance(25)) && this.chance(65) ? 'push' : 'write'
      const kind = isLast ? 'writable' : this.pick(['writable', 'transform', 'passThrough'])
      const to = by === 'push' ? this.inlet() : this.stream(kind)
      if (by === 'push' && isLast) to.reader = this.pick(READERS)
      scene.streams[target] = to
      if (isHook) from.feeds = this.link(target, by)
      else if (by === 'write' && this.chance(50)) scene.pipes.push(this.pipe([name, target]))
      else Object.assign(from, { reader: 'data', forwards: this.link(target, by) })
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
        { on: '_final', verb: 'stall', ms: this.pick([10, 110]) },
        { on: '_final', ...chunks },
        { on: 'close', verb: 'destroy', target: 'a' }
      ]
    }
    scene.script = [{ verb: 'end', target: 'f' }]
    return scene
  }

  /** A relay that is fed by code which is no stream's, as a socket's listeners are. */
  fedRelay(size) {
    const kind = this.pick(['readable', 'writable', 'writable', 'passThrough'])
    const scene = this.relay(size - 1, kind === 'readable' ? this.inlet() : this.stream(kind))
    const by = kind === 'readable' ? 'push' : 'write'
    const feeder = this.feeder('a', by)
    if (by === 'write' && this.chance(30)) {
      scene.streams.a.writer = this.writer()
      scene.feeders = [feeder.filter(({ verb }) => verb === 'destroy')]
    } else {
      scene.feeders = [feeder]
    }
    return scene
  }

  /** Traffic both ways over a pair: `b` answers each chunk, or each has a feeder of its own. */
  exchange() {
    const streams = {}
    for (const [name, peer] of ['ab', 'ba']) {
      const { count, _read, burst, ...spec } = this.stream('duplex')
      const feeds = { target: peer, by: 'push', waits: this.chance(50) }
      streams[name] = { ...spec, feeds, reader: this.pick(READERS) }
      if (this.chance(50)) addRule(streams[name], { on: 'close', verb: 'destroy', target: peer })
    }
    const feeders = [this.feeder('a', 'write')]
    if (this.chance(40)) feeders.push(this.feeder('b', 'write'))
    else Object.assign(streams.b, { reader: 'data', forwards: this.link('b', 'write') })
    return { isRelay: true, streams, feeders }
  }

  link(target, by) {
    return this.chance(50) ? { target, by, waits: true } : { target, by }
  }

  /** A readable that makes no chunks of its own. */
  inlet() {
    const spec = { kind: 'readable', rules: this.stalls ? [this.stall('readable')] : [] }
    if (this.chance(35)) spec.mark = this.pick([1, 2048])
    if (this.chance(20)) spec.pullsAfter = this.pick(this.delays)
    return spec
  }
}

/** Shares are in percent. `sizes` are for the programs that are not large. */
function draw(random, { shapes, sizes, largeShare, stallShare, crowdingShare }) {
  const dice = new Dice(random)
  const most = dice.chance(largeShare) ? LARGE : dice.pick(sizes)
  const draft = new Shapes(random, most, most > 4 ? stallShare : 30)
  const program = { main: draft[dice.pick(shapes)](2 + dice.upTo(3)) }
  if (!draft.stalls) return program
  if (dice.chance(40)) {
    program.bystander = new Shapes(random, 2, 30)[dice.pick(shapes)](2 + dice.upTo(1))
  }
  if (dice.chance(crowdingShare)) program.crowding = dice.pick([3, 3, 5, 7, 13])
  if (dice.chance(50)) program.turnMs = 1
  if (dice.chance(15)) program.rush = dice.pick([15, 20, 30, 30, 30, 60, 60, 270])
  if (dice.chance(stallShare - 50)) program.laggard = dice.pick([10, 110, 110])
  return program
}

export const programs = drawnBy((random) =>
  draw(random, {
    shapes: SHAPES,
    sizes: [2, 2, 2, 4, 4, 20, 45, 70],
    largeShare: 1,
    stallShare: 80,
    crowdingShare: 30
  })
)

/** Most of these are long and slow enough for something to wait. */
export const deliveries = drawnBy((random) =>
  draw(random, {
    shapes: DELIVERIES,
    sizes: [45, 70, 100],
    largeShare: 5,
    stallShare: 100,
    crowdingShare: 30
  })
)
