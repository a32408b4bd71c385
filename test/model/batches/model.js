/** Plays a program with batches and without. Both have to give what a plain loop would. */
import { isDeepStrictEqual } from 'node:util'
import { programs } from './programs.js'
import { expectationOf } from './reference.js'
import { Run } from './run.js'

const TRANSFORMS = ['transformv', 'passThrough']

function checkChunks(run, position, due, isWhole) {
  const seen = run.seen[position]
  if (isDeepStrictEqual(seen, isWhole ? due : due.slice(0, seen.length))) return
  const expected = `${isWhole ? 'all' : 'the start'} of [${due.join(' ')}]`
  run.violate(`stage ${position + 1} gets [${seen.join(' ')}], and not ${expected}`)
}

function judge(run, { inputs, failing, faulty }) {
  const { steps, outcomes, destroyed, planted } = run
  const [outcome] = outcomes
  if (outcomes.length !== 1) run.violate(`it settles once, and not ${outcomes.length} times`)
  if (!run.streams.every((stream) => stream.destroyed)) run.violate('every stream closes')

  // Only operators hold a failure back until what came before it has been written.
  const isOrderly = (position) =>
    !steps.slice(position).some(({ kind }) => TRANSFORMS.includes(kind))
  const isExact = destroyed.size === 0 && faulty.every(isOrderly)
  inputs.forEach((due, position) => {
    checkChunks(run, position, due, position === steps.length && (isExact || outcome === null))
  })
  if (!isExact) return
  const hasTake = steps.some(({ kind }) => kind === 'take')
  if (failing !== null) {
    // The first failure is reported, also if an item before it then fails further on.
    const [first] = planted.values()
    // One that a `take` had no need of may go unreported. Without a pipeline, each stream has its own.
    const due = hasTake || !run.isPipeline ? faulty : [first]
    if (!due.includes(planted.get(outcome))) run.violate(`step ${due} fails it, but got ${outcome}`)
    if (planted.size > 1) run.note('a second failure while the first waits')
    run.note('all before a faulty item arrives')
  } else if (outcome) {
    run.violate(`it succeeds, but got ${outcome}`)
  } else {
    run.note(hasTake ? 'all that is taken arrives' : 'all arrives')
  }
}

async function examine(program) {
  const expectation = expectationOf(program)
  const run = await new Run(program, true).play()
  const single = await new Run(program, false).play()
  judge(run, expectation)
  judge(single, expectation)
  return { notes: run.notes, violations: [...run.violations, ...single.violations] }
}

export const batches = { programs, examine }
