/** Connects the stages, and checks what pipes and pipelines report. */
import { end, stopPausing } from './actions.js'
import { generatorFor, loopFor, startReader, startWriter } from './actors.js'

/** The way from one stage to the next. */
export class Edge {
  /** It is a `pipe` of one of our streams, made by the program or by a pipeline. */
  isPipe = false
  isFlowing = false
  isUnpiped = false
  isLate = false
  keepsOpen = false
  isGivenBack = false
  /** The stretches of the source's output that went by while it was not piped. */
  gaps = []
  /** It was reported that all has arrived. */
  succeeded = false
  /** An earlier pipe has reported a loss, which a later one that succeeds does not make up for. */
  hasFailed = false
  /** Counts the calls of `unpipe`, whose pipes report success without having delivered all. */
  generation = 0

  constructor(from, to) {
    this.from = from
    this.to = to
    from.outlets.push(this)
    to.inlet = this
  }

  /** Only a source with other destinations moves on without this one. */
  get position() {
    const { from } = this
    return from.outlets.length > 1 && !from.stream.destroying ? from.delivered : null
  }

  willUnpipe() {
    const { from, position } = this
    if (this.isUnpiped) return
    this.isUnpiped = true
    this.isFlowing = false
    this.generation++
    from.run.hasUnpiped = true
    // A foreign destination runs its hook in mid-delivery, before the others have the chunk.
    const isVague = from.outlets.some((edge) => !edge.to.isOwn)
    if (position !== null) this.gaps.push({ start: position, end: Infinity, isVague })
  }

  pipe() {
    const { from, to, position } = this
    const { run } = from
    if (this.isUnpiped && from.events.end > 0 && run.pipelined.includes(to)) {
      // The pipeline has passed the end on, pipe or no pipe.
      this.isUnpiped = false
      return
    }
    if (this.isUnpiped && position !== null) this.gaps.at(-1).end = position
    this.isPipe = this.isFlowing = true
    this.isUnpiped = false
    to.forced++
    stopPausing(from)
    const { generation } = this
    const settled = run.owe(to, 'the pipe to it')
    const callback = (error) => {
      settled()
      if (error) this.hasFailed = true
      if (generation === this.generation) this.settle(error ?? null)
    }
    const options = { end: !this.keepsOpen, cork: to.spec.corksPipe && !to.isOwn }
    run.call(from, () => {
      if (options.end && !options.cork) from.stream.pipe(to.stream, callback)
      else from.stream.pipe(to.stream, options, callback)
    })
  }

  settle(error) {
    const { from, to } = this
    from.run.reported(to, error)
    // A pipeline unpipes a stage that has had enough.
    const isDismissed = to.cutShort && from.run.pipelined.includes(to)
    if (!error && !this.hasFailed && !isDismissed) this.succeeded = true
    if (this.keepsOpen) {
      this.giveBack(error)
    } else if (to.isOwn) {
      to.check(to.events.close === 1 || to.cutShort, 'a pipe reports when its destination closed')
      to.check(error || !to.events.failure, 'a pipe reports the failure of its destination')
    }
  }

  /** Ends a destination that was to be left open. */
  giveBack(error) {
    const { to } = this
    if (this.isGivenBack) return
    this.isGivenBack = true
    this.isPipe = this.isUnpiped = false
    if (to.isPlain && to.role === 'sink' && !to.isHarmed) {
      to.check(to.stream.writable, 'end: false leaves the destination open')
    }
    if (error || !this.succeeded) to.cutShort = true
    if (to.isOwn) end(to, null, false)
    else if (!to.stream.destroyed) to.stream.end()
  }
}

function settlePipeline(members, error) {
  const { run } = members[0]
  const last = members.at(-1)
  const { keepsOpen } = last.inlet
  const stoppedEarly = members.some((probe) => probe.cutShort && probe.role !== 'duplex')
  run.reported(last, error)
  for (const probe of members) {
    if (probe !== members[0] && !error && !stoppedEarly) probe.inlet.succeeded = true
    if (!probe.isOwn || (keepsOpen && probe === last)) continue
    // A head that is written to stays open for its writer.
    if (probe === members[0] && probe.writes) continue
    // A bridge at the tail that has finished before anybody reads it keeps its output.
    const isLeftToItsReader =
      probe === last && probe.spec.make === 'fromNode' && probe.events.finish
    if (isLeftToItsReader && !probe.events.end && !probe.stream.destroying) continue
    probe.check(probe.events.close === 1, 'a pipeline settles after its stages have closed')
    // What a stage no longer needs may fail, unless that is in its `_destroy`.
    // So may that stage itself, once its output has been taken.
    const isSurplus =
      (probe.hadEnough && probe.events.end > 0) ||
      members.some((later) => later.hadEnough && later.index > probe.index)
    // A bridge cannot tell a failed `_destroy` from an error that the teardown has provoked.
    const isExcused = probe.spec._destroy?.failsAt === undefined || probe.spec.make === 'fromNode'
    const mayFail = error || (isSurplus && isExcused)
    probe.check(mayFail || !probe.events.failure, 'a pipeline reports the failure of a stage')
  }
  if (keepsOpen) last.inlet.giveBack(error)
}

function startPipeline(members, byPromise, signal) {
  const { run } = members[0]
  const last = members.at(-1)
  const stages = members.map(
    (probe) => probe.stream ?? (probe.make === 'loop' ? loopFor(probe) : generatorFor(probe))
  )
  for (const { inlet } of members.slice(1)) {
    if (!inlet.from.isOwn || !inlet.to.stream) continue
    inlet.isPipe = inlet.isFlowing = true
    stopPausing(inlet.from)
  }
  if (signal || last.inlet.keepsOpen) stages.push({ signal, end: !last.inlet.keepsOpen })
  const settled = run.owe(last, 'the pipeline to it')
  const callback = (error) => {
    settled()
    settlePipeline(members, error ?? null)
  }
  if (!byPromise) {
    run.library.pipeline(...stages, callback)
    return
  }
  run.library.pipelinePromise(...stages).then((result) => {
    last.check(last.stream || result === last, 'a pipeline resolves to the result of its function')
    callback(null)
  }, callback)
}

function connect(edge) {
  // A foreign `pipe` passes no failure on.
  if (edge.from.isOwn) edge.pipe()
  else startPipeline([edge.from, edge.to], false)
}

/** A `data` listener beside the pipes, for the actions that wait for `data`. */
function tap(probe) {
  probe.tapped = []
  probe.run.addListener(probe, 'data', (chunk) => {
    probe.tapped.push(chunk)
    probe.events.hear('data')
  })
}

export function wire(run) {
  const { trunk, program, pipelined } = run
  const [head] = trunk
  const tail = trunk.at(-1)
  for (const probe of run.probes) {
    const flows = probe.isOwn && probe.reads && probe.outlets.every((edge) => edge.to.stream)
    if (flows && probe.waitsFor('data')) tap(probe)
  }
  if (pipelined.length > 0) {
    const signal = program.signal ? run.signalFor(head) : undefined
    startPipeline(pipelined, program.wiring === 'pipelinePromise', signal)
  }
  for (const { inlet } of run.probes) {
    if (!inlet?.from.stream || !inlet.to.stream || pipelined.includes(inlet.to)) continue
    if (inlet.isLate) inlet.willUnpipe()
    else connect(inlet)
  }
  if (!tail.stream && !pipelined.includes(tail)) {
    tail.inlet.isFlowing = tail.make === 'listener'
    startReader(tail, tail.inlet.from)
  }
  if (head.make === 'writer') startWriter(head, trunk[1])
}
