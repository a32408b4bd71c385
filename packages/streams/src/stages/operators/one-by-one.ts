import { ofType } from '../support/checks.js'
import { isThenable, type StageOptions } from '../support/stage.js'
import { Operator } from './operator.js'

/** What an operator emits for a chunk. */
export const enum Emits {
  /** What its function gives, unless that is `null` or `undefined`. */
  Value,
  /** The chunk itself, if its function gives a truthy value. */
  Chunk,
  /** The chunk itself, whatever its function gives. */
  EveryChunk
}

/** `null` is nothing, so no result is ever taken for the end. */
function resultOf(emits: Emits, value: unknown, chunk: unknown): unknown {
  if (emits === Emits.Value) return value ?? null
  return value || emits === Emits.EveryChunk ? chunk : null
}

/** An operator that calls a function on each chunk, and emits one result for it at most. */
export class OneByOne<In, Out> extends Operator<In, Out> {
  constructor(
    private readonly fn: (chunk: In) => unknown,
    private readonly emits: Emits,
    options: StageOptions | null | undefined
  ) {
    // First: a stream that was left half made would still follow its signal.
    ofType(fn, 'fn', 'function')
    super(options)
  }

  /** Most of a job's time outside its own functions is spent here, so it keeps to local variables. */
  protected work(limit: number): number {
    const { fn, emits, chunks, results, index: first } = this
    const { life } = this.output
    const end = Math.min(chunks.length, first + limit)
    let index = first
    do {
      const chunk = chunks[index++]
      const value = fn(chunk)
      if (isThenable(value)) {
        this.waitFor(value)
        break
      }
      const result = resultOf(emits, value, chunk)
      if (result !== null) results.add(result)
    } while (index < end && !results.isFull && !life.isDying)
    this.index = index
    return index - first
  }

  protected settle(value: unknown): void {
    const result = resultOf(this.emits, value, this.chunks[this.index - 1])
    if (result !== null) this.results.add(result)
  }
}
