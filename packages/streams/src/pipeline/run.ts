import { StreamError } from '../base/errors.js'
import { asFailure } from '../base/promises.js'
import { onAbort } from '../engine/abort.js'
import { announceFault } from '../engine/delivery.js'
import type { Status } from '../engine/status.js'
import { type AnyStream, has } from '../foreign/shape.js'
import { currentContext } from '../platform/portable.js'
import { Input, Member } from './member.js'

/** `isAfterClose`: one of our streams has just emitted `close`, so no call of the user's is running. */
export type Report = (error: Error | null, isAfterClose?: boolean) => void

/** Pipes streams together, tears them all down when one fails, and reports once. */
export class PipelineRun {
  readonly context = currentContext()
  host: Status | null = null
  readonly members: Member[] = []
  /** The first member that may not be done; `null` before the start and after the report. */
  private awaited: Member | null = null
  /** Some members are dismissed, and have yet to be destroyed. */
  private hasSurplus = false
  private error: Error | null = null
  /** What it fails with once the stages after an early answer have had that. */
  private lateError: Error | null = null
  /** The first error, while what came before it is still being delivered. */
  private fault: Error | null = null
  private unsubscribe: (() => void) | null = null

  constructor(
    private readonly report: Report,
    readonly signal: AbortSignal | null | undefined
  ) {}

  get last(): Member {
    return this.members[this.members.length - 1]
  }

  add(stream: unknown, input: Input, stage: unknown, position: number): void {
    const previous = this.members.length > 0 ? this.last : null
    this.members.push(new Member(this, stream as AnyStream, input, previous, stage, position))
  }

  start(): void {
    const { members, signal } = this
    for (const { life } of members) if (life?.fault) this.noteFault(life.fault)
    if (signal) {
      const abort = (): void => {
        this.fail(StreamError.ABORTED(signal.reason))
        this.advance()
      }
      if (signal.aborted) abort()
      else this.unsubscribe = onAbort(signal, abort)
    }
    try {
      for (const { status } of members) if (status.failure) this.fail(status.failure)
      for (const member of members) if (member.brokeOff()) this.fail(member.prematureClose())
      for (const member of members) if (!this.error) member.connect()
      for (const member of members) if (member.status.isEnded) this.review(member)
    } catch (thrown) {
      this.fail(asFailure(thrown))
    }
    this.awaited = members[0]
    this.advance()
  }

  noteFault(error: Error): void {
    if (this.fault || this.error) return
    this.fault = error
    // Whoever reads on from the last stage is going to get it too.
    if (this.last.input !== Input.Borrowed) announceFault(this.last.status, error)
  }

  review(member: Member, thrown?: Error): void {
    const failure = member.status.failure ?? thrown
    if (member.isDismissed) {
      // What a foreign stream says when it is stopped is no failure of the pipeline.
      if (failure && member.isClosingCleanly) this.fail(failure)
    } else if (!this.error && !failure && member.isAnsweredEarly()) {
      this.lateError ??= member.prematureClose()
      this.dismissFor(member)
    } else if (!this.error) {
      if (failure || member.brokeOff()) this.lose(member, failure ?? member.prematureClose())
      else if (member.hasHadEnough()) this.dismissFor(member)
    }
    this.advance(member.life?.isClosed)
  }

  /** A member has failed, which does not matter if that is in making what no later stage needs. */
  private lose(member: Member, error: Error): void {
    let content = member.next
    while (content && !content.hasHadEnough()) content = content.next
    if (content && !member.isClosingCleanly) {
      this.dismissFor(content)
      return
    }
    // A pipe may have been the first to notice, and it knows no positions.
    const quitter = StreamError.isPrematureClose(error) && this.members.find((m) => m.hasQuit())
    this.fail(quitter ? quitter.prematureClose() : error)
  }

  /** Dismisses the members before `content`, and that one too once its output has been taken. */
  private dismissFor(content: Member): void {
    const isOver = content.status.isEnded || (!content.next && content.input === Input.Pulled)
    if (content.input >= Input.Piped) content.disconnect()
    for (let member = isOver ? content : content.previous; member; member = member.previous) {
      member.isDismissed = true
      if (member.life?.fault === this.fault) this.fault = null
    }
    this.hasSurplus = true
  }

  private fail(error: Error): void {
    if (this.error) return
    this.error = this.fault ?? error
    this.tearDown(this.error)
  }

  /** Destroys all members with an error, and the dismissed ones without. */
  private tearDown(error?: Error): void {
    const wasRunning = this.awaited !== null
    this.hasSurplus = false
    // A foreign stream may close inside `destroy`, which must not settle the run halfway.
    this.awaited = null
    for (const member of this.members) if (error || member.isDismissed) member.tearDown(error)
    if (wasRunning) this.awaited = this.members[0]
  }

  /** False while stopping the source could cut what the last stage is still sending. */
  private mayStopSource(): boolean {
    const { last } = this
    const { stage } = this.members[0]
    return (stage !== last.stage && !has(stage, 'write')) || last.hasSentAll()
  }

  private advance(isAfterClose?: boolean): void {
    if (!this.awaited) return
    if (this.hasSurplus && this.mayStopSource()) this.tearDown()
    while (this.awaited?.isDone(this.error !== null)) this.awaited = this.awaited.next
    if (this.awaited) return

    this.unsubscribe?.()
    for (const member of this.members) member.release()
    this.report(this.lateError ?? this.error, isAfterClose)
  }
}
