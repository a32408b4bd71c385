// The events that stall, stop, share or wake a flow.
import { Readable } from '@x/streams'
import { turn } from '../../support/streams.js'
import { LAST, STOP, writable, x } from './entries.js'
import { ARRAY, abort, COUNT, entriesOf, hasSink, isAlone, quick, run, stalled } from './moves.js'
import { elsewhere, SOURCES, store, Trial } from './trial.js'
import { beginsAsLoop, demand, matchesLoop, reports, settles } from './verdict.js'

const ENDLESS = 200_000
/** The 64 calls of an operator's lead, and the queue of its reader. */
const LEAD = 100

const endsInWritable = ({ last }) => last === LAST['a Writable']
const isLoneOperator = (chain) => chain.isAlone && chain.middle[0]?.isOperator
const both = (first, second) => (chain) => first(chain) && second(chain)
const keepsContext = (chain) => entriesOf(chain).some((entry) => entry.keepsContext)

/** How many calls an operator is ahead of a reader that stalls after so many items. */
async function leadAfter(chain, after) {
  const stall = await stalled(chain, { count: 6000, source: ARRAY }, after)
  const lead = stall.trial.calls - after
  abort(stall)
  await settles(stall.trial)
  return lead
}

/** Two trials on one source, begun in the same tick. */
async function sideBySide(first, second) {
  const one = new Trial(first, { count: COUNT, source: SOURCES['a stream'] })
  const other = new Trial(second, { count: COUNT, source: () => one.source, pace: quick })
  for (const trial of [one.start(), other.start()]) await matchesLoop(trial)
}

/** A source that is fed by hand, a few chunks in each turn, from another async context. */
function fedFromElsewhere(trial) {
  const source = new Readable()
  elsewhere(async () => {
    for (const chunk of trial.chunks()) {
      if (trial.pulled % 20 === 1) await turn()
      source.push(chunk)
    }
    source.push(null)
  })
  return source
}

function sawOnly(trial, context) {
  const others = [...trial.contexts].filter((seen) => seen !== context)
  demand(others.length === 0, `runs a function in the context "${others[0]}", not "${context}"`)
}

const WRITABLE = { middle: [], last: LAST['a Writable'] }

export const FLOWS = {
  'a stalled reader, and then an abort': {
    applies: hasSink,
    async play(chain) {
      const stall = await stalled(chain, { count: ENDLESS })
      const { trial } = stall
      const { pulled, writes } = trial
      abort(stall)
      await settles(trial)
      // The contract does not say how large the blocks of a thread are.
      demand(pulled < (trial.hasThreads ? ENDLESS / 2 : 2500), `reads ${pulled} items ahead`)
      reports(trial, 'ABORTED')
      demand(chain.last.outlivesSink || trial.writes === writes, 'goes on writing after the abort')
      beginsAsLoop(trial)
    }
  },

  'a stalled reader that goes on': {
    applies: both(isAlone, hasSink),
    async play(chain) {
      const { trial, release } = await stalled(chain, { count: 500 }, 150)
      release()
      await matchesLoop(trial)
    }
  },

  'an abort while its source is idle': {
    applies: isAlone,
    async play(chain) {
      const trial = run(chain, { count: 10, source: SOURCES['an idle stream'] })
      await trial.rest()
      trial.controller.abort()
      await settles(trial)
      reports(trial, 'ABORTED')
      demand(trial.source.destroyed, 'leaves its source open')
    }
  },

  'an early stop by take': {
    async play(chain) {
      const trial = run({ ...chain, middle: [...chain.middle, STOP] }, { count: ENDLESS })
      await matchesLoop(trial)
      demand(trial.pulled < ENDLESS / 2, `reads ${trial.pulled} items`)
    }
  },

  'an early stop by take, of an array': {
    applies: isLoneOperator,
    async play(chain) {
      const trial = run(
        { ...chain, middle: [...chain.middle, STOP] },
        { count: 3000, source: ARRAY }
      )
      await matchesLoop(trial)
      // A reader that has taken the first 64 may have earned twice as many.
      demand(trial.calls <= 3 * 64, `makes ${trial.calls} calls for 5 items`)
    }
  },

  'an early stop by a loop that is left': {
    applies: both(isAlone, endsInWritable),
    async play(chain) {
      const make = ({ write }) =>
        async function leave(chunks) {
          let count = 0
          for await (const chunk of chunks) {
            await write(chunk)
            if (++count === 5) break
          }
        }
      const middle = [...chain.middle, { ...STOP, make: () => [] }]
      const trial = new Trial({ middle, last: { make } }, { count: ENDLESS })
      await matchesLoop(trial.start(trial.build().flat()))
      demand(trial.pulled < ENDLESS / 2, `reads ${trial.pulled} items`)
    }
  },

  'an early stop by takeUntil before it': {
    applies: isAlone,
    async play(chain) {
      const stop = new AbortController()
      const ahead = [x.takeUntil(stop.signal)]
      const trial = run(chain, { count: 10, source: SOURCES['an idle stream'], ahead })
      await trial.rest()
      stop.abort()
      await matchesLoop(trial)
    }
  },

  'a reader that never keeps up': {
    applies: isLoneOperator,
    async play(chain) {
      const lead = await leadAfter(chain, 0)
      demand(lead <= LEAD, `makes ${lead} calls ahead of its reader`)
    }
  },

  'a reader that keeps up, and then stalls': {
    applies: isLoneOperator,
    async play(chain) {
      const lead = await leadAfter(chain, 2000)
      // One batch is the operator's, and one may be in the queue of its reader.
      const most = chain.middle[0].waits ? LEAD : 2 * 1024 + LEAD
      demand(lead <= most, `makes ${lead} calls ahead of its reader`)
    }
  },

  'a second pipeline of the same stages': { play: (chain) => sideBySide(chain, chain) },

  'a second pipeline into a plain sink': {
    applies: isAlone,
    play: (chain) => sideBySide(chain, WRITABLE)
  },

  'a wake-up from another async context': {
    applies: keepsContext,
    async play(chain) {
      const trial = new Trial(chain, { count: COUNT, source: fedFromElsewhere })
      // A pair may start a pipeline as it is built: that before `merge`.
      const stages = store.run(chain.isAlone ? 'maker' : 'owner', () => trial.build())
      store.run('owner', () => trial.start(stages))
      await matchesLoop(trial)
      sawOnly(trial, 'owner')
    }
  },

  'a sink that other pipelines share': {
    applies: (chain) => isAlone(chain) && endsInWritable(chain) && keepsContext(chain),
    async play(chain) {
      const sink = writable({ write: turn, elsewhere })
      const sharing = { ...chain, last: { make: () => sink } }
      const trials = ['first', 'second', 'third'].map((name) => {
        const trial = new Trial(sharing, { count: 300 })
        return [store.run(name, () => trial.start(trial.build(), { end: false })), name]
      })
      for (const [trial, name] of trials) {
        await settles(trial)
        reports(trial, null)
        sawOnly(trial, name)
      }
    }
  }
}
