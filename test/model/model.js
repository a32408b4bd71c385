/** Plays programs, up to three ways each, and compares the outcomes. */
import { idsOf, isPrefix, isSame } from './chunks.js'
import { programs } from './programs.js'
import { Run } from './run.js'
import { judge } from './verdict.js'

/** True when the moment of a call, which differs between runs, decided which chunks there are. */
function isRerouted(run) {
  const flushedEarly =
    run.probes.some((probe) => probe.cutShort) && run.probes.some((probe) => probe.spec._final)
  return flushedEarly || run.extras > 0 || (run.hasUnpiped && run.notes.has('fan-out'))
}

function compareArrivals(run, other, label) {
  const isWhole = run.harmed.length + other.harmed.length === 0
  for (const probe of run.probes) {
    const mine = probe.arrived
    const theirs = other.probes[probe.index].arrived
    if (isWhole ? isSame(mine, theirs) : isPrefix(mine, theirs) || isPrefix(theirs, mine)) continue
    probe.check(false, `the same arrives ${label}: [${idsOf(mine)}] and [${idsOf(theirs)}]`)
  }
  run.note(`compared ${label}${isWhole ? ', in full' : ', up to a failure'}`)
}

function describeEnding({ events, calls }) {
  const { end, finish, close, failure } = events ?? {}
  return `${[end, finish, close, failure?.message, calls._open, calls._final, calls._destroy]}`
}

function compareEndings(run, oracle) {
  if (run.harmed.length + oracle.harmed.length === 0) {
    for (const probe of run.probes) {
      const [mine, theirs] = [probe, oracle.probes[probe.index]].map(describeEnding)
      probe.check(mine === theirs, `it ends as on streamx: ${mine} and ${theirs}`)
    }
  } else if (run.planted.length === 1 && oracle.planted.length === 1) {
    const [{ index }] = run.harmed
    // A loop that is left destroys its source without an error, and either may come first.
    if (index !== oracle.harmed[0].index || run.notes.has('loop left early')) return
    const [mine, theirs] = [run, oracle].map(({ probes }) => probes[index].events?.failure?.message)
    run.probes[index].check(mine === theirs, `it fails as on streamx: ${mine} and ${theirs}`)
  }
}

/** A pipe between two of our streams skips `write`, unless that is overridden. */
const hasFastPath = ({ inlet, isPlain, arrived }) =>
  isPlain && arrived.length > 0 && inlet.from.isOwn

/** Resolves to the plain run of `program`, with the violations of all its runs. */
async function examine(program) {
  const run = await new Run(program, 'plain').play()
  judge(run)
  if (run.violations.length === 0 && run.probes.some(hasFastPath)) {
    const slow = await new Run(program, 'overridden').play()
    judge(slow)
    for (const rule of slow.violations) run.violate(`${rule} (with the fast paths defeated)`)
    if (!isRerouted(run) && !isRerouted(slow)) compareArrivals(run, slow, 'without fast paths')
  }
  // streamx takes an iterator that is not async for one chunk.
  if (run.violations.length === 0 && program.portable && program.source?.make !== 'iterator') {
    const oracle = await new Run(program, 'streamx').play()
    compareArrivals(run, oracle, 'on streamx')
    compareEndings(run, oracle)
  }
  for (const probe of run.probes) run.note(`stage: ${probe.make}`)
  run.note(run.harmed.length > 0 ? 'outcome: something failed' : 'outcome: all succeeded')
  return run
}

export const contract = { programs, examine }
