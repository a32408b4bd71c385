import { describe } from '../base/arguments.js'
import { StreamError } from '../base/errors.js'
import { asFailure } from '../base/promises.js'
import { type Lifecycle, lifecycleOf } from '../engine/lifecycle.js'
import { isEnding, isFinishing, isStreamx } from '../engine/predicates.js'
import { type Scope, type StatusEvent, scopeOf, type Watcher } from '../engine/status.js'
import { intercept } from '../foreign/intercept.js'
import type { AnyStream } from '../foreign/shape.js'
import { standIns } from '../foreign/stand-ins.js'
import { type AnyStatus, foreignStatusOf } from '../foreign/status-of.js'
import { destinationFor } from '../pipe/destination.js'
import type { Pipes } from '../pipe/pipes.js'

/** How a stream gets its input. */
export const enum Input {
  /** It is the first, or the readable half of a pair. */
  None,
  /** It stands for a function, which reads the stream before it by itself. */
  Pulled,
  Piped,
  /** Piped, but never ended or destroyed. */
  Borrowed
}

/** An `error` that is emitted by hand, and would be thrown, fails the stream instead. */
function takeError(this: AnyStream, error: Error): void {
  if (this.listenerCount?.('error') === 1) lifecycleOf(this).fail(error)
}

interface Run extends Scope {
  /** `thrown` is what its `write` or its `end` has thrown. */
  review(member: Member, thrown?: Error): void
  noteFault(error: Error): void
}

/** One stream of a pipeline. */
export class Member implements Watcher {
  readonly handlesErrors = true
  readonly status: AnyStatus
  next: Member | null = null
  /** The pipeline needs no more of it: it, or a stage after it, has had enough. */
  isDismissed = false
  private wasSoundAtTeardown = false
  /** `undefined` for a foreign stream. */
  readonly life: Lifecycle | undefined
  /** It is borrowed, and has yet to write the last chunks. */
  private awaitsWrites = false
  /** It was ended by somebody else, and the stream before it went on to its end regardless. */
  private missedInput = false
  /** What takes the guards off its `write` and `end`. */
  private unguard: Array<() => void> | null = null

  constructor(
    readonly scope: Run,
    readonly stream: AnyStream,
    readonly input: Input,
    readonly previous: Member | null,
    /** What the caller gave, and where. A stage may take more than one stream. */
    readonly stage: unknown,
    private readonly position: number
  ) {
    if (previous) previous.next = this
    this.life = lifecycleOf(stream)
    this.status = this.life ?? foreignStatusOf(stream)
    // One listener serves all of its pipelines.
    if (this.life && !scopeOf(this.life)) stream.on('error', takeError)
    this.status.watch(this)
  }

  /** True when the pipeline takes its output. */
  private get isRead(): boolean {
    return this.next !== null && this.next.input !== Input.None
  }

  private get hasAllInput(): boolean {
    return (
      this.input === Input.None || (this.previous?.status.isEnded === true && !this.missedInput)
    )
  }

  /** True when its output is made from its input, so that it may have had enough of that. */
  private get transforms(): boolean {
    const { stream } = this
    return this.input === Input.Pulled || '_transform' in (standIns.get(stream)?.stream ?? stream)
  }

  /** Its status, or that of the foreign stream under it. */
  private get origin(): AnyStatus {
    return standIns.get(this.stream) ?? this.status
  }

  /** True for a foreign transform, bridged or not, that has called its own `end()`. */
  private get hasStoppedItself(): boolean {
    return this.origin.hasStoppedItself === true
  }

  /** As with a foreign stream, nobody is expected to read a bridged socket or hash. */
  private get closesItself(): boolean {
    const { status, life } = this
    const isUnread = life?.readSide?.hasReader === false && !status.isEnded
    return status.closesItself && !(isUnread && standIns.has(this.stream))
  }

  /** True when it has done what the pipeline asks of it. */
  private get hasDoneItsPart(): boolean {
    const { isEnded, isFinished } = this.status
    if (!this.isRead) return isFinished || this.hasStoppedItself
    return isEnded && (isFinished || this.input === Input.None || this.transforms)
  }

  /** It is ours, and was complete or sound when it began to close: only its `_destroy` can fail. */
  get isClosingCleanly(): boolean {
    const { life } = this
    if (!life || standIns.has(this.stream)) return false
    return this.wasSoundAtTeardown || (life.isEnded && (life.isFinished || !life.writeSide))
  }

  /** True when it has stopped without doing its part. */
  brokeOff(): boolean {
    const { status } = this
    if (status.isFinished && this.isCutShort()) return true
    return status.isClosed && !this.hasDoneItsPart
  }

  /** True when, should its input be ended now, somebody else has done that too soon. */
  private isCutShort(): boolean {
    return this.input >= Input.Piped && !this.hasAllInput && !this.hasStoppedItself
  }

  /** True when it has stopped, or is about to, for no error of its own or of another stage. */
  hasQuit(): boolean {
    const { status, stream } = this
    if (status.failure || this.isDismissed) return false
    if (isFinishing(stream) && this.isCutShort()) return true
    return this.brokeOff() || (status.isDying && !this.hasDoneItsPart)
  }

  /** True when its peer has given a whole answer, and then refused the rest of the input. */
  isAnsweredEarly(): boolean {
    const { status, input } = this
    return input === Input.Piped && this.isRead && status.isEnded && this.origin.isInputCut === true
  }

  prematureClose(): Error {
    const name = `Stage ${this.position} of the pipeline (${describe(this.stage)})`
    return StreamError.PREMATURE_CLOSE(`${name} closed before it was done`)
  }

  /** True for a function or a transform that has ended its output early, as `take` does. */
  hasHadEnough(): boolean {
    const { status, stream } = this
    if (this.input >= Input.Piped && this.hasStoppedItself) return true
    if (this.hasAllInput || !this.transforms) return false
    if (!this.isRead && this.input === Input.Pulled) return status.isFinished
    const isEndedByOthers = isFinishing(stream) || status.isFinished
    return (
      !isEndedByOthers && (status.isEnded || (this.isRead && isEnding(stream) && !status.isDying))
    )
  }

  /** True when the pipeline need not wait for it. */
  isDone(hasFailed: boolean): boolean {
    const { status, input } = this
    if (status.isDying || status.isClosed) return status.isClosed
    if (input === Input.Borrowed) {
      return hasFailed || this.hasStoppedItself || (this.hasAllInput && !this.awaitsWrites)
    }
    if (this.isRead && !status.isEnded) return false
    // A duplex at the head stays open for as long as somebody else writes to it.
    if (input === Input.None) return !status.closesItself || this.stream.writable === true
    return (status.isFinished || this.hasStoppedItself) && !this.closesItself
  }

  /** True when all has gone out of it, although a duplex may stay open for its other side. */
  hasSentAll(): boolean {
    return this.isDone(false) || (this.status.isFinished && !this.transforms)
  }

  connect(): void {
    const { stream, status, next } = this
    if (!next || next.input < Input.Piped) return
    const destination = next.stream
    status.claim?.()
    if (!this.life && !next.life) next.guard()
    if (next.input === Input.Borrowed) {
      stream.pipe(destination, { end: false })
    } else if (this.life || (isStreamx(stream) && !status.isEnded)) {
      stream.pipe(destination)
    } else if (status.isEnded) {
      destination.end()
    } else {
      // Its own `pipe` would believe any `end`, and would forget it after an `unpipe`.
      stream.on('end', () => status.isEnded && !next.status.isDying && destination.end())
      stream.pipe(destination, { end: false })
    }
  }

  /** A foreign pipe would let a throw in `write` or `end` crash the process. */
  private guard(): void {
    this.unguard = ['write', 'end'].map((name) =>
      intercept(this.stream, name, (proceed) => this.attempt(proceed))
    )
  }

  private attempt(call: () => unknown): unknown {
    try {
      return call()
    } catch (thrown) {
      this.scope.review(this, asFailure(thrown))
      return false
    }
  }

  /** Stops the pipe into it, so that a failure before it does not reach it. */
  disconnect(): void {
    this.previous?.stream.unpipe?.(this.stream)
  }

  /** Destroys the stream, unless it is not the pipeline's to destroy. */
  tearDown(error?: Error): void {
    const { status, input, life } = this
    if (input === Input.Borrowed) return
    const isForeign = !life || standIns.has(this.stream)
    // A file handle or a half-open socket is still of use.
    if (isForeign && !this.hasStoppedItself && this.hasDoneItsPart && this.isDone(true)) return
    if (isForeign && !error && input === Input.None && status.isFinished)
      this.origin.hasAnswered = this.isAnsweredByLast()
    this.wasSoundAtTeardown ||= !status.failure
    status.fail(error)
  }

  private isAnsweredByLast(): boolean {
    let member = this.next
    while (member?.next) member = member.next
    return member?.stream === this.stream
  }

  release(): void {
    const { status, stream, life } = this
    const isBorrowed = this.input === Input.Borrowed
    if (this.unguard) for (const undo of this.unguard) undo()
    // This watches it for as long as a write of ours may yet fail.
    if (isBorrowed && !life) destinationFor(stream).written()
    status.unwatch(this)
    // A request fails when its answer does not come, and a socket when its peer resets it.
    if (!life && !isBorrowed) status.ignoreErrors?.()
    if (life && !life.isClosed && !scopeOf(life) && (isBorrowed || !standIns.has(stream))) {
      stream.removeListener('error', takeError)
    }
  }

  hearFault(error: Error): void {
    if (!this.isDismissed) this.scope.noteFault(error)
  }

  hear(event: StatusEvent): void {
    if (event === 'drain') return
    if (event === 'end') this.next?.hearEndOfInput(this)
    // A piped stream that is on its regular way out will be heard from again, at `close`.
    const isRoutine =
      (event === 'end' || event === 'finish') &&
      this.input === Input.Piped &&
      (this.next !== null || !this.stream._readableState) &&
      this.closesItself &&
      this.hasAllInput &&
      !this.hasStoppedItself
    if (!isRoutine) this.scope.review(this)
  }

  private hearEndOfInput({ life }: Member): void {
    const { stream, input } = this
    if (input < Input.Piped) return
    if (input === Input.Borrowed) {
      this.awaitWrites()
      return
    }
    if (this.life?.writeSide?.hasRefused) this.missedInput = true
    // After an `unpipe`, there is no pipe left to end it.
    const isUnpiped = life && !(life.readSide?.outlet as Pipes | null)?.leadsTo(stream)
    if (isUnpiped && !this.status.isDying && !this.isDismissed) this.attempt(() => stream.end())
  }

  private awaitWrites(): void {
    const written = destinationFor(this.stream).written()
    this.awaitsWrites = written !== null
    written?.then(() => {
      this.awaitsWrites = false
      this.scope.review(this)
    })
  }
}
