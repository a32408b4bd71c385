import { onAbort } from '../engine/abort.js'
import { asFailure } from '../engine/hooks.js'
import { lifecycleOf } from '../engine/lifecycle.js'
import type { Status, StatusEvent, Watcher } from '../engine/status.js'
import { StreamError } from '../errors.js'
import { type AnyStream, statusOf } from './foreign.js'

/** How a stream gets its input. */
export const enum Input {
  None,
  Piped,
  /** Piped, but never ended or destroyed. */
  Borrowed,
  /** It stands for a function, which reads the stream before it by itself. */
  Pulled
}

/** One stream of a pipeline. */
class Member implements Watcher {
  readonly handlesErrors = true
  readonly status: Status
  next: Member | null = null
  /** It was ended by somebody else, and the stream before it went on to its end regardless. */
  private missedInput = false

  constructor(
    private readonly run: PipelineRun,
    readonly stream: AnyStream,
    readonly input: Input,
    readonly previous: Member | null
  ) {
    if (previous) previous.next = this
    this.status = statusOf(stream)
    this.status.watch(this)
  }

  get hasAllInput(): boolean {
    return this.previous?.status.isEnded !== false && !this.missedInput
  }

  /** True when it has stopped without doing its part. */
  brokeOff(): boolean {
    const { status, input } = this
    const isPiped = input === Input.Piped || input === Input.Borrowed
    if (isPiped && status.isFinished && !this.hasAllInput) return true
    if (!status.isClosed) return false
    return this.next ? !status.isEnded || (isPiped && !status.isFinished) : !status.isFinished
  }

  /** True for a function or a transform that has had enough, as one that takes ten items does. */
  needsNoMore(): boolean {
    const { status } = this
    const isOver = this.next ? status.isEnded : status.isFinished
    return (
      isOver && !this.hasAllInput && (this.input === Input.Pulled || '_transform' in this.stream)
    )
  }

  /** True when the pipeline need not wait for it. */
  isDone(tearingDown: boolean): boolean {
    const { status, input } = this
    if (status.isDying || status.isClosed) return status.isClosed
    if (input === Input.Borrowed) return tearingDown || this.hasAllInput
    if (this.next && !status.isEnded) return false
    // A duplex at the head stays open for as long as somebody else writes to it.
    if (input === Input.None) return !status.closesItself || this.stream.writable === true
    return status.isFinished && !status.closesItself
  }

  connect(): void {
    const { stream, next } = this
    if (next?.input === Input.Borrowed) stream.pipe(next.stream, { end: false })
    if (next?.input !== Input.Piped) return
    this.status.guardEnd?.()
    // streamx's `pipe` would wait for an end that has been and gone.
    if (this.status.isEnded && !lifecycleOf(stream)) next.stream.end()
    else stream.pipe(next.stream)
  }

  hear(event: StatusEvent, status: Status): void {
    const { next } = this
    if (event === 'end' && next && lifecycleOf(next.stream)?.writeSide?.hasRefused) {
      next.missedInput = true
    }
    // A piped stream that is on its regular way out will be heard from again, at `close`.
    const isRoutine =
      (event === 'end' || event === 'finish') &&
      this.input === Input.Piped &&
      status.closesItself &&
      this.hasAllInput
    if (event !== 'drain' && !isRoutine) this.run.review(this)
  }
}

/** Pipes streams together, tears them all down when one fails, and reports once. */
export class PipelineRun {
  private first: Member | null = null
  last: Member | null = null
  /** The first member that may not be done; `null` before the start and after the report. */
  private awaited: Member | null = null
  /** Some member may have had enough: those before it can go as soon as the last is done. */
  private hasSurplus = false
  private tearingDown = false
  private error: Error | null = null
  private unsubscribe: (() => void) | null = null

  constructor(private readonly report: (error: Error | null) => void) {}

  add(stream: AnyStream, input: Input): void {
    this.last = new Member(this, stream, input, this.last)
    this.first ??= this.last
  }

  start(signal?: AbortSignal | null): void {
    if (signal) {
      const abort = (): void => {
        this.fail(StreamError.ABORTED(signal.reason))
        this.advance()
      }
      if (signal.aborted) abort()
      else this.unsubscribe = onAbort(signal, abort)
    }
    try {
      for (let member = this.first; member; member = member.next) {
        if (member.status.failure) this.fail(member.status.failure)
      }
      for (let member = this.first; member; member = member.next) {
        if (member.brokeOff()) this.fail(StreamError.PREMATURE_CLOSE())
        if (member.status.isEnded) this.hasSurplus = true
      }
      for (let member = this.first; member && !this.error; member = member.next) member.connect()
    } catch (thrown) {
      this.fail(asFailure(thrown))
    }
    this.awaited = this.first
    this.advance()
  }

  review(member: Member): void {
    const { failure } = member.status
    if (failure) this.fail(failure)
    else if (!this.tearingDown && member.brokeOff()) this.fail(StreamError.PREMATURE_CLOSE())
    else if (member.needsNoMore()) this.hasSurplus = true
    this.advance()
  }

  private fail(error: Error): void {
    if (this.error) return
    this.error = error
    this.tearDown(null, error)
  }

  /** Destroys the members before `spared`. */
  private tearDown(spared: Member | null, error?: Error): void {
    const wasRunning = this.awaited !== null
    this.tearingDown = true
    // A foreign stream may close inside `destroy`, which must not settle the run halfway.
    this.awaited = null
    for (let member = this.first; member && member !== spared; member = member.next) {
      if (member.input !== Input.Borrowed) member.status.fail(error)
    }
    if (wasRunning) this.awaited = this.first
  }

  private advance(): void {
    if (!this.awaited) return
    if (this.hasSurplus && this.last?.isDone(false)) {
      this.hasSurplus = false
      let member: Member | null = this.last
      while (member && !member.needsNoMore()) member = member.previous
      if (member) this.tearDown(member.next)
    }
    while (this.awaited?.isDone(this.tearingDown)) this.awaited = this.awaited.next
    if (this.awaited) return

    this.unsubscribe?.()
    for (let member = this.first; member; member = member.next) member.status.unwatch(member)
    this.report(this.error)
  }
}
