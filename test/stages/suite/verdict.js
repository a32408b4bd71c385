// What must be true of a trial once it has settled. Each check throws its complaint in one line.
import { loopOutcome } from './loops.js'
import { FAULT } from './records.js'

export function demand(isSo, complaint) {
  if (!isSo) throw new Error(complaint)
}

/** Waits for the outcome. Nothing may begin after it, and only an abort leaves a write running. */
export async function settles(trial) {
  await trial.until(() => trial.outcome, 'never settles')
  await trial.rest()
  const { runningWrites, begun } = trial.outcome
  const mayRunOn = trial.controller.signal.aborted && trial.chain.last.isFunction
  demand(mayRunOn || runningWrites === 0, 'settles while a write runs')
  demand(trial.calls + trial.writes === begun, 'calls a function after it has settled')
  await trial.until(() => !trial.isSourceOpen, 'leaves its source open')
}

/** The outcome is an error of that code or message, or none for null. */
export function reports(trial, expected) {
  const { error } = trial.outcome
  const isRight = error ? [error.code, error.message].includes(expected) : expected === null
  demand(isRight, `reports ${error?.message ?? 'success'}, not ${expected ?? 'success'}`)
}

/** The code or message of the fault that is planned. */
export const plannedFault = (trial) => trial.entries[trial.plan.fault.in]?.code ?? FAULT

const inOrder = (trial, ids) => (trial.chain.last.isUnordered ? ids.toSorted((a, b) => a - b) : ids)

function compare(written, expected) {
  const wrong = written.findIndex((id, index) => id !== expected[index])
  demand(
    wrong < 0,
    `writes ${written[wrong]} where the loop writes ${expected[wrong] ?? 'nothing'}`
  )
  demand(written.length === expected.length, `writes ${written.length} of ${expected.length} items`)
}

/** It ends as the plain loop does, and has written the same. */
export async function matchesLoop(trial, expectedError) {
  await settles(trial)
  const { chain, plan } = trial
  const { written, fails } = loopOutcome(chain, plan)
  reports(trial, expectedError ?? (fails ? plannedFault(trial) : null))
  if (chain.last.hasNoSink && trial.outcome.error) return
  const mayOverrun = chain.last.overrun && plan.fault?.in === 'sink'
  compare(
    inOrder(trial, mayOverrun ? trial.written.slice(0, written.length) : trial.written),
    written
  )
  // Two stages may put 16 items into a chunk.
  const extra = trial.written.length - written.length
  demand(!mayOverrun || extra <= 16 * chain.last.overrun, `writes ${extra} items after the fault`)
}

/** It was cut short, but what it wrote is how the plain loop begins. */
export function beginsAsLoop(trial) {
  if (trial.chain.last.isUnordered) return
  const count = Math.min(trial.plan.count, trial.pulled + 64)
  const { written } = loopOutcome(trial.chain, { ...trial.plan, count })
  // A batch that is cut short and then doubled repeats its items in another order.
  const seen = [...new Set(trial.written)]
  compare(seen, [...new Set(written)].slice(0, seen.length))
}
