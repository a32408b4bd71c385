import { act, resume, uncork } from './actions.js'
import { layOut } from './graph.js'
import { ours, streamx } from './libraries.js'
import { Playing } from './playing.js'
import { wire } from './wiring.js'

/** One playing of a program: as it is, with the fast paths defeated, or on streamx. */
export class Run extends Playing {
  probes = []
  trunk = []
  /** The stages that are given to `pipeline`. */
  pipelined = []
  /** The callbacks and promises that have yet to settle. */
  owed = new Set()
  reports = []

  /** The stages that the program has failed, destroyed or ended early, once for each time. */
  harmed = []
  /** How many of those were stages of a pipeline that only had enough. */
  earlyStops = 0
  planted = []
  /** What listeners have thrown, and has yet to surface. */
  thrown = new Set()
  controller = null
  signalled = []

  /** How many calls of `write`, `end`, `push`, `pipe` or `destroy` are on the stack. */
  callDepth = 0
  heaviest = 1024
  lightest = 0
  extras = 0
  isAllOwn = false
  hasUnpiped = false
  /** The program has called `read()` on a piped stream. */
  pulled = false

  /** `mode` is 'plain', 'overridden' or 'streamx'. */
  constructor(program, mode) {
    super(program)
    this.mode = mode
    this.library = mode === 'streamx' ? streamx : ours
    this.isChecked = mode !== 'streamx'
    this.defeatsFastPaths = mode === 'overridden'
  }

  start() {
    const { clock, program } = this
    if (program.crowding) this.note('crowded machine')
    layOut(this)
    if (program.signal && this.pipelined.length > 0) this.signalFor(this.trunk[0])
    if (program.wiredAt) clock.after(program.wiredAt, () => wire(this))
    else wire(this)
    for (const probe of this.probes) {
      for (const action of probe.actions) {
        if (action.on !== 'time') continue
        if (action.at) clock.after(action.at, () => act(probe, action))
        else act(probe, action)
      }
    }
  }

  /** All stands still: lifts one thing that holds the streams up. False when there is none. */
  idle() {
    for (const probe of this.probes) {
      const unpiped = probe.outlets.find((edge) => edge.isUnpiped)
      if (unpiped) unpiped.pipe()
      else if (probe.paused) resume(probe)
      else if (probe.corks > 0) uncork(probe)
      else if (!probe.releaseHeld()) continue
      return true
    }
    return false
  }

  restless() {
    this.violate('the program comes to rest')
    for (const probe of this.probes) {
      probe.stream?.destroy()
      probe.releaseHeld()
    }
  }

  uncaught(error) {
    if (!this.thrown.delete(error)) this.violate(`uncaught: ${error?.stack ?? error}`)
  }

  libraryTimerFired() {
    const isOver = this.probes.every((probe) => !probe.stream || probe.events.close > 0)
    if (isOver) this.violate('a timer outlives the streams')
  }

  violate(rule) {
    if (this.isChecked) this.violations.push(rule)
  }

  note(what) {
    if (what) this.notes.add(what)
  }

  acted(verb, moment) {
    this.note(`call: ${verb}`)
    if (moment !== 'time')
      this.note(moment[0] === '_' ? 'call from a hook' : 'call from a listener')
  }

  /** Makes one of the calls in which no hook of ours may run. */
  call(probe, method) {
    if (!probe.isPlain) return method()
    this.callDepth++
    try {
      return method()
    } finally {
      this.callDepth--
    }
  }

  /** Returns a function that has to be called exactly once. */
  owe(probe, what) {
    const debt = { probe, what }
    this.owed.add(debt)
    return () => {
      probe.check(this.owed.delete(debt), 'settles once', what)
    }
  }

  addListener(probe, event, listener) {
    probe.listeners.push(event)
    probe.stream.on(event, listener)
  }

  harm(probe, how) {
    this.note(how)
    probe.isHarmed = true
    this.harmed.push(probe)
  }

  /** Makes an error for `probe` to fail with. */
  plant(probe, how) {
    const error = new Error(`Planted in stage ${probe.index}`)
    this.harm(probe, how)
    this.planted.push(error)
    return error
  }

  /** `error` reaches the stream now. The first one counts, but that of `_destroy` replaces it. */
  failed(probe, error, replaces) {
    if (probe.isPlain && (replaces || !probe.stream.destroying)) probe.dueError = error
  }

  plantThrow() {
    const error = new Error('Thrown by a listener')
    this.note('listener that throws')
    this.thrown.add(error)
    return error
  }

  signalFor(probe) {
    this.controller ??= new AbortController()
    this.signalled.push(probe)
    return this.controller.signal
  }

  abort() {
    if (this.controller.signal.aborted) return
    for (const probe of this.signalled) this.harm(probe)
    this.controller.abort('the reason')
  }

  /** The pipe or pipeline that leads to `probe` has settled. */
  reported(probe, error) {
    this.reports.push({ probe, error })
  }
}
