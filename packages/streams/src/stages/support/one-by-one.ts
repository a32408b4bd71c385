import { isPromise } from '../../engine/hooks.js'
import { lifecycleOf } from '../../engine/lifecycle.js'
import { ofType } from './checks.js'
import { Operator, weightInBatch } from './operator.js'
import type { StageOptions } from './stage.js'

/** Chooses what to emit, given a chunk and what the function made of it. `null` is nothing. */
type Choice<In, Out> = (value: unknown, chunk: In) => Out | null

/** The choice of a filter. */
export function keepIf<T>(verdict: unknown, chunk: T): T | null {
  return verdict ? chunk : null
}

/** An operator that calls a function on each chunk, and emits one result for it at most. */
export class OneByOne<In, Out> extends Operator<In, Out> {
  private readonly fn: (chunk: In) => unknown

  constructor(
    fn: (chunk: In) => unknown,
    private readonly choose: Choice<In, Out>,
    options: StageOptions | null | undefined
  ) {
    super(options)
    this.fn = ofType(fn, 'fn', 'function')
  }

  /** Most of a job's time outside its own functions is spent here, so it keeps to local variables. */
  protected work(limit: number): number {
    const { fn, choose, chunks, results, index: first } = this
    const life = lifecycleOf(this)
    const end = Math.min(chunks.length, first + limit)
    let { index, room } = this
    do {
      const chunk = chunks[index++]
      const value = fn(chunk)
      if (isPromise(value)) {
        this.waitFor(value)
        break
      }
      const result = choose(value, chunk)
      if (result === null) continue
      results.push(result)
      room -= weightInBatch(result)
    } while (index < end && room > 0 && !life.isDying)
    this.index = index
    this.room = room
    return index - first
  }

  protected settle(value: unknown): void {
    const result = this.choose(value, this.chunks[this.index - 1])
    if (result !== null) this.add(result)
  }
}
