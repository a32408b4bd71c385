/** Plays a program on streamx and on us, and compares the traces across all its streams. */
import { ours, streamx } from '../libraries.js'
import { maySettleSo } from './allowed.js'
import { programs } from './programs.js'
import { Run } from './run.js'

const CONTEXT = 8

function firstDifference(mine, theirs) {
  const length = Math.max(mine.length, theirs.length)
  for (let index = 0; index < length; index++) if (mine[index] !== theirs[index]) return index
  return -1
}

function describe(mine, theirs, index) {
  const show = (trace, from, to) => trace.slice(Math.max(from, 0), to).join('; ') || 'nothing'
  return [
    `the traces part at entry ${index}`,
    `  after:   ${show(mine, index - 2 * CONTEXT, index)}`,
    `  streamx: ${show(theirs, index, index + CONTEXT)}`,
    `  here:    ${show(mine, index, index + CONTEXT)}`
  ].join('\n')
}

/** In a relay, a stream that got to its end on streamx does here, with the same chunks. */
function compareOutcomes(scene, oracle) {
  for (const [name, theirs] of oracle.actors) {
    const mine = scene.actors.get(name)
    for (const [event, chunks] of [
      ['end', 'read'],
      ['finish', 'written']
    ]) {
      if (!theirs.has(event)) continue
      if (mine.has(event) && `${mine[chunks]}` === `${theirs[chunks]}`) continue
      const got = `${mine[chunks].length} of ${theirs[chunks].length} chunks`
      const loss = `${name} loses by a wait: ${got}, ${mine.has(event) ? '' : 'no '}${event}`
      if (scene.hasRaced) scene.run.note('limit: a destroy has overtaken a slow hook')
      else scene.run.violate(loss)
    }
  }
  scene.run.note('outcome of a relay compared after the traces parted')
}

function compareSettlements(scene, oracle) {
  for (const theirs of oracle.settlements) {
    const { name, at, error } = theirs
    const mine = scene.settlements.find((settlement) => settlement.name === name)
    if (mine && maySettleSo(mine, theirs)) continue
    const here = mine ? `with ${mine.error} at entry ${mine.at}` : 'never'
    scene.run.violate(`the pipeline to ${name} settles with ${error} at entry ${at}, here ${here}`)
  }
}

function compare(scene, oracle) {
  const { run, trace } = scene
  const index = firstDifference(trace, oracle.trace)
  if (index === -1) {
    if (oracle.excuses.size === 0) compareSettlements(scene, oracle)
    return true
  }
  const excuses = [...oracle.excuses].filter(([, from]) => from <= index)
  if (excuses.length === 0) run.violate(describe(trace, oracle.trace, index))
  else run.note(`allowed: ${excuses.at(-1)[0]}`)
  if (excuses.length > 0 && scene.spec.isRelay) compareOutcomes(scene, oracle)
  return false
}

async function examine(program) {
  const oracle = await new Run(program, streamx).play()
  const run = await new Run(program, ours).play()
  const agreed = run.scenes.map((scene, index) => compare(scene, oracle.scenes[index]))
  if (agreed.every(Boolean)) run.note('traces agree in full')
  if (program.bystander && agreed[1] && run.notes.has('a stream has waited for a turn')) {
    run.note('a bystander goes on while a stream waits')
  }
  return run
}

export const order = { programs, examine }
