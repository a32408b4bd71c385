import { type Callback, Duplex, pipelinePromise, type Readable, type Sink } from '../../index.js'
import { JUNCTION, type Junction } from './junction.js'

/** What a branch tells its route. */
export interface Trunk<T> {
  /** It has room again. */
  hearRoom(branch: Branch<T>): void
  /** Its sink has finished, or has failed and closed. */
  hearSettled(branch: Branch<T>, error?: Error): void
}

/**
 * The head of the pipeline into one sink. It is a duplex that is never written to, since that stays
 * open after its end: destroying it then still tears down a sink that is slow to finish.
 */
export class Branch<T> extends Duplex<never, T> {
  readonly keys: unknown[] = []
  /** The chunks of the batch at hand, which are pushed together. */
  private gathered: T[] = []

  constructor(
    private readonly trunk: Trunk<T>,
    readonly sink: Sink<T, unknown>,
    highWaterMark: number | null | undefined
  ) {
    super({ highWaterMark })
    pipelinePromise(this as Readable<T>, sink).then(
      () => trunk.hearSettled(this),
      (error) => trunk.hearSettled(this, error)
    )
  }

  /** Returns true for the first chunk since the last `flush`. */
  gather(chunk: T): boolean {
    return this.gathered.push(chunk) === 1
  }

  /** Returns false when it is full. A sink that has had enough, as after `take`, never is. */
  flush(): boolean {
    const { gathered } = this
    this.gathered = []
    if (this.destroying) return true
    return gathered.length === 1 ? this.push(gathered[0]) : this.pushv(gathered)
  }

  override _read(done: Callback): void {
    done()
    this.trunk.hearRoom(this)
  }

  [JUNCTION](): Junction {
    return { label: `key ${this.keys.map(show).join(', ')}`, trunk: this.trunk }
  }
}

function show(key: unknown): string {
  if (typeof key === 'string') return JSON.stringify(key)
  return Object(key) === key ? 'object' : String(key)
}
