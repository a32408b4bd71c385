/** One playing of a program on one library. */
import { Playing } from '../playing.js'
import { Actor, nameOfError } from './actor.js'
import { excuseAt, reportOfPipe } from './allowed.js'
import { carryOut } from './calls.js'

const STALL_MS = 10
/** Streams that feed each other in a ring stop once they have passed on so many chunks. */
const FUEL = 400

class Scene {
  actors = new Map()
  trace = []
  /** For each allowed difference that this playing has met, the length of the trace by then. */
  excuses = new Map()
  /** When each pipeline settled, and how. */
  settlements = []
  fuel = FUEL
  hasRaced = false

  constructor(run, spec) {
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

  get hasUnopened() {
    return [...this.actors.values()].some((actor) => !actor.has('open'))
  }

  takeFuel() {
    return this.fuel-- > 0
  }

  at(time, task) {
    if (time) this.run.clock.after(time, task)
    else task()
  }

  start() {
    const { streams = {}, pipes = [], script = [] } = this.spec
    for (const name in streams) this.actors.set(name, new Actor(this, name, streams[name]))
    const actors = [...this.actors.values()]
    for (const actor of actors) actor.create(this.run.library)
    for (const actor of actors) actor.listen()
    for (const pipe of pipes) this.plan(pipe)
    for (const actor of actors) actor.startReading()
    for (const step of script) this.at(step.at, () => this.perform(step))
    for (const actor of actors) excuseAt(actor, 'call')
  }

  plan({ names = [], how, at }) {
    const members = names.map((name) => this.actors.get(name)).filter(Boolean)
    const [sources, destinations] = [members.slice(0, -1), members.slice(1)]
    if (sources.length === 0 || sources.some((from) => !from.reads || from.destination)) return
    if (destinations.some((to) => !to.writes || to.source)) return
    sources.forEach((from, index) => {
      from.destination = destinations[index]
      from.destination.source = from
    })
    if (how === 'pipeline') for (const member of members) member.isInPipeline = true
    this.at(at, () => this.connect(members, how))
  }

  connect(members, how) {
    const last = members.at(-1)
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

  /** Makes the call of a rule of `origin`, or of the script. */
  perform(step, origin) {
    const { run } = this
    if (step.verb === 'stall') {
      run.stall()
      return
    }
    const target = this.actors.get(step.target)
    if (!target) return
    if (origin && origin !== target) run.note(`call on another stream: ${step.verb}`)
    run.clock.schedule(step.timing, () => carryOut(step, target, origin ?? target))
  }
}

export class Run extends Playing {
  stalls = 0

  constructor(program, library) {
    super(program)
    this.library = library
    this.scenes = [program.main ?? {}, program.bystander ?? {}].map((spec) => new Scene(this, spec))
  }

  get actors() {
    return this.scenes.flatMap(({ actors }) => [...actors.values()])
  }

  get streams() {
    return this.actors.map(({ stream }) => stream)
  }

  start() {
    for (let left = this.program.rush ?? 0; left > 0; left--) {
      this.library.Readable.from([]).resume()
    }
    for (const scene of this.scenes) scene.start()
  }

  stall() {
    this.stalls++
    this.clock.spend(STALL_MS)
    this.note('stall')
    for (const actor of this.actors) excuseAt(actor, 'stall')
  }
}
