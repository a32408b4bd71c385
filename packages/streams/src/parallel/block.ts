/** Some results of a block. */
export interface Results {
  chunks: unknown[]
  /** To be called when they have left the stage. */
  onRead?: () => void
}

/** A block of input, from when it goes to a thread until its results have left the stage. */
export class Block {
  readonly results: Results[] = []
  /** True once no more results will come. */
  isDone = false
  /** What the stage fails with after the results. */
  error: Error | null = null

  constructor(readonly weight: number) {}

  static failed(error: Error): Block {
    const block = new Block(0)
    block.finish(error)
    return block
  }

  /** An error of the thread's is about an item before any that could not be sent to it. */
  finish(error: Error | null): void {
    this.isDone = true
    this.error = error ?? this.error
  }
}
