import {
  type Callback,
  Duplex,
  type DuplexOptions,
  getStreamError,
  Readable,
  Writable
} from '@x/streams'
import { Inlet } from './inlet.js'

/** The options that a bridge passes on to the stream that it makes. */
export type BridgeOptions<In = unknown, Out = In> = Pick<
  DuplexOptions<In, Out>,
  | 'signal'
  | 'highWaterMark'
  | 'encoding'
  | 'map'
  | 'mapReadable'
  | 'mapWritable'
  | 'byteLength'
  | 'byteLengthReadable'
  | 'byteLengthWritable'
>

/** Which sides a stream has. */
export interface Sides {
  readable: boolean
  writable: boolean
}

/** The hooks are the bridge's, whatever the options say. */
const NO_HOOKS = { open: null, read: null, write: null, writev: null, final: null }

/** Runs one of our streams on top of a foreign one: what `fromNode` and `fromWeb` share. */
export abstract class Bridge {
  /** Typed as a duplex, although it may lack a side. */
  readonly stream: Duplex
  protected readonly inlet: Inlet | null
  /** The callback of the write or the `_final` in flight. */
  protected pendingWrite: Callback | null = null
  protected isFailing = false

  constructor(
    protected readonly sides: Sides,
    options: DuplexOptions | null | undefined
  ) {
    const Kind = (sides.readable ? (sides.writable ? Duplex : Readable) : Writable) as typeof Duplex
    this.stream = new Kind({
      ...options,
      ...NO_HOOKS,
      predestroy: (): void => this.interrupt(),
      destroy: (done): void => this.release(done)
    })
    const pull = (): void => this.pull()
    this.inlet = sides.readable ? new Inlet(this.stream, pull, (error) => this.fail(error)) : null
  }

  /** Asks the foreign stream for chunks. */
  protected abstract pull(): void
  /** Tears the foreign stream down. `error` is `null` after a plain `destroy()`. */
  protected abstract abort(error: Error | null): void
  /** Lets go of the foreign stream, whether it was aborted or is complete. */
  protected abstract release(done: Callback): void

  /** Completes the write or the `_final` in flight. */
  protected settleWrite(error: Error | null): void {
    const done = this.pendingWrite
    this.pendingWrite = null
    done?.(error)
  }

  /** The foreign stream has failed. `received` is what it had not handed over yet. */
  protected fail(error: Error, received: unknown[] = []): void {
    if (this.isFailing || this.stream.destroying) return
    this.isFailing = true
    const { inlet, stream } = this
    const handOver = (): void => {
      try {
        inlet?.flush(received)
      } finally {
        stream.destroy(error)
      }
    }
    if (inlet && received.length > 0) inlet.whenOpen(handOver)
    else handOver()
  }

  /** A hook in flight waits for a foreign stream that may never answer, so it is completed here. */
  private interrupt(): void {
    this.inlet?.stop()
    if (this.pendingWrite) this.settleWrite(getStreamError(this.stream, { all: true }))
    this.abort(getStreamError(this.stream))
  }
}
