/** Lays a program out as stages and edges. A stage that cannot stand where it is becomes plain. */
import { Probe } from './probe.js'
import { makeStream } from './streams.js'
import { Edge } from './wiring.js'

const READERS = ['listener', 'loop', 'reader']
const STREAMLESS = ['writer', 'generator', ...READERS]
const FOREIGN = ['node', 'streamx', 'readableStream3', 'readableStream4', 'toNode']

const middleRole = (spec, make) => (spec.duplex && make !== 'generator' ? 'duplex' : 'transform')

function makesOfTrunk(specs, wiring) {
  const makes = specs.map((spec) => spec.make ?? 'own')
  const last = makes.length - 1
  if (makes[0] === 'writer' && [...FOREIGN, ...STREAMLESS].includes(makes[1])) makes[0] = 'own'
  const endsInFunction = makes[last] === 'loop' && wiring === 'pipelinePromise'
  for (let index = 1; index < last; index++) {
    const isLastStage = index === last - 1 && READERS.includes(makes[last]) && !endsInFunction
    if (makes[index] === 'generator' && (wiring === 'pipe' || isLastStage)) makes[index] = 'own'
  }
  if (READERS.includes(makes[last]) && !endsInFunction && FOREIGN.includes(makes[last - 1])) {
    makes[last] = 'listener'
  }
  return makes
}

function layTrunk(run) {
  const { source = {}, middles = [], sink = {}, wiring = 'pipe', keepsOpen } = run.program
  const specs = [source, ...middles, sink]
  const makes = makesOfTrunk(specs, wiring)
  run.trunk = specs.map((spec, index) => {
    const role = index > middles.length ? 'sink' : middleRole(spec, makes[index])
    return new Probe(run, spec, makes[index], index === 0 ? 'source' : role, 0)
  })
  run.trunk.reduce((from, to) => new Edge(from, to).to)

  const isStage = ({ make }) =>
    make === 'loop'
      ? wiring === 'pipelinePromise'
      : make === 'generator' || !STREAMLESS.includes(make)
  const stages = run.trunk.filter(isStage)
  run.pipelined = wiring !== 'pipe' && stages.length > 1 ? stages : []
  const { inlet, make } = run.trunk.at(-1)
  inlet.keepsOpen = Boolean(keepsOpen) && !READERS.includes(make) && inlet.from.make !== 'writer'
}

function layBranch(run, { from = 0, middles = [], sink = {}, late }, group) {
  // A reader that pulls would take chunks at its own pace, whatever the pipes say.
  const forks = run.trunk.filter(
    (probe) => probe.isOwn && probe.reads && !STREAMLESS.includes(probe.outlets[0].to.make)
  )
  if (forks.length === 0) return
  const fork = forks[from % forks.length]
  let previous = fork
  for (const spec of [...middles, sink]) {
    const make = STREAMLESS.includes(spec.make) ? 'own' : (spec.make ?? 'own')
    const probe = new Probe(run, spec, make, spec === sink ? 'sink' : middleRole(spec, make), group)
    new Edge(previous, probe).isLate = late && previous === fork && fork.isPlain
    previous = probe
  }
  run.note('fan-out')
}

export function layOut(run) {
  layTrunk(run)
  run.program.branches?.forEach((branch, index) => {
    layBranch(run, branch, index + 1)
  })
  run.isAllOwn = run.probes.every(
    (probe) => !FOREIGN.includes(probe.make) && probe.make !== 'fromNode' && probe.make !== 'web'
  )
  for (const probe of run.probes) {
    // streamx loses chunks of weight 0.
    if (probe.make === 'streamx' || run.program.portable) run.lightest = 1
    if (probe.spec.weights) run.heaviest = Math.max(run.heaviest, ...probe.spec.weights)
  }
  for (const probe of run.probes) if (!STREAMLESS.includes(probe.make)) makeStream(probe)
}
