// One run of a chain of stages, with a record of all that its functions saw.
import { AsyncLocalStorage } from 'node:async_hooks'
import { pipelinePromise, Readable } from '@x/streams'
import { sleep, turn } from '../../support/streams.js'
import { x } from './entries.js'
import { FAULT, failingAt, idsOf, reaches, record } from './records.js'

export const store = new AsyncLocalStorage()
export const elsewhere = (fn) => store.run('elsewhere', fn)

/** Time alone would be flaky on a loaded machine, and turns alone pass before a timer is due. */
const PATIENCE = { turns: 5000, ms: 100, msForThreads: 20_000 }

/** The kinds of source. Each gives `trial.chunks()`. */
export const SOURCES = {
  'a generator': (trial) => trial.chunks(),
  'an async generator': async function* (trial) {
    yield* trial.chunks()
  },
  'an array': (trial) => [...trial.chunks()],
  'a stream': (trial) => Readable.from(trial.chunks()),
  'an idle stream': (trial) => {
    const source = new Readable()
    source.pushv([...trial.chunks()])
    return source
  }
}

/**
 * The plan has the `count` of items, a `fault` that is `in` the source, the sink or the stage of
 * that index `at` an item, the kind of `source`, stages to put `ahead` of the chain, and the `pace`
 * of the sink: what a write waits for.
 */
export class Trial {
  written = []
  pulled = 0
  calls = 0
  writes = 0
  runningWrites = 0
  isSourceOpen = false
  hasThrown = false
  /** The stores that the functions which are promised one have seen. */
  contexts = new Set()
  controller = new AbortController()
  /** Null until the pipeline has settled. */
  outcome = null
  #others = []

  constructor(chain, plan) {
    this.chain = chain
    this.plan = { source: SOURCES['a generator'], pace: turn, ...plan }
    this.entries = [...chain.middle, chain.last]
    this.hasThreads = this.entries.some((entry) => entry.hasThreads)
    this.source = this.plan.source(this)
  }

  *chunks() {
    const { middle } = this.chain
    const step = this.#stepFor('source')
    const first = middle.findIndex((entry) => entry.reshapes)
    const encode = middle[first]?.takesText ? this.#encoderFor(first) : record
    this.isSourceOpen = true
    try {
      while (this.pulled < this.plan.count) yield step(encode(this.pulled++))
    } finally {
      this.isSourceOpen = false
    }
  }

  /** The stages of the pipeline. */
  build() {
    let stages = [this.source, ...(this.plan.ahead ?? [])]
    for (const [place, entry] of this.entries.entries()) {
      if (entry.takesText && this.entries.slice(0, place).some((before) => before.reshapes)) {
        const encode = this.#encoderFor(place)
        stages.push(x.flatMap((chunk) => idsOf(chunk).map(encode)))
      }
      stages = entry.wrap ? [entry.wrap(stages)] : [...stages, entry.make(this.#kitFor(place))]
    }
    return stages
  }

  start(stages = this.build(), options = {}) {
    const settle = async (result, error) => {
      if (this.#others.length > 0) await Promise.all(this.#others)
      if (this.chain.last.hasNoSink && result) this.written = idsOf(result)
      this.outcome = { error, runningWrites: this.runningWrites, begun: this.calls + this.writes }
    }
    pipelinePromise(...stages, { signal: this.controller.signal, ...options }).then(
      (result) => settle(result, null),
      (error) => settle(null, error)
    )
    return this
  }

  /** Waits until `isSo()`, and throws if that does not come. */
  async until(isSo, complaint) {
    const deadline = Date.now() + (this.hasThreads ? PATIENCE.msForThreads : PATIENCE.ms)
    for (let idle = 0, seen = -1; !isSo(); idle++) {
      if (seen !== this.#activity) [idle, seen] = [0, this.#activity]
      if (idle > PATIENCE.turns && Date.now() > deadline) throw new Error(complaint)
      await (this.hasThreads && idle > PATIENCE.turns / 100 && idle % 100 === 0 ? sleep(1) : turn())
    }
  }

  /** Waits until nothing has moved for some turns. */
  async rest() {
    for (let idle = 0, seen = -1; idle < 10; idle++) {
      if (seen !== this.#activity) [idle, seen] = [0, this.#activity]
      await (this.hasThreads ? sleep(1) : turn())
    }
  }

  get #activity() {
    return this.pulled + this.calls + this.writes + this.written.length
  }

  #faultAt(place) {
    return this.plan.fault?.in === place ? this.plan.fault.at : undefined
  }

  #stepFor(place) {
    if (this.#faultAt(place) === undefined) return (chunk) => chunk
    const step = failingAt(this.#faultAt(place))
    return (chunk) => {
      try {
        return step(chunk)
      } catch (error) {
        this.hasThrown = true
        throw error
      }
    }
  }

  #encoderFor(place) {
    const { encode = record, spoil } = this.entries[place]
    const isFaulty = reaches(spoil && this.#faultAt(place))
    return (id) => (isFaulty([id]) ? spoil(id) : encode(id))
  }

  #kitFor(place) {
    const entry = this.entries[place]
    const faultAt = this.#faultAt(place)
    const pass = this.#stepFor(place)
    const noteContext = () => entry.keepsContext && this.contexts.add(store.getStore())
    const noteCall = () => {
      this.calls++
      noteContext()
    }
    const isFaulty = reaches(this.#faultAt('sink'))
    return {
      faultAt,
      elsewhere,
      awaitAlso: (promise) => this.#others.push(promise.catch(() => {})),
      step(chunk) {
        noteCall()
        return pass(chunk)
      },
      async slowStep(chunk) {
        noteCall()
        await turn()
        return pass(chunk)
      },
      write: (chunk) => {
        if (entry.isFunction) noteContext()
        return this.#write(idsOf(chunk), isFaulty)
      }
    }
  }

  #write(ids, isFaulty) {
    const finish = () => {
      if (isFaulty(ids)) throw new Error(FAULT)
      this.written.push(...ids)
    }
    this.writes++
    const wait = this.plan.pace(ids, this)
    if (!wait) return finish()
    this.runningWrites++
    return wait.finally(() => this.runningWrites--).then(finish)
  }
}
