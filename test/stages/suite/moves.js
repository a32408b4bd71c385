// What the events share. An event has `play(chain)`, which throws if a rule is broken, and runs for
// each chain to which it `applies`.
import { SOURCES, Trial } from './trial.js'
import { demand } from './verdict.js'

export const COUNT = 70
/** It hands over whole batches, as a generator does not. */
export const ARRAY = SOURCES['an array']

export const quick = () => {}
export const run = (chain, plan) => new Trial(chain, { count: COUNT, ...plan }).start()
export const hasSink = ({ last }) => !last.hasNoSink
export const isAlone = (chain) => chain.isAlone
export const entriesOf = ({ middle, last }) => [...middle, last]

/** Runs until the sink, which takes `after` items at once, is stuck in a write, and all is at rest. */
export async function stalled(chain, plan, after = 0) {
  const gate = {}
  let wait = new Promise((open, fail) => Object.assign(gate, { open, fail }))
  const trial = run(chain, { pace: (ids) => (ids.at(-1) < after ? null : wait), ...plan })
  await trial.until(() => trial.runningWrites > 0 || trial.outcome, 'writes nothing')
  await trial.rest()
  demand(trial.runningWrites > 0, `settles before it writes: ${trial.outcome?.error?.message}`)
  const release = () => {
    wait = null
    gate.open()
  }
  return { trial, release, fail: gate.fail }
}

/** An abort waits for the hook of a stream, as any `destroy` does, but not for a function. */
export function abort({ trial, release }) {
  trial.controller.abort()
  if (!trial.chain.last.isFunction) release()
}
