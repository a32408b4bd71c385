import { type Callback, Readable } from '../index.js'
import { asError, Stage, type StageOptions } from '../stages/support/stage.js'
import { Block } from './block.js'
import type { Gatherer } from './input/gatherer.js'
import type { Setup } from './messages.js'
import { Pool } from './pool.js'

const MAX_BLOCK_WEIGHT = 384 * 1024
/**
 * A thread has at most this many blocks under way, and a block is at most this small a part of a
 * thread's share of the input so far. So a few slow items are spread, and many quick ones bundled.
 */
const BLOCKS_FOR_A_THREAD = 4
/** Lines of this many bytes take longer than a thread takes to start. */
const BYTES_WORTH_A_THREAD = 1024 * 1024

/** Sends blocks of its input to threads, and pushes their results in order. */
export class Parallel<In, Out> extends Stage<In, Out> {
  private readonly pool: Pool
  /** The blocks under way, in the order of the input. */
  private readonly outgoing: Block[] = []
  /** The weight of the blocks whose results have left. */
  private weightDone = 0
  /** Those who wait for the results of all input so far to be pushed. */
  private readonly onAllPushed: Array<() => void> = []
  private hasAllInput = false
  private isOver = false

  constructor(
    private readonly input: Gatherer,
    threads: number,
    setup: Setup,
    options: StageOptions
  ) {
    super(options)
    this.pool = new Pool(threads, setup, {
      onChange: (): void => this.advance(),
      onLoss: (error): void => {
        this.outgoing.push(Block.failed(error))
        this.advance()
      }
    })
  }

  override _transformv(chunks: In[], done: Callback): void {
    this.held = done
    if (this.isOver) return
    this.input.load(chunks)
    this.advance()
  }

  override _read(done: Callback): void {
    this.advance()
    done()
  }

  override _flush(done: Callback): void {
    this.held = done
    this.hasAllInput = true
    this.input.end()
    this.advance()
  }

  /** An unfinished line stays behind, as it does in `lines`. */
  protected override handOn(): Promise<void> {
    return new Promise((resolve) => {
      this.onAllPushed.push(resolve)
      this.advance()
    })
  }

  override _predestroy(): void {
    // A signal that has aborted already destroys the stage before it has its pool.
    if (this.pool) this.stop()
    super._predestroy()
  }

  override async _destroy(): Promise<void> {
    await this.pool.stop()
  }

  private stop(): void {
    this.isOver = true
    this.outgoing.length = 0
    this.pool.stop()
    this.tellAllIsPushed()
  }

  private tellAllIsPushed(): void {
    for (const resolve of this.onAllPushed.splice(0)) resolve()
  }

  private advance(): void {
    this.pushResults()
    if (!this.isOver) this.sendBlocks()
    this.pushResults()
    const isIdle = this.outgoing.length === 0 && this.input.weight === 0
    if (isIdle) this.tellAllIsPushed()
    if (this.isOver || this.input.hasBacklog || (this.hasAllInput && !isIdle)) return
    if (this.hasAllInput) this.stop()
    this.release()
  }

  private pushResults(): void {
    const { outgoing } = this
    while (outgoing.length > 0) {
      const [block] = outgoing
      const [results] = block.results
      if (results !== undefined) {
        if (results.chunks.length > 0 && Readable.isBackpressured(this)) return
        block.results.shift()
        results.onRead?.()
        this.pushv(results.chunks as Out[])
      } else if (!block.isDone) {
        return
      } else if (block.error === null) {
        this.weightDone += block.weight
        outgoing.shift()
      } else {
        this.stop()
        this.failAfterDelivery(block.error)
      }
    }
  }

  private sendBlocks(): void {
    const { input, outgoing, pool } = this
    const most = BLOCKS_FOR_A_THREAD * pool.size
    try {
      while (outgoing.length < most && outgoing.every(({ error }) => error === null)) {
        const known = Math.max(this.weightDone, input.bytesSeen)
        input.gather(Math.min(Math.floor(known / most) + 1, MAX_BLOCK_WEIGHT))
        if (input.weight === 0 && input.fault !== null) throw input.fault
        if (input.weight === 0) break
        pool.allow(1 + Math.floor(input.bytesSeen / BYTES_WORTH_A_THREAD))
        // A busy thread gets only a full block: a smaller one may yet grow, or find an idle thread.
        const isFull = input.weight >= MAX_BLOCK_WEIGHT
        const thread = pool.findIdle() ?? (isFull ? pool.findWithoutNext() : undefined)
        if (thread === undefined) return
        const block = new Block(input.weight)
        thread.run(input.take(), block)
        outgoing.push(block)
      }
    } catch (thrown) {
      outgoing.push(Block.failed(asError(thrown)))
    }
    pool.rest()
  }
}
