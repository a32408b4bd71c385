import { typed } from '../../base/arguments.js'
import { StreamError } from '../../base/errors.js'
import { encode } from '../../base/text/encoder.js'
import { later } from '../../platform/tasks.js'
import { type BatchLimits, markFor } from '../../queue/weight.js'
import { DRAINS, MANY, type Share } from '../../schedule/budget.js'
import { inThisContext } from '../../schedule/callbacks.js'
import { running } from '../../schedule/loop.js'
import type { Lifecycle } from '../lifecycle.js'
import { type Mapper, Side, type SideOptions, type Weigher } from '../side.js'
import { Phase, Progress } from '../states.js'
import { notify } from '../status.js'
import { Receipts, type WriteCallback } from './receipts.js'

export interface WriteOptions extends SideOptions, BatchLimits {
  mapWritable?: Mapper | null
  byteLengthWritable?: Weigher | null
}

/** The half of a write side that faces the writer: it queues chunks, and answers for them. */
export abstract class Inbox extends Side {
  corks = 0
  needsDrain = false
  /** A chunk has come too late. */
  hasRefused = false
  /** The stream that was last piped in. */
  lastSource: object | null = null
  /** The default encoding, unless that is UTF-8. */
  textEncoding: string | null = null
  protected receipts: Receipts | null = null

  constructor(life: Lifecycle, options?: WriteOptions | null) {
    super(
      life,
      options,
      typed(options?.mapWritable, 'mapWritable'),
      typed(options?.byteLengthWritable, 'byteLengthWritable'),
      markFor(options)
    )
  }

  /** The weight that may still come. */
  abstract room(): number

  acceptsWrites(): boolean {
    return this.progress === Progress.Active && this.life.phase <= Phase.Open
  }

  get isBackpressured(): boolean {
    return this.needsDrain || !this.acceptsWrites()
  }

  write(chunk: unknown): boolean {
    if (this.progress !== Progress.Active || this.life.phase > Phase.Open) return this.refuse()
    this.accept(this.textEncoding === null ? chunk : encode(chunk, this.textEncoding))
    this.wakeForChunk()
    return this.buffered < this.highWaterMark || this.answerWrite()
  }

  /** `write` for a pipe, which has seen to it that the side has not ended. */
  writePiped(chunk: unknown): boolean {
    if (this.life.phase > Phase.Open) return this.refuse()
    this.accept(this.textEncoding === null ? chunk : encode(chunk, this.textEncoding))
    this.expectChunks()
    return this.buffered < this.highWaterMark || this.answerWrite()
  }

  /** A pipe brings chunks. */
  expectChunks(): void {
    this.noteFeed(running)
    this.wake()
  }

  /** `write` with all of its arguments. */
  writeWith(chunk: unknown, encoding: unknown, callback?: WriteCallback | null): boolean {
    typed(callback, 'callback')
    if (!this.acceptsWrites()) return this.refuse(callback)
    this.accept(encode(chunk, encoding ?? this.textEncoding))
    this.wakeForChunk()
    if (callback) this.afterPending(inThisContext(callback))
    return this.answerWrite()
  }

  end(chunk: unknown, encoding: unknown, callback?: WriteCallback | null): void {
    typed(callback, 'callback')
    const hasChunk = chunk !== undefined && chunk !== null
    if (hasChunk && !this.acceptsWrites()) {
      this.refuse(callback)
      return
    }
    if (hasChunk) this.writeWith(chunk, encoding)
    if (this.progress === Progress.Active) this.progress = Progress.Ending
    this.corks = 0
    if (callback) this.afterEnd(callback)
    this.wakeOnMicrotask()
  }

  cork(): void {
    if (this.acceptsWrites()) this.corks++
  }

  uncork(): void {
    if (this.corks > 0) this.corks--
    this.noteRelease()
    this.wakeByHand()
  }

  drained(): Promise<boolean> {
    return new Promise((resolve) => {
      const { life } = this
      if (this.inFlight + this.length > 0) this.afterPending((error) => resolve(!error))
      else resolve(!life.isDying || (this.ended && !life.isClosed))
    })
  }

  /** Nothing more will be written: drops what is left, and tells the callbacks. */
  settleCallbacks(): void {
    this.discardAll()
    this.receipts?.settleAll(() => (this.ended ? null : this.life.error))
  }

  /** Drops a chunk that has come too late. */
  refuse(callback?: WriteCallback | null): false {
    this.hasRefused = true
    // As in streamx, where it puts `close` off by a microtask.
    this.wake()
    if (callback) {
      const late = this.progress === Progress.Active ? null : StreamError.WRITE_AFTER_END()
      this.afterEnd((error) => callback(late ?? error))
    }
    return false
  }

  /** What `write` returns. A false one earns a `drain`. */
  answerWrite(): boolean {
    if (this.buffered < this.highWaterMark || this.room() > 0) return true
    this.needsDrain = true
    return false
  }

  protected get owesAnswer(): boolean {
    return this.receipts !== null || (this.length === 0 && this.needsDrain === true)
  }

  /** Tells the writers how far the hooks have come. Not to be called while one is in flight. */
  protected answerWriters(): void {
    const { life, receipts } = this
    if (life.phase !== Phase.Open) return
    while (receipts?.isDue === true && !this.mustWaitToAnswer()) receipts.settleNext()
    if (this.length !== 0 || this.needsDrain === false || life.phase !== Phase.Open) return
    if (life.stream._events?.drain !== undefined && this.mustWaitToAnswer(DRAINS)) {
      // A pipe asks for nothing: it only brings what is queued before it.
      notify(life, 'drain')
    } else {
      this.needsDrain = false
      life.announce('drain')
    }
  }

  /** A `drain` or a callback is a request for more, if the writer has answered the last one. */
  private mustWaitToAnswer(share?: Share): boolean {
    if (this.progress !== Progress.Active) return false
    if (this.refills === 0 || this.isWaiting) return this.isWaiting
    if (this.mustWait() || (share !== undefined && this.asks < MANY && this.look(share)))
      return true
    this.refills = 0
    return false
  }

  private accept(chunk: unknown): void {
    if (this.map !== null) chunk = this.map(chunk as never)
    this.append(chunk, this.weigh(chunk))
  }

  private afterPending(callback: WriteCallback): void {
    this.receipts ??= new Receipts()
    this.receipts.after(this.length, callback)
  }

  private afterEnd(callback: WriteCallback): void {
    this.receipts ??= new Receipts()
    this.receipts.afterAll(inThisContext(callback))
    if (this.ended || this.life.phase >= Phase.Closing) later(() => this.settleCallbacks())
  }
}
