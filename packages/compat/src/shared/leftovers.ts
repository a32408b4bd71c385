type Step = IteratorResult<unknown>

/** The chunks that a stream had not given out when it failed, for readers that are yet to ask. */
export class Leftovers {
  /** Last chunk first. */
  private chunks: unknown[] = []

  get isEmpty(): boolean {
    return this.chunks.length === 0
  }

  /** Keeps what `take` gives, until that is `null`. */
  keep(take: () => unknown): void {
    const taken: unknown[] = []
    for (let chunk = take(); chunk !== null; chunk = take()) taken.push(chunk)
    this.chunks = taken.reverse()
  }

  take(): unknown {
    return this.chunks.pop()
  }

  /** The iterator of the stream, with these chunks put before its failure. */
  mendIterator(
    iterator: AsyncIterableIterator<unknown>,
    givesBatches: boolean
  ): AsyncIterableIterator<unknown> {
    const inner = iterator as Required<typeof iterator>
    let hasLeft = false
    let failure: unknown = null

    const afterLast = (): Step => {
      if (!hasLeft && !this.isEmpty) {
        return { value: givesBatches ? this.chunks.splice(0).reverse() : this.take(), done: false }
      }
      const error = failure
      failure = null
      if (error && !hasLeft) throw error
      return { value: undefined, done: true }
    }
    const onStep = (step: Step): Step => (step.done ? afterLast() : step)
    const onFailure = (error: unknown): Step => {
      failure = error
      return afterLast()
    }

    const outer: AsyncIterableIterator<unknown> = {
      [Symbol.asyncIterator]: () => outer,
      next: () => inner.next().then(onStep, onFailure),
      return: () => {
        hasLeft = true
        return inner.return()
      },
      throw: (error) => {
        hasLeft = true
        return inner.throw(error)
      }
    }
    return outer
  }
}
