/** Plays a program on streamx and on us, and compares the traces across all its streams. */
import { ours, streamx } from '../libraries.js'
import { maySettleSo } from './allowed.js'
import { compareDeliveries } from './delivery.js'
import { deliveries, programs } from './programs.js'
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

function compareSettlements(scene, oracle) {
  for (const theirs of oracle.settlements) {
    const { name, at, error } = theirs
    const mine = scene.settlements.find((settlement) => settlement.name === name)
    if (mine && maySettleSo(mine, theirs)) continue
    const here = mine ? `with ${mine.error} at entry ${mine.at}` : 'never'
    scene.run.violate(`the pipeline to ${name} settles with ${error} at entry ${at}, here ${here}`)
  }
}

async function compare(scene, oracle, playSlowed) {
  const { run, trace } = scene
  const index = firstDifference(trace, oracle.trace)
  if (index === -1) {
    if (oracle.excuses.size === 0) compareSettlements(scene, oracle)
    return true
  }
  const wait = oracle.waits.get(index)
  const excuses = [...oracle.excuses].filter(([, from]) => from <= index).map(([name]) => name)
  if (wait) excuses.push(wait)
  if (excuses.length === 0) run.violate(describe(trace, oracle.trace, index))
  else run.note(`allowed: ${excuses.at(-1)}`)
  await compareDeliveries({ scene, oracle, index, excuses, playSlowed })
  return false
}

async function examine(program) {
  const oracle = await new Run(program, streamx).play()
  const run = await new Run(program, ours).play()
  const agreed = []
  for (const [index, scene] of run.scenes.entries()) {
    const playSlowed = async (slowSides) =>
      (await new Run(program, streamx, { pacesetter: run, slowSides }).play()).scenes[index]
    agreed.push(await compare(scene, oracle.scenes[index], playSlowed))
  }
  if (agreed.every(Boolean)) run.note('traces agree in full')
  if (program.bystander && agreed[1] && run.notes.has('a stream has waited for a turn')) {
    run.note('a bystander goes on while a stream waits')
  }
  return run
}

export const order = {
  programs,
  async examine(program) {
    const { notes, losses, violations } = await examine(program)
    return { notes, violations: [...losses, ...violations] }
  }
}

/** Asks only what has arrived, of larger programs, so that a failure shrinks to a loss. */
export const delivery = {
  programs: deliveries,
  async examine(program) {
    const { notes, losses } = await examine(program)
    return { notes, violations: losses }
  }
}
