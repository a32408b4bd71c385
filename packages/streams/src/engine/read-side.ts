import { typed } from '../arguments.js'
import { ChunkDecoder } from '../text/decoder.js'
import { asFailure, hookFailed, idleHook } from './hooks.js'
import type { Done } from './host.js'
import type { Lifecycle } from './lifecycle.js'
import { distrustPace, mustYield } from './scheduler.js'
import { type Mapper, Side, type SideOptions, type Weigher } from './side.js'
import { Demand, Flight, Loop, Phase, Progress } from './states.js'

export interface ReadOptions extends SideOptions {
  mapReadable?: Mapper | null
  byteLengthReadable?: Weigher | null
}

/** Where a read side sends its chunks: a pipe. */
export interface Outlet {
  send(chunk: unknown): void
  /** Like `send`, for a chunk that nobody else gets, so that a hook may have it at once. */
  handOff(chunk: unknown): void
  /** Resolves when the chunks sent so far have been written, where that can be known. */
  flushed(): Promise<unknown> | null
}

const enum ReadableEvent {
  Unwanted,
  Wanted,
  /** Not due again until the queue has been empty. */
  Emitted
}

const NO_OUTLETS: readonly Outlet[] = []
/** Numbers the calls of `_read` that have to be told apart. */
let claims: number = Flight.Pending

/** Calls `_read`, queues what is pushed, and delivers it to pipes and listeners. */
export class ReadSide extends Side {
  demand = Demand.Ahead
  /** `null` until the stream is first resumed or paused, as Node's `readableFlowing`. */
  flowing: boolean | null = null
  /** Replaced, never changed, so that a delivery can go through it undisturbed. */
  outlets = NO_OUTLETS
  blockedOutlets = 0
  emitsData = false
  private readableEvent = ReadableEvent.Unwanted
  /** `_read` has been called, and nothing has been pushed since. */
  awaitsPush = false
  private decoder: ChunkDecoder | null = null

  constructor(life: Lifecycle, options?: ReadOptions | null) {
    super(
      life,
      options,
      typed(options?.mapReadable, 'mapReadable'),
      typed(options?.byteLengthReadable, 'byteLengthReadable')
    )
    if (this.highWaterMark === 0) {
      this.demand = Demand.OnRequest
      // An empty queue still has room for the chunk that is asked for.
      this.highWaterMark = 1
    }
  }

  /** Node's `finished` reads this. */
  get endEmitted(): boolean {
    return this.ended
  }

  hasRoom(): boolean {
    return this.buffered < this.highWaterMark && this.progress === Progress.Active
  }

  get isBackpressured(): boolean {
    return !this.hasRoom() || this.life.isDying
  }

  /** True when a chunk waits, and may be taken. */
  hasChunk(): boolean {
    const { phase } = this.life
    return this.length !== 0 && (phase === Phase.Open || phase === Phase.Opening)
  }

  private flows(): boolean {
    return this.flowing === true && this.blockedOutlets === 0
  }

  push(chunk: unknown): boolean {
    const { life } = this
    // `Active` and `Open` are 0.
    const isPlain = (this.progress | life.phase) === 0 && this.map === null && this.decoder === null
    if (!isPlain || chunk === null) return this.pushWithCare(chunk)
    this.awaitsPush = false
    // A running loop looks at the queue by itself.
    if (life.loop < Loop.Running) life.wake()
    this.append(chunk, this.weigh(chunk))
    return this.buffered < this.highWaterMark
  }

  unshift(chunk: unknown): void {
    if (!this.admit(chunk)) return
    const mapped = this.applyMap(this.decoder ? this.decoder.decodeAlone(chunk) : chunk)
    if (mapped !== null) this.prepend(mapped, this.weigh(mapped))
  }

  read(): unknown {
    const { life } = this
    if (life.phase > Phase.Open) return null
    life.wake()
    if (this.length !== 0) return life.phase === Phase.Unused ? null : this.deliver()
    if (this.demand === Demand.OnRequest) this.demand = Demand.Requested
    return null
  }

  resume(): void {
    this.flowing = true
    this.life.wake()
  }

  pause(): void {
    this.flowing = false
    this.life.noteChange()
  }

  setEncoding(encoding: string): void {
    const decoder = new ChunkDecoder(encoding, this.decoder)
    this.decoder = decoder
    // What waits has been mapped already.
    for (let left = this.length; left > 0; left--) {
      const text = decoder.decode(this.takeFirst())
      if (text !== null) this.append(text, this.weigh(text))
    }
    if (this.length === 0 && this.readableEvent === ReadableEvent.Emitted) {
      this.readableEvent = ReadableEvent.Wanted
    }
    if (this.life.phase !== Phase.Unused) this.life.wake()
  }

  /** A listener for `event` is about to be added. */
  listen(event: string | symbol): void {
    if (event === 'data') {
      this.emitsData = true
      this.resume()
    } else if (event === 'readable') {
      this.readableEvent = ReadableEvent.Wanted
      this.life.wake()
    }
  }

  /** Does what is due. True when there may be more. */
  step(): boolean {
    if (this.life.phase > Phase.Open) return false
    if (this.flows() ? this.flow() : this.fill()) return true
    const mayEmit = this.progress === Progress.Ending || this.readableEvent === ReadableEvent.Wanted
    return mayEmit && this.emitDueEvent()
  }

  /** True when chunks flow to one pipe, and taking one changes nothing but the queue. */
  flowsToOnePipe(): boolean {
    return (
      this.flows() &&
      this.outlets.length === 1 &&
      this.emitsData === false &&
      this.demand !== Demand.Requested &&
      this.readableEvent !== ReadableEvent.Emitted
    )
  }

  protected complete(error?: Error | null): void {
    this.inFlight = Flight.None
    if (error) this.life.fail(error)
    this.life.proceed()
  }

  protected claim(): Done {
    const call = ++claims
    this.inFlight = call
    return (error) => this.inFlight === call && this.complete(error)
  }

  /** Delivers what is queued, and only then reads more. */
  private flow(): boolean {
    const { life } = this
    const pipe = this.flowsToOnePipe() ? this.outlets[0] : null
    do {
      if (this.length === 0) {
        if (!this.request()) return false
        if (life.loop !== Loop.Running) return true
      }
      if (this.length !== 0) {
        if (pipe !== null) pipe.handOff(this.takeFirst())
        else this.deliver()
      }
      if (this.length === 0 && life.loop === Loop.Running) {
        // A duplex takes turns with its write side.
        if (life.writeSide !== null) return life.writeSide.wantsTurn() || this.request()
        if (this.inFlight !== Flight.None) return false
      }
    } while (life.loop === Loop.Running && !mustYield())
    return true
  }

  /** Reads ahead, or for a reader who waits. */
  private fill(): boolean {
    do {
      const wantsMore =
        this.length === 0
          ? this.demand !== Demand.OnRequest
          : this.demand === Demand.Ahead && this.buffered < this.highWaterMark
      if (!wantsMore || !this.request() || this.inFlight !== Flight.None) return false
    } while (this.life.loop === Loop.Running && !mustYield())
    return true
  }

  /** Calls `_read`, if that may be called. */
  private request(): boolean {
    if (this.awaitsPush === true || (this.inFlight | this.progress | this.life.phase) !== 0) {
      return false
    }
    this.awaitsPush = true
    const { stream } = this
    const hook = stream._read
    if (hook === idleHook) return false
    const done = this.hookDone ?? this.makeHookDone()
    this.inFlight = Flight.InCall
    try {
      const result = hook.call(stream, done)
      if (result !== undefined || this.inFlight !== Flight.None) this.follow(result, hook, 0)
    } catch (thrown) {
      hookFailed(this.life, thrown, done)
    }
    return true
  }

  private pushWithCare(chunk: unknown): boolean {
    if (!this.admit(chunk)) return false
    this.appendMapped(this.decoder ? this.decoder.decode(chunk) : chunk)
    return this.hasRoom()
  }

  /** Takes note of a `push` or an `unshift`. False when there is no chunk to keep. */
  private admit(chunk: unknown): boolean {
    const { life } = this
    if (this.progress === Progress.Done || life.phase > Phase.Open) return false
    this.awaitsPush = false
    if (chunk === null && this.progress === Progress.Active) {
      this.progress = Progress.Ending
      life.nearEnd(this.length)
    }
    const loopWillLook = life.loop >= Loop.Running && life.phase === Phase.Open && chunk !== null
    // Pushing is no use of the stream, and does not open it.
    if (!loopWillLook && life.phase !== Phase.Unused) life.wake()
    return chunk !== null
  }

  private applyMap(chunk: unknown): unknown {
    return chunk !== null && this.map ? this.map(chunk as never) : chunk
  }

  private appendMapped(chunk: unknown): void {
    const mapped = this.applyMap(chunk)
    if (mapped !== null) this.append(mapped, this.weigh(mapped))
  }

  private deliver(): unknown {
    const { outlets } = this
    if (this.demand === Demand.Requested) this.demand = Demand.OnRequest
    if (this.readableEvent === ReadableEvent.Emitted && this.length === 1) {
      this.readableEvent = ReadableEvent.Wanted
    }
    const chunk = this.takeFirst()
    for (let i = 0; i < outlets.length; i++) outlets[i].send(chunk)
    if (this.emitsData === true) this.stream.emit('data', chunk)
    return chunk
  }

  /** All calls share one callback: sources written for streamx keep the first and call it again. */
  private makeHookDone(): Done {
    distrustPace()
    this.hookDone = (error): void => {
      if (this.inFlight === Flight.InCall && !error) {
        this.inFlight = Flight.None
      } else if (this.inFlight !== Flight.None) {
        this.promised = null
        this.complete(error)
      }
    }
    return this.hookDone
  }

  /** True when it has emitted one. */
  private emitDueEvent(): boolean {
    if (this.length === 0) {
      const isIdle = this.inFlight === Flight.None && this.life.phase === Phase.Open
      if (!isIdle || this.progress !== Progress.Ending) return false
      this.end()
    } else {
      if (this.readableEvent !== ReadableEvent.Wanted || this.life.isDying) return false
      this.readableEvent = ReadableEvent.Emitted
      this.stream.emit('readable')
    }
    return true
  }

  private end(): void {
    const { life } = this
    const tail = this.decoder?.flush()
    if (!tail) {
      this.progress = Progress.Done
      life.completeSide('end')
      return
    }
    try {
      this.appendMapped(tail)
    } catch (thrown) {
      life.fail(asFailure(thrown))
    }
  }
}
