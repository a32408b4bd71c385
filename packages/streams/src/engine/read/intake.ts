import { badArgument, typed } from '../../base/arguments.js'
import { asFailure } from '../../base/promises.js'
import { ChunkDecoder } from '../../base/text/decoder.js'
import { appendAll, prepend } from '../../queue/queue.js'
import { isSized } from '../../queue/sized-read.js'
import { defaultWeight, defaultWeights } from '../../queue/weight.js'
import { MANY } from '../../schedule/budget.js'
import { type Loop, running } from '../../schedule/loop.js'
import type { Lifecycle } from '../lifecycle.js'
import { push } from '../methods.js'
import { type Mapper, Side, type SideOptions, type Weigher } from '../side.js'
import { Flight, Output, Phase, Progress } from '../states.js'

export interface ReadOptions extends SideOptions {
  mapReadable?: Mapper | null
  byteLengthReadable?: Weigher | null
}

/** The half of a read side that takes chunks in: it decodes, maps, weighs and queues them. */
export abstract class Intake extends Side {
  /** `_read` has been called, and nothing has been pushed since. */
  awaitsPush = false
  /** Some of the queue has come through `pushv`. */
  holdsBatch = false
  decoder: ChunkDecoder | null = null
  /** How much more `read(size)` waits for. */
  protected missing = 0

  constructor(life: Lifecycle, options?: ReadOptions | null) {
    super(
      life,
      options,
      typed(options?.mapReadable, 'mapReadable'),
      typed(options?.byteLengthReadable, 'byteLengthReadable')
    )
  }

  abstract wantsBatches(): boolean

  abstract remindReaders(): void

  /** True until `push(null)`. */
  get isGrowing(): boolean {
    return this.progress === Progress.Active
  }

  get isBackpressured(): boolean {
    return !this.hasRoom() || this.life.isDying || this.life.fault !== null
  }

  hasRoom(): boolean {
    return (this.buffered < this.highWaterMark || this.missing > 0) && this.isGrowing
  }

  push(chunk: unknown): boolean {
    if (chunk === null || !this.isPlain()) return this.pushWithCare(chunk)
    this.awaitsPush = false
    // What `_read` pushes has been counted as a request.
    if (running !== this || this.inFlight === Flight.None) this.wakeForChunk()
    else this.wake()
    this.append(chunk, this.weigh(chunk))
    return this.buffered < this.highWaterMark
  }

  /**
   * Queues the chunk of a busy source without a pass, so that its reader gets a batch. The caller
   * reads on, and wakes this side `soon`. False when the chunk has to be pushed.
   */
  gather(chunk: unknown): boolean {
    if (chunk === null || this.asks < MANY || !this.isIdle) return false
    // Whatever could change the answer also wakes the side.
    if ((this.length === 0 && !this.wantsBatches()) || !this.maySkipPush()) return false
    const weight = defaultWeight(chunk)
    if (this.buffered + weight >= this.highWaterMark || this.mustWait()) return false
    this.append(chunk, weight)
    return true
  }

  /** Calls the stream's `push`, or goes straight to this side's if that is not overridden. */
  pushOwn(chunk: unknown): boolean {
    const { stream } = this.life
    return stream.push === push ? this.push(chunk) : stream.push(chunk)
  }

  pushv(chunks: readonly unknown[], name: string): boolean {
    if (!Array.isArray(chunks)) throw badArgument(name, 'an array', chunks)
    return this.pushBatch(chunks.slice())
  }

  /** `pushv` of an array that becomes the queue's. With a `unit`, none is `null` and all weigh that. */
  pushBatch(chunks: unknown[], unit?: number): boolean {
    if (this.maySkipPush() && (unit !== undefined || !chunks.includes(null))) {
      appendAll(this, chunks, unit ?? defaultWeights(chunks))
      this.notePush()
      // An empty batch is a push too, whose chunks were all dropped.
      this.askForRead()
    } else {
      for (const chunk of chunks) this.pushOwn(chunk)
    }
    this.holdsBatch = this.length > 0
    return !this.isBackpressured
  }

  /** Pushes what a hook produced, if anything. A `map` that throws on it fails the stream. */
  pushResult(result: unknown, output: Output): void {
    if (result === undefined || result === null) return
    try {
      if (output === Output.Chunk) this.pushOwn(result)
      else this.pushv(withoutNullish(result as unknown[]), 'The result of _transformv')
    } catch (thrown) {
      this.life.fail(asFailure(thrown))
    }
  }

  unshift(chunk: unknown): void {
    if (!this.admit(chunk)) return
    this.noteFeed(this)
    this.stopMissing()
    const mapped = this.applyMap(this.decoder ? this.decoder.decodeAlone(chunk) : chunk)
    if (mapped !== null) prepend(this, mapped, this.weigh(mapped))
  }

  /** Earns one more `_read`, as a push does. */
  askForRead(): void {
    this.awaitsPush = false
    if (this.life.phase !== Phase.Unused) this.wakeByHand()
  }

  setEncoding(encoding: string): void {
    const decoder = new ChunkDecoder(encoding, this.decoder)
    this.decoder = decoder
    // What waits has been mapped already.
    for (let left = this.length; left > 0; left--) {
      const text = decoder.decode(this.takeFirst())
      if (text !== null) this.append(text, this.weigh(text))
    }
    if (this.length === 0) this.remindReaders()
    if (this.life.phase !== Phase.Unused) this.wakeByHand()
  }

  private notePush(): void {
    if (running !== this || this.inFlight === Flight.None) this.noteFeed(running)
  }

  /** What a transform pushes after an `await` still comes from its input. */
  protected override noteFeed(feeder: Loop | null): void {
    const { writeSide } = this.life
    super.noteFeed(feeder ?? (writeSide?.isTransforming ? writeSide : null))
  }

  /** True when a pushed chunk only has to be weighed and queued. */
  private isPlain(): boolean {
    return (
      (this.progress | this.life.phase) === 0 &&
      this.missing === 0 &&
      this.map === null &&
      this.decoder === null
    )
  }

  /** True when no code of the user's would see a chunk on its way into the queue. */
  private maySkipPush(): boolean {
    return this.isPlain() && this.weigh === defaultWeight && this.life.stream.push === push
  }

  private pushWithCare(chunk: unknown): boolean {
    if (this.life.fault !== null || !this.admit(chunk)) return false
    this.notePush()
    this.appendMapped(this.decoder ? this.decoder.decode(chunk) : chunk)
    return this.hasRoom()
  }

  /** Takes note of a `push` or an `unshift`. False when there is no chunk to keep. */
  private admit(chunk: unknown): boolean {
    const { phase } = this.life
    if (this.progress === Progress.Done || phase > Phase.Open) {
      // As in streamx, where it puts `close` off by a microtask.
      if (this.life.wasUsed) this.wake()
      return false
    }
    this.awaitsPush = false
    if (chunk === null) {
      this.progress = Progress.Ending
      this.stopMissing()
    }
    // Pushing is no use of the stream, and does not open it.
    if (phase === Phase.Unused && this.isIdle) return chunk !== null
    if (chunk === null) this.wakeOnMicrotask()
    else this.wakeByHand()
    return chunk !== null
  }

  private applyMap(chunk: unknown): unknown {
    return chunk !== null && this.map ? this.map(chunk as never) : chunk
  }

  protected appendMapped(chunk: unknown): void {
    const mapped = this.applyMap(chunk)
    if (mapped === null) return
    this.append(mapped, this.weigh(mapped))
    if (isSized(mapped) && mapped.length < this.missing) this.missing -= mapped.length
    else this.stopMissing()
  }

  protected stopMissing(): void {
    if (this.missing > 0) this.remindReaders()
    this.missing = 0
  }
}

/** As with `_transform`, a result of `null` or `undefined` is none, and never the end. */
function withoutNullish(results: unknown[]): unknown[] {
  const hasNullish =
    Array.isArray(results) && (results.includes(null) || results.includes(undefined))
  return hasNullish ? results.filter((result) => result !== null && result !== undefined) : results
}
