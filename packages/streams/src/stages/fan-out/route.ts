import { type Callback, type Sink, Writable } from '../../index.js'
import { countOrInfinity, mustBe, ofType } from '../support/checks.js'
import { announceFault, CallBudget, contextOf, delivered, HAND_ON } from '../support/door.js'
import { asError, isThenable, type StageOptions, streamOptions } from '../support/stage.js'
import { Branch, type Trunk } from './branch.js'
import { JUNCTION, type Junction } from './junction.js'

/** The options of `route`. */
export interface RouteOptions extends StageOptions {
  /** The most sinks that are open at once. The one used longest ago is finished to make room. */
  maxOpen?: number | null
}

/** What `makeSink` gets besides the key. */
export interface SinkContext {
  /** The key has had a sink before, which has finished: a file is then to be appended to. */
  isReopened: boolean
}

type SinkMaker<T, Key> = (key: Key, context: SinkContext) => Sink<T, unknown>

function checkSink(sink: unknown): void {
  const { write, getWriter, writable } = Object(sink)
  const isStream = write || getWriter || typeof writable === 'object'
  if (isStream || typeof sink === 'function') return
  throw mustBe('The result of makeSink', 'a writable stream or an async function', sink)
}

class Route<T, Key> extends Writable<T> implements Trunk<T> {
  /** Every key so far; `null` for one whose sink was finished. */
  private readonly byKey = new Map<Key, Branch<T> | null>()
  /** The open branches, the one used longest ago first. Keys that get one sink share its branch. */
  private readonly bySink = new Map<unknown, Branch<T>>()
  private readonly unsettled = new Set<Branch<T>>()
  /** Those with chunks of the batch at hand. */
  private readonly gathering: Array<Branch<T>> = []
  private readonly full = new Set<Branch<T>>()
  private readonly finishing = new Set<Branch<T>>()
  private readonly budget = new CallBudget()
  /** The error of a faulty item, from when it is seen until what came before it is written. */
  private fault: Error | null = null
  /** Only one hook runs at a time, so only one waits. */
  private onChange: (() => void) | null = null

  constructor(
    private readonly keyOf: (chunk: T) => Key,
    private readonly makeSink: SinkMaker<T, Key>,
    private readonly maxOpen: number,
    private readonly options: StageOptions
  ) {
    super(options)
  }

  hearRoom(branch: Branch<T>): void {
    if (this.full.delete(branch)) this.onChange?.()
  }

  hearSettled(branch: Branch<T>, error?: Error): void {
    if (error) this.destroy(this.fault ?? error)
    for (const set of [this.unsettled, this.full, this.finishing]) set.delete(branch)
    this.onChange?.()
  }

  override async _writev(chunks: T[]): Promise<void> {
    try {
      await contextOf(this).runInAsyncScope(this.distribute, this, chunks)
    } catch (thrown) {
      this.fault = asError(thrown)
      announceFault(this, this.fault)
      await this[HAND_ON]()
      throw this.fault
    }
    this.flush()
    await this.until(() => this.full.size === 0)
  }

  override async _final(): Promise<void> {
    for (const branch of this.bySink.values()) this.finish(branch)
    await this.until(() => this.finishing.size === 0)
  }

  override _predestroy(): void {
    for (const branch of this.unsettled) branch.destroy(this.errored)
    this.onChange?.()
  }

  override _destroy(done: Callback): void {
    this.byKey.clear()
    this.bySink.clear()
    this.onChange = (): void => {
      if (this.unsettled.size === 0) done()
    }
    this.onChange()
  }

  [HAND_ON](): Promise<unknown> {
    this.flush()
    return Promise.all([...this.unsettled].map(delivered))
  }

  [JUNCTION](): Junction {
    return { branches: this.unsettled, awaited: [...this.full, ...this.finishing] }
  }

  private async distribute(chunks: T[]): Promise<void> {
    const { keyOf, byKey, bySink, maxOpen, budget } = this
    for (const chunk of chunks) {
      if (budget.allowance() === 0) await new Promise<void>((go) => budget.nextTurn(go))
      budget.spend(1)
      if (this.destroying) return
      if (chunk === null) throw mustBe('A chunk for route', 'other than null', chunk)
      const key = keyOf(chunk)
      let branch = byKey.get(key)
      if (!branch) {
        if (isThenable(key)) throw mustBe('The result of keyOf', 'the key itself', key)
        if (bySink.size >= maxOpen) await this.makeRoom()
        if (this.destroying) return
        branch = this.branchFor(key)
      }
      if (maxOpen !== Infinity && bySink.delete(branch.sink)) bySink.set(branch.sink, branch)
      if (branch.gather(chunk)) this.gathering.push(branch)
    }
  }

  private branchFor(key: Key): Branch<T> {
    const { makeSink, byKey, bySink } = this
    const sink = makeSink(key, { isReopened: byKey.has(key) })
    checkSink(sink)
    const branch = bySink.get(sink) ?? new Branch(this, sink, this.options.highWaterMark)
    if (!bySink.has(sink)) this.unsettled.add(branch)
    // `makeSink` may have destroyed the route.
    if (this.destroying) branch.destroy(this.errored)
    bySink.set(sink, branch)
    byKey.set(key, branch)
    branch.keys.push(key)
    return branch
  }

  private makeRoom(): Promise<void> {
    const [oldest] = this.bySink.values()
    this.flush()
    this.finish(oldest)
    return this.until(() => this.finishing.size === 0)
  }

  private flush(): void {
    for (const branch of this.gathering.splice(0)) if (!branch.flush()) this.full.add(branch)
  }

  private finish(branch: Branch<T>): void {
    this.bySink.delete(branch.sink)
    for (const key of branch.keys) this.byKey.set(key as Key, null)
    if (this.unsettled.has(branch)) this.finishing.add(branch)
    branch.push(null)
  }

  /** Resolves when `isMet` says so, or when the route is destroyed. */
  private until(isMet: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      this.onChange = (): void => {
        if (isMet() || this.destroying) resolve()
      }
      this.onChange()
    })
  }
}

/**
 * A sink that writes each chunk to the sink of its key. `makeSink` makes that on first need, as
 * anything that can end a pipeline. The route goes at the pace of a full sink, and finishes when
 * all have. If one fails, the route and the others are destroyed.
 *
 * @example
 * ```ts
 * import { createReadStream, createWriteStream } from 'node:fs'
 * import { pipelinePromise } from '@x/streams'
 * import { lines, map, route } from '@x/streams/stages'
 *
 * await pipelinePromise(
 *   createReadStream('app.log'),
 *   lines(),
 *   map((line) => `${line}\n`),
 *   route(
 *     (line) => (line.startsWith('WARN') ? 'warnings' : 'others'),
 *     (name, { isReopened }) => createWriteStream(`${name}.log`, { flags: isReopened ? 'a' : 'w' }),
 *     { maxOpen: 64 }
 *   )
 * )
 * ```
 */
export function route<T, Key>(
  keyOf: (chunk: T) => Key,
  makeSink: (key: Key, context: SinkContext) => Sink<T, unknown>,
  options?: RouteOptions | null
): Writable<T> {
  ofType(keyOf, 'keyOf', 'function')
  ofType(makeSink, 'makeSink', 'function')
  const own = streamOptions(options)
  return new Route(keyOf, makeSink, countOrInfinity(options?.maxOpen ?? Infinity, 'maxOpen'), own)
}
