import type { Callback, StageContext, Transform } from '../../index.js'
import { count, ofType } from '../support/checks.js'
import { FIFO } from '../support/door.js'
import { asError, Stage, type StageOptions, streamOptions } from '../support/stage.js'

/** The options of `mapConcurrent`. */
export interface MapConcurrentOptions extends StageOptions {
  /** The most calls that run at once. */
  concurrency: number
  /** Keeps the order of the input, by default. With `false`, each result leaves when it is ready. */
  ordered?: boolean | null
}

type Mapper<In, Out> = (item: In, context: StageContext) => Out | PromiseLike<Out>

/** One call of the user's function. */
class Call<Out> {
  isDone = false
  result: Out | undefined = undefined
  private ownController: AbortController | null = null

  /** Its own, so that listeners do not pile up on one signal; made late, as it is costly. */
  get controller(): AbortController | null {
    // Bare has no AbortController.
    if (globalThis.AbortController) this.ownController ??= new AbortController()
    return this.ownController
  }
}

class MapConcurrent<In, Out> extends Stage<In, NonNullable<Out>> {
  private readonly running = new Set<Call<Out>>()
  /** The calls whose results have not left, in the order in which they are to. */
  private readonly outgoing = new FIFO<Call<Out>>()
  private hasAllInput = false
  private onIdle: (() => void) | null = null

  constructor(
    private readonly mapper: Mapper<In, Out>,
    private readonly concurrency: number,
    private readonly ordered: boolean,
    options: StageOptions
  ) {
    super(options)
  }

  override _transform(item: In, done: Callback): void {
    this.held = done
    this.inPipeline(this.start, item)
  }

  protected override handOn(): Promise<void> | undefined {
    if (this.running.size === 0) return
    const { onIdle } = this
    return new Promise((resolve) => {
      this.onIdle = (): void => resolve(onIdle?.())
    })
  }

  private start(item: In): void {
    const call = new Call<Out>()
    this.running.add(call)
    if (this.ordered) this.outgoing.push(call)
    const context = {
      get signal(): AbortSignal {
        return call.controller?.signal as AbortSignal
      }
    }
    const { mapper } = this
    try {
      Promise.resolve(mapper(item, context)).then(
        (result) => this.complete(call, result),
        (thrown) => this.failAt(call, thrown)
      )
    } catch (thrown) {
      this.failAt(call, thrown)
    }
    this.releaseIfFree()
  }

  override _flush(done: Callback): void {
    this.held = done
    this.hasAllInput = true
    this.releaseIfFree()
  }

  override _predestroy(): void {
    this.abortCalls(this._writableState.error)
    this.onIdle?.()
    super._predestroy()
  }

  private abortCalls(reason: Error | null): void {
    for (const call of this.running) call.controller?.abort(reason)
  }

  /** The results that have left are delivered. The calls that still run are not waited for. */
  private failAt(call: Call<Out>, thrown: unknown): void {
    this.running.delete(call)
    if (this.isFailing) return
    const error = asError(thrown)
    this.failAfterDelivery(error)
    this.abortCalls(error)
  }

  private complete(call: Call<Out>, result: Out): void {
    const { outgoing } = this
    this.running.delete(call)
    if (this.isFailing) return
    call.isDone = true
    call.result = result
    if (!this.ordered) outgoing.push(call)
    while (outgoing.length > 0 && outgoing.peek()?.isDone) {
      const next = outgoing.shift()?.result
      if (next != null) this.push(next)
    }
    this.releaseIfFree()
  }

  private releaseIfFree(): void {
    const { running, outgoing, concurrency } = this
    if (this.isFailing) return
    if (running.size === 0) this.onIdle?.()
    // Others go on past a slow call, but only so far: their results have to wait for it.
    const hasRoom = running.size < concurrency && outgoing.length < 2 * concurrency
    if (this.hasAllInput ? running.size === 0 : hasRoom) this.release()
  }
}

/**
 * Runs `fn` on up to `concurrency` items at once, and emits its results other than `null` and
 * `undefined`. The first failure aborts the `signal` of the other calls, and fails the stream.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { collect, mapConcurrent } from '@x/streams/stages'
 *
 * const download = mapConcurrent(
 *   async (url: string, { signal }) => (await fetch(url, { signal })).text(),
 *   { concurrency: 8 }
 * )
 * console.log(await pipelinePromise(['data:,a', 'data:,b'], download, collect)) // ['a', 'b']
 * ```
 */
export function mapConcurrent<In, Out>(
  fn: Mapper<In, Out>,
  options: MapConcurrentOptions
): Transform<In, NonNullable<Out>> {
  return new MapConcurrent(
    ofType(fn, 'fn', 'function'),
    count(options?.concurrency, 'concurrency'),
    ofType(options.ordered ?? true, 'ordered', 'boolean'),
    streamOptions(options)
  )
}
