/** One playing of a program on one library. */
import { Playing } from '../playing.js'
import { Actor, nameOfError } from './actor.js'
import { excuseAt, isAvoidedAsSource, isTooLateToPipe, reportOfPipe } from './allowed.js'
import { carryOut } from './calls.js'
import { createStream, slowDownReads } from './hooks.js'

const STALL_MS = 10
/** Large programs take a task for a chunk, and a crowded machine looks at the clock for each. */
const MAX_TASKS = 50_000
const MAX_LOOKS = 200_000

class Scene {
  actors = new Map()
  trace = []
  /** For each allowed difference that this playing has met, the length of the trace by then. */
  excuses = new Map()
  /** For each entry of the trace that may wait for a turn, why it may. */
  waits = new Map()
  /** When each pipeline settled, and how. */
  settlements = []
  /** For each chunk, the length of the trace when it was made. */
  births = new Map()
  /** When the program has destroyed, ended or steered a stream. */
  cuts = []
  madeInSeries = new Map()

  constructor(run, spec, pacesetter) {
    this.pacesetter = pacesetter
    this.run = run
    this.spec = spec
  }

  log(entry) {
    const { clock } = this.run
    if (clock.isLibraryTurn) this.run.note('a stream has waited for a turn')
    this.trace.push(clock.isLibraryTurn ? `${entry} (after a wait)` : entry)
  }

  get hasStalls() {
    return [...this.actors.values()].some(({ rules }) => rules.some(({ verb }) => verb === 'stall'))
  }

  get mayHaveParted() {
    return this.excuses.size > 0 || this.waits.size > 0
  }

  newId(series) {
    const number = this.madeInSeries.get(series) ?? 0
    this.madeInSeries.set(series, number + 1)
    const id = `${series}${number}`
    this.births.set(id, this.trace.length)
    return id
  }

  cut(how) {
    // In a relay, only the one that feeds a stream ends it.
    if (this.spec.isRelay && how === 'ended') return
    this.cuts.push({ how, at: this.trace.length })
  }

  at(time, task) {
    if (time) this.run.clock.after(time, task)
    else task()
  }

  start() {
    const { streams = {}, pipes = [], script = [], feeders = [] } = this.spec
    for (const name in streams) {
      this.actors.set(name, new Actor(this, name, streams[name], this.pacesetter?.actors.get(name)))
    }
    const actors = [...this.actors.values()]
    for (const actor of actors) createStream(actor, this.run.library)
    for (const actor of actors) slowDownReads(actor)
    for (const actor of actors) actor.listen()
    for (const pipe of pipes) this.plan(pipe)
    for (const actor of actors) actor.findRings()
    for (const actor of actors) actor.startReading()
    for (const actor of actors) if (actor.spec.writer && actor.writes) actor.fill()
    script.forEach((step, index) => void this.at(step.at, () => this.perform(step, `s${index}.`)))
    feeders.forEach((steps, index) => void this.feed(steps, `f${index}.`))
    for (const actor of actors) excuseAt(actor, 'call')
  }

  plan({ names = [], how, at }) {
    const members = names.map((name) => this.actors.get(name)).filter(Boolean)
    const [sources, destinations] = [members.slice(0, -1), members.slice(1)]
    if (sources.length === 0 || sources.some((from) => !from.reads || from.destination)) return
    if (destinations.some((to) => !to.writes || to.source)) return
    if (sources.some(isAvoidedAsSource)) return
    sources.forEach((from, index) => {
      from.destination = destinations[index]
      from.destination.source = from
    })
    if (how === 'pipeline') for (const member of members) member.isInPipeline = true
    this.at(at, () => this.connect(members, how))
  }

  connect(members, how) {
    const last = members.at(-1)
    if (members.some(isTooLateToPipe)) return
    for (const member of members) excuseAt(member, 'piped')
    this.run.note(`wired by ${how ?? 'pipe'}`)
    last.log('is piped to')
    if (how === 'pipeline') this.startPipeline(members)
    else for (const member of members.slice(0, -1)) this.startPipe(member, how === 'callback')
    for (const member of members.slice(1)) {
      member.stream.prependListener('drain', () => excuseAt(member, 'drain'))
    }
  }

  startPipeline(members) {
    const { name } = members.at(-1)
    const report = (error) =>
      this.settlements.push({ name, at: this.trace.length, error: nameOfError(error) })
    this.run.library.pipeline(...members.map(({ stream }) => stream), report)
  }

  startPipe({ stream, destination }, hasCallback) {
    const report = (error) => {
      destination.log(`pipe settles with ${nameOfError(reportOfPipe(error, destination))}`)
    }
    stream.pipe(destination.stream, hasCallback ? report : undefined)
  }

  /** Makes each call when the wait that it names has passed since the one before. */
  feed([step, ...rest], series) {
    if (!step) return
    const { timing = 'microtask', times = 1, ...call } = step
    this.run.note(`fed after: ${timing}`)
    this.run.clock.schedule(timing, () => {
      const target = this.actors.get(call.target)
      if (target) target.callsOfFeeders++
      this.perform(call, series)
      this.feed(times > 1 ? [{ ...step, times: times - 1 }, ...rest] : rest, series)
    })
  }

  /** Makes the call of a rule of `origin`, of a feeder or of the script. */
  perform(step, series, origin) {
    const { run } = this
    if (step.verb === 'stall') {
      run.stall(step.ms ?? STALL_MS)
      return
    }
    const target = this.actors.get(step.target)
    if (!target) return
    if (origin && origin !== target) run.note(`call on another stream: ${step.verb}`)
    const newChunk = () => (origin ?? target).newChunk(series)
    run.clock.schedule(step.timing, () => carryOut(step, target, newChunk))
  }
}

export class Run extends Playing {
  /** When the program has held the thread, and for how long. */
  stalls = []
  /** What has arrived on streamx and not here, with no excuse. */
  losses = []
  slowAnswers = []

  /** Where one of `slowSides` has waited for a turn in the run `pacesetter`, it is slow here. */
  constructor(program, library, { pacesetter, slowSides = [] } = {}) {
    super(program)
    this.slowSides = slowSides
    this.library = library
    this.clock.maxTasks = MAX_TASKS
    this.clock.maxLooks = MAX_LOOKS
    this.scenes = [program.main ?? {}, program.bystander ?? {}].map(
      (spec, index) => new Scene(this, spec, pacesetter?.scenes[index])
    )
  }

  get actors() {
    return this.scenes.flatMap(({ actors }) => [...actors.values()])
  }

  get streams() {
    return this.actors.map(({ stream }) => stream)
  }

  start() {
    if (this.program.laggard) this.startLaggard(this.program.laggard)
    for (let left = this.program.rush ?? 0; left > 0; left--) {
      this.library.Readable.from([]).resume()
    }
    for (const scene of this.scenes) scene.start()
  }

  /** It asks for a few chunks first, so that the library has seen the turn begin. */
  startLaggard(ms) {
    const items = Array.from({ length: 8 }, (_, index) => index)
    const laggard = this.library.Readable.from(items).resume()
    laggard.on('end', () => this.stall(ms))
  }

  /** Like those who wait in the library, all go on in one turn, each a microtask after the last. */
  inNextTurn(answer) {
    if (this.slowAnswers.push(answer) > 1) return
    this.clock.after(this.clock.turnMs, async () => {
      for (const each of this.slowAnswers.splice(0)) await each()
    })
  }

  stall(ms) {
    this.stalls.push({ at: this.clock.now, ms })
    this.clock.spend(ms)
    this.note('stall')
    for (const actor of this.actors) excuseAt(actor, 'stall')
  }
}
