import { type Callback, failAfterDelivery, StreamError, Writable } from '../../index.js'
import { mustBe } from '../support/checks.js'
import { HAND_ON } from '../support/door.js'
import { Grace } from './grace.js'
import { JUNCTION, type Junction } from './junction.js'
import { Log } from './log.js'
import {
  type BroadcastOptions,
  type Feed,
  type Policy,
  policyOf,
  type Subscriber,
  Subscription
} from './subscriber.js'

/** A feed that any number of readers can join and leave. */
export interface Broadcast<T> extends Writable<T> {
  /** A stream of all that is written from now on, and then of the feed's end or failure. */
  subscribe(options?: BroadcastOptions | null): Subscriber<T>
}

const MIB = 1 << 20
const DEFAULTS: Policy = { limit: MIB, overflow: 'disconnect' }

class Broadcaster<T> extends Writable<T> implements Broadcast<T>, Feed<T> {
  readonly log = new Log<T>()
  private readonly subscriptions = new Set<Subscription<T>>()
  /** Those that are too far behind. The write is `held` until there is none. */
  private readonly awaited = new Set<Subscription<T>>()
  private held: Callback | null = null
  private readonly grace = new Grace(() => {
    for (const each of [...this.awaited]) each.enforceLimit()
  })
  private hasEndedAll = false
  /** A faulty item has come, so subscribers get what came before it, and then the failure. */
  private hasFault = false

  constructor(
    private readonly defaults: Policy,
    signal: AbortSignal | null | undefined
  ) {
    // A long burst goes out in parts. The mark would otherwise grow to the size of one.
    super({ signal, maxBatchBytes: MIB, highWaterMark: 16384 })
  }

  subscribe(options?: BroadcastOptions | null): Subscriber<T> {
    const policy = policyOf(options, this.defaults)
    const first = this.log.end.index + this._writableState.queue.length
    const subscription = new Subscription(this, first, policy, options?.signal)
    if (this.hasEndedAll) this.endOne(subscription)
    else if (this.destroying) this.failOne(subscription)
    else this.subscriptions.add(subscription)
    return subscription
  }

  excuse(subscription: Subscription<T>): void {
    if (this.awaited.delete(subscription) && this.awaited.size === 0) this.release()
  }

  remove(subscription: Subscription<T>): void {
    this.subscriptions.delete(subscription)
    this.excuse(subscription)
  }

  override _writev(chunks: T[], done: Callback): void {
    for (const chunk of chunks) {
      if (chunk === null) break
      this.log.append(chunk)
    }
    for (const each of this.subscriptions) if (each.notice()) this.awaited.add(each)
    if (chunks.includes(null as T)) {
      this.hasFault = true
      throw mustBe('A chunk for broadcast', 'other than null', null)
    }
    if (this.awaited.size === 0) {
      done()
      return
    }
    this.held = done
    this.grace.start()
  }

  override _final(done: Callback): void {
    this.hasEndedAll = true
    for (const each of this.subscriptions) this.endOne(each)
    this.subscriptions.clear()
    done()
  }

  override _predestroy(): void {
    for (const each of this.subscriptions) this.failOne(each)
    this.subscriptions.clear()
    this.awaited.clear()
    this.release()
  }

  [HAND_ON](): void {
    this.hasFault = true
  }

  [JUNCTION](): Junction {
    return { label: 'Broadcast', branches: this.subscriptions, awaited: [...this.awaited] }
  }

  private release(): void {
    const { held } = this
    this.held = null
    this.grace.stop()
    held?.(this._writableState.error)
  }

  private endOne(subscription: Subscription<T>): void {
    subscription.takeRest()
    subscription.push(null)
  }

  private failOne(subscription: Subscription<T>): void {
    const error = this.errored ?? StreamError.PREMATURE_CLOSE('The broadcast closed before its end')
    if (!this.hasFault) {
      subscription.destroy(error)
      return
    }
    subscription.takeRest()
    failAfterDelivery(subscription, error)
  }
}

/**
 * A feed for readers that come and go. Each `subscribe()` gives a stream of all that is written
 * from then on. A subscriber that stalls is cut off, and the feed and the others go on.
 *
 * @example
 * ```ts
 * import { broadcast, collect } from '@x/streams/stages'
 *
 * const feed = broadcast<string>()
 * const early = collect(feed.subscribe())
 * feed.write('a')
 * const late = collect(feed.subscribe())
 * feed.end('b')
 * console.log(await early, await late) // ['a', 'b'] ['b']
 * ```
 */
export function broadcast<T = unknown>(options?: BroadcastOptions | null): Broadcast<T> {
  return new Broadcaster(policyOf(options, DEFAULTS), options?.signal)
}
