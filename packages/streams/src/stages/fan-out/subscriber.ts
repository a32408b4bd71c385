import { noop } from '../../base/promises.js'
import { type Callback, Readable, StreamError } from '../../index.js'
import { mustBe } from '../support/checks.js'
import { type StageOptions, streamOptions } from '../support/stage.js'
import { JUNCTION, type Junction } from './junction.js'
import type { Log, Place } from './log.js'

/** What happens to a subscriber that is too far behind. */
export type Overflow = 'disconnect' | 'dropOldest' | 'wait'

/** The options of `subscribe`. Given to `broadcast`, the first two are the defaults for those. */
export interface BroadcastOptions extends StageOptions {
  /** The weight by which a subscriber may fall behind: 1 MiB by default, or 1024 small chunks. */
  highWaterMark?: number | null
  /**
   * Beyond that, `'disconnect'` (the default) fails it with `LIMIT_EXCEEDED`, `'dropOldest'` drops
   * chunks, and `'wait'` holds the feed up.
   */
  overflow?: Overflow | null
}

/** One reader's view of a broadcast. Destroy it to leave. */
export interface Subscriber<T> extends Readable<T> {
  /** How many chunks `'dropOldest'` has taken from it. */
  readonly dropped: number
}

/** @internal */
export interface Policy {
  limit: number
  overflow: Overflow
}

/** @internal What a subscription needs of its feed. */
export interface Feed<T> {
  readonly log: Log<T>
  /** It no longer holds the feed up. */
  excuse(subscription: Subscription<T>): void
  remove(subscription: Subscription<T>): void
}

const OVERFLOWS: unknown[] = ['disconnect', 'dropOldest', 'wait']

/** @internal */
export function policyOf(options: BroadcastOptions | null | undefined, defaults: Policy): Policy {
  const limit = streamOptions(options).highWaterMark ?? defaults.limit
  const overflow = options?.overflow ?? defaults.overflow
  if (!(typeof limit === 'number' && limit >= 0)) {
    throw mustBe('highWaterMark', 'a number, 0 or more', limit)
  }
  if (!OVERFLOWS.includes(overflow)) {
    throw mustBe('overflow', '"disconnect", "dropOldest" or "wait"', overflow)
  }
  return { limit, overflow }
}

/**
 * Takes chunks out of the log only when its reader asks, so that the oldest can still be dropped.
 * @internal
 */
export class Subscription<T> extends Readable<T> implements Subscriber<T> {
  dropped = 0
  /** Its next chunk; `null` once it takes no more from the log. */
  private place: Place<T> | null
  private isAsked = false
  /** It has lost chunks, and has not caught up since. */
  private isLosing = false

  constructor(
    private readonly feed: Feed<T>,
    /** The index in the log of the first chunk that is meant for it. */
    private readonly first: number,
    private readonly policy: Policy,
    signal: AbortSignal | null | undefined
  ) {
    super({ highWaterMark: 0, signal })
    this.place = feed.log.end
    // Its reader hears of a failure. One slow client must not crash a server that does not listen.
    this.on('error', noop)
  }

  get isTooFarBehind(): boolean {
    return this.backlog > this.policy.limit
  }

  private get backlog(): number {
    const { place } = this
    return (place === null ? 0 : this.feed.log.end.offset - place.offset) + this.readableLength
  }

  /** The log has grown. Returns true when the feed has to wait for this subscriber. */
  notice(): boolean {
    let place = this.place as Place<T>
    while (place.index < this.first && place.next !== null) place = place.next
    this.place = place
    if (this.isAsked) this.supply()
    if (this.isLosing) this.dropExcess()
    return this.isTooFarBehind
  }

  /** Its time to catch up is over. */
  enforceLimit(): void {
    const { limit, overflow } = this.policy
    if (this.isTooFarBehind && overflow === 'wait') return
    if (overflow === 'dropOldest') this.dropExcess()
    else if (this.isTooFarBehind) {
      const message = `The subscriber fell behind by more than its highWaterMark of ${limit}`
      this.destroy(StreamError.LIMIT_EXCEEDED(message))
    }
    this.feed.excuse(this)
  }

  /** The log will grow no more: queues all that is left of it. */
  takeRest(): void {
    this.pushAll()
    this.place = null
  }

  override _read(done: Callback): void {
    this.isAsked = true
    if (this.place?.next) this.supply()
    else this.isLosing = false
    done()
    if (!this.isTooFarBehind) this.feed.excuse(this)
  }

  override _destroy(done: Callback): void {
    this.place = null
    this.feed.remove(this)
    done()
  }

  [JUNCTION](): Junction {
    const backlog = { buffered: this.backlog, highWaterMark: this.policy.limit }
    return { label: 'Subscriber', trunk: this.feed, backlog }
  }

  private supply(): void {
    const { chunk, next } = this.place as Place<T>
    if (next === null) return
    this.isAsked = false
    if (next.next !== null && this.policy.overflow !== 'dropOldest') {
      this.pushAll()
    } else {
      this.place = next
      this.push(chunk)
    }
  }

  private pushAll(): void {
    const chunks: T[] = []
    let { place } = this
    for (; place?.next; place = place.next) chunks.push(place.chunk as T)
    this.place = place
    if (chunks.length > 0) this.pushv(chunks)
  }

  /** The newest chunk stays, whatever it weighs. */
  private dropExcess(): void {
    while (this.isTooFarBehind && this.place?.next?.next) {
      this.place = this.place.next
      this.dropped++
      this.isLosing = true
    }
  }
}
