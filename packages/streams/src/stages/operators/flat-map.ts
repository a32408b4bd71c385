import { noop } from '../../base/promises.js'
import type { Callback, ChunkOf, Source, Transform } from '../../index.js'
import { ofType } from '../support/checks.js'
import { nextTurn } from '../support/door.js'
import { type AnyIterator, iteratorOf } from '../support/sources.js'
import { asError, isThenable, type StageOptions } from '../support/stage.js'
import { type MaybePromise, Operator } from './operator.js'

class FlatMap<In, Out> extends Operator<In, Out> {
  /** What the function gave for the last chunk, until that is used up. */
  private inner: AnyIterator | null = null

  constructor(
    private readonly fn: (chunk: In) => unknown,
    options: StageOptions | null | undefined
  ) {
    super(options)
  }

  protected override get backlog(): number {
    return super.backlog + (this.inner === null ? 0 : 1)
  }

  protected override slotsFor(): unknown[] {
    return []
  }

  protected work(limit: number): number {
    const { fn } = this
    let calls = 0
    do {
      const value = this.inner === null ? fn(this.chunks[this.index++]) : this.inner.next()
      calls++
      if (isThenable(value)) {
        this.waitFor(value)
        break
      }
      this.settle(value)
    } while (calls < limit && !this.results.isFull && this.backlog > 0 && !this.destroying)
    return calls
  }

  protected settle(value: unknown): void {
    if (this.inner === null) this.open(value)
    else if ((value as IteratorResult<unknown>).done) this.inner = null
    else this.addItem((value as IteratorResult<unknown>).value)
  }

  override _destroy(done: Callback): void {
    // A generator only returns after its pending `next`, which may never settle.
    if (this.awaitsPromise) nextTurn(() => this.awaitsPromise && done())
    this.leave().then(
      () => done(),
      (thrown) => done(this.errored ?? asError(thrown))
    )
  }

  private open(items: unknown): void {
    if (Array.isArray(items)) {
      for (let index = 0; index < items.length; index++) this.addItem(items[index])
    } else if (items == null || typeof items === 'string' || ArrayBuffer.isView(items)) {
      this.addItem(items)
    } else {
      this.inner = iteratorOf(items, 'The result of flatMap')
      if (this.destroying) this.leave().catch(noop)
    }
  }

  private addItem(item: unknown): void {
    if (item !== null && item !== undefined) this.results.add(item)
  }

  private async leave(): Promise<void> {
    await this.inner?.return?.()
  }
}

/**
 * Emits the items of the array, iterable, async iterable or stream that `fn` makes of each chunk,
 * no faster than they are read. A string or bytes are one item; `null` and `undefined` are none.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { collect, flatMap } from '@x/streams/stages'
 *
 * const words = await pipelinePromise(['a b', 'c'], flatMap((line) => line.split(' ')), collect)
 * console.log(words) // ['a', 'b', 'c']
 * ```
 */
export function flatMap<In, Items extends Source | null | undefined>(
  fn: (chunk: In) => MaybePromise<Items>,
  options?: StageOptions | null
): Transform<In, NonNullable<ChunkOf<Items>>> {
  return new FlatMap(ofType(fn, 'fn', 'function'), options)
}
