// The events in which something fails.
import { x } from './entries.js'
import { loopOutcome } from './loops.js'
import { ARRAY, abort, COUNT, entriesOf, hasSink, isAlone, quick, run, stalled } from './moves.js'
import { SOURCES } from './trial.js'
import { beginsAsLoop, matchesLoop, plannedFault, reports, settles } from './verdict.js'

/** More items come before the fault than a queue holds, and they leave a batch unfinished. */
const FAULT_AT = 42
/** So few come before this one that it is reached while the first write still runs. */
const EARLY_FAULT_AT = 5

const placesThatCanFail = (chain) =>
  entriesOf(chain).flatMap((e, place) => (e.canFail ? place : []))
const canFail = (chain) => placesThatCanFail(chain).length > 0

/** An event in which `interrupt` comes while the items before a fault are being delivered. */
function duringDelivery(interrupt, { source, faultsOf }) {
  return async (chain) => {
    for (const place of faultsOf(chain)) {
      const plan = { count: COUNT, source, fault: { in: place, at: EARLY_FAULT_AT } }
      const { written, fails } = loopOutcome(chain, plan)
      if (!fails || written.length === 0) continue
      const stall = await stalled(chain, plan)
      const { trial } = stall
      // A stage with a short lead has not come to the fault, so the interruption is the first.
      const isReached = trial.hasThrown || trial.entries[place]?.spoil
      interrupt(stall)
      await settles(trial)
      if (isReached) reports(trial, plannedFault(trial))
      beginsAsLoop(trial)
    }
  }
}

/** Nothing shows when a thread has reached a fault, in it or after it. */
const knownFaults = (chain) =>
  chain.middle.some((entry) => entry.hasThreads) ? [] : placesThatCanFail(chain)
const ANY_FAULT = { source: SOURCES['a generator'], faultsOf: (c) => ['source', ...knownFaults(c)] }

export const FAULTS = {
  'no fault': { applies: isAlone, play: (chain) => matchesLoop(run(chain)) },

  'a fault before it': {
    async play(chain) {
      const kinds = chain.isAlone
        ? ['a generator', 'an async generator', 'a stream']
        : ['a generator']
      const fault = { in: 'source', at: FAULT_AT }
      for (const kind of kinds) await matchesLoop(run(chain, { fault, source: SOURCES[kind] }))
    }
  },

  'a fault in it': {
    applies: canFail,
    async play(chain) {
      for (const place of placesThatCanFail(chain)) {
        const fault = { in: place, at: FAULT_AT }
        await matchesLoop(run(chain, { fault, source: ARRAY }))
        if (chain.isAlone) await matchesLoop(run(chain, { fault }))
      }
    }
  },

  'a fault after it': {
    applies: ({ last }) => !last.hasNoSink && !last.outlivesSink && !last.isUnordered,
    play: (chain) => matchesLoop(run(chain, { fault: { in: 'sink', at: FAULT_AT } }))
  },

  'a fault among whole batches, with a quick sink': {
    applies: isAlone,
    async play(chain) {
      for (const place of ['source', ...placesThatCanFail(chain)]) {
        const source = place === 'source' ? SOURCES['a generator'] : ARRAY
        const fault = { in: place, at: 1337 }
        await matchesLoop(run(chain, { count: 2100, pace: quick, source, fault }))
      }
    }
  },

  'a time-out before it': {
    applies: isAlone,
    play(chain) {
      const plan = { count: 10, source: SOURCES['an idle stream'], ahead: [x.idleTimeout(2)] }
      return matchesLoop(run(chain, plan), 'TIMED_OUT')
    }
  },

  'a source that is cut while a write runs': {
    applies: hasSink,
    async play(chain) {
      const { trial, release } = await stalled(chain, { source: SOURCES['an idle stream'] })
      trial.source.destroy(new Error('cut'))
      await trial.rest()
      release()
      await settles(trial)
      reports(trial, 'cut')
      beginsAsLoop(trial)
    }
  },

  'a sink that fails while good items are delivered': {
    applies: hasSink,
    play: duringDelivery(({ fail }) => fail(new Error('second failure')), ANY_FAULT)
  },

  'a source that fails while good items are delivered': {
    applies: (chain) => hasSink(chain) && knownFaults(chain).length > 0,
    play: duringDelivery(
      ({ trial, release }) => {
        trial.source.destroy(new Error('second failure'))
        trial.rest().then(release)
      },
      { source: SOURCES['an idle stream'], faultsOf: knownFaults }
    )
  },

  'an abort while good items are delivered': {
    applies: hasSink,
    play: duringDelivery(abort, ANY_FAULT)
  }
}
