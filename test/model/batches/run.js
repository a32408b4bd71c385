/** One playing of a program, with batches or with them defeated. */
import { ours } from '../libraries.js'
import { Playing } from '../playing.js'
import { defeatBatches, makeSink, makeSource, makeStep } from './stages.js'

export class Run extends Playing {
  /** The source, the steps, and the sink if it is a stream. Step number n is at n + 1. */
  streams = []
  /** How the whole came out, once for each time that it was reported: an error, or null. */
  outcomes = []
  /** For each error that a step has failed with, the step's number. */
  planted = new Map()
  destroyed = new Set()
  /** For each stream that is paused or unpiped, how many chunks it had handed over by then. */
  held = new Map()

  constructor(program, hasBatches) {
    super(program)
    this.clock.maxTasks = 1_000_000
    this.clock.maxLooks = 5_000_000
    this.hasBatches = hasBatches
    this.steps = program.steps ?? []
    /** The chunks that each step's function, and last the sink, was given. */
    this.seen = [...this.steps.map(() => []), []]
    // Only a pipeline knows what to do with the stages before a `take` that has had enough.
    this.isPipeline =
      program.wiring === 'pipeline' || this.steps.some(({ kind }) => kind === 'take')
  }

  start() {
    const { source = {}, sink = {} } = this.program
    const { steps, streams } = this
    streams.push(makeSource(this, source), ...steps.map((step, at) => makeStep(this, step, at)))
    const tail = streams.at(-1)
    const last = sink.kind === 'listener' ? null : makeSink(this, sink, steps.length)
    const loop = typeof last === 'function' ? last : null
    if (last && !loop) streams.push(last)
    for (const stream of streams) {
      stream.on('error', () => {})
      if (!this.hasBatches) defeatBatches(stream)
    }
    if (!last) tail.on('data', (chunk) => this.see(steps.length, chunk, true))

    const report = (error) => this.outcomes.push(error ?? null)
    const stages = loop ? [...streams, loop] : streams
    if (this.isPipeline && stages.length > 1) {
      ours.pipelinePromise(stages).then(() => report(), report)
      return
    }
    streams.reduce((from, to) => from.pipe(to))
    const end = streams.at(-1)
    if (loop) loop(tail).then(() => report(), report)
    else end.on('close', () => report(ours.getStreamError(end, { all: true })))
  }

  after(timing, value) {
    return new Promise((resolve) => this.clock.schedule(timing, () => resolve(value)))
  }

  /** The step at `position`, or the sink, is given a chunk. Returns how many came before. */
  see(position, chunk, mayBeDestroyed = false) {
    const index = this.seen[position].push(chunk) - 1
    const own = this.streams[position + 1]
    if (this.destroyed.has(own) && !mayBeDestroyed) {
      this.violate(`stage ${position + 1} takes no chunk once it is destroyed`)
    }
    const isListener = position === this.steps.length && this.program.sink?.kind === 'listener'
    const from = this.streams[position]
    if (isListener && (this.held.has(from) || this.destroyed.has(from))) {
      this.violate('a stream that is paused or destroyed emits no data')
    }
    for (const upset of this.program.upsets ?? []) {
      const by = Math.max(this.steps.length - (upset.by ?? 0), 0)
      if (by === position && (upset.at ?? 0) === index) this.upset(upset, position)
    }
    return index
  }

  upset({ verb, back = 0 }, position) {
    const { streams } = this
    if (verb === 'stall') this.clock.spend(25)
    if (verb === 'destroy') {
      const stream = streams[Math.min(Math.max(position + 1 - back, 0), streams.length - 1)]
      this.destroyed.add(stream)
      this.note('destroy in mid-flow')
      stream.destroy(new Error('Destroyed by the program'))
    }
    if (verb === 'pause' || verb === 'unpipe') this.hold(verb, Math.max(position - back, 0))
  }

  /** How many chunks have left the stream at `index`, where the stream behind it shows that. */
  handedOver(index) {
    const kind = this.steps[index]?.kind
    const to = this.streams[index + 1]
    const isCounted = index === this.steps.length || kind === 'transformv'
    return to && isCounted && !to.destroying
      ? this.seen[index].length + to._writableState.queue.length
      : null
  }

  /** Pauses or unpipes a stream for a while. */
  hold(verb, index) {
    const [from, to] = this.streams.slice(index)
    const isPulled = !to && this.program.sink?.kind !== 'listener'
    if (isPulled || this.held.has(from) || from.destroying || from.readableEnded) return
    if (verb === 'unpipe' && (this.isPipeline || !to || to.destroying)) return
    this.note(`${verb} in mid-flow`)
    if (verb === 'pause') from.pause()
    else from.unpipe(to)
    // A hook that has been given a batch is still going through it.
    this.held.set(from, null)
    queueMicrotask(() => this.held.set(from, this.handedOver(index)))
    this.clock.after(5, () => {
      const now = this.handedOver(index)
      if (now !== null && now !== this.held.get(from)) this.violate(`nothing flows after ${verb}`)
      this.held.delete(from)
      if (verb === 'pause') from.resume()
      else from.pipe(to)
    })
  }

  checkBatch(position, chunks, taker) {
    if (chunks.length === 0) this.violate(`stage ${position + 1} gets no empty batch`)
    if (chunks.length > 1) this.note(`batch of several chunks for ${taker}`)
  }

  plant(position) {
    const error = new Error(`Planted in step ${position}`)
    this.planted.set(error, position)
    return error
  }

  violate(rule) {
    super.violate(this.hasBatches ? rule : `${rule} (with batches defeated)`)
  }
}
