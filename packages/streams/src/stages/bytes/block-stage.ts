import type { Callback } from '../../index.js'
import { allocateLike, asBytes, concat, isBuffer, NO_BYTES, utf8Bytes } from '../support/bytes.js'
import { CuttingStage, type StageOptions } from '../support/stage.js'

/** As much as a chunk from a file or a socket keeps alive when a view of it is kept. */
const SLAB_SIZE = 64 * 1024

/**
 * Re-cuts bytes into blocks of one size. A block that lies within one chunk is a view of it; any
 * other is filled as its bytes arrive. So no byte is copied twice.
 */
export class BlockStage extends CuttingStage<Uint8Array | string, Uint8Array> {
  private input = NO_BYTES
  private offset = 0
  /** The first half of a surrogate pair that the last string ended in. */
  private halfCharacter = ''
  /** Memory for the next blocks. */
  private slab = NO_BYTES
  private blocksPerSlab = 1
  protected block = NO_BYTES
  protected filled = 0

  constructor(
    private readonly stageName: string,
    protected readonly size: number,
    options: StageOptions
  ) {
    super(options)
  }

  protected load(chunk: Uint8Array | string): void {
    this.offset = 0
    if (typeof chunk === 'string') {
      const text = this.halfCharacter + chunk
      const isCut = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800
      this.halfCharacter = isCut ? text.slice(-1) : ''
      this.input = utf8Bytes(isCut ? text.slice(0, -1) : text)
      return
    }
    this.input = asBytes(chunk, this.stageName)
    if (this.halfCharacter === '') return
    this.input = concat(utf8Bytes(this.halfCharacter), this.input)
    this.halfCharacter = ''
  }

  protected cut(): boolean {
    const { input, offset, size, filled } = this
    const taken = Math.min(size - filled, input.length - offset)
    const part = taken === input.length ? input : input.subarray(offset, offset + taken)
    if (taken === size) {
      this.sendWhole(part)
    } else if (taken > 0) {
      if (this.block === NO_BYTES) this.block = this.allocateBlock()
      this.block.set(part, filled)
      this.filled += taken
      if (this.filled === size) this.sendWhole(this.takeBlock())
    }

    this.offset += taken
    if (this.offset < input.length) return true
    this.input = NO_BYTES
    return false
  }

  protected sendWhole(block: Uint8Array): void {
    this.push(block)
  }

  /** Sends the block that is part-filled, if there is one. */
  protected sendRest(): void {
    const { filled } = this
    if (filled > 0) this.push(this.takeBlock().subarray(0, filled))
  }

  protected override handOn(): void {
    this.sendRest()
  }

  override _flush(done: Callback): void {
    if (this.halfCharacter !== '') {
      this.load(utf8Bytes(''))
      while (this.cut());
    }
    this.sendRest()
    done()
  }

  /** An allocation costs more than copying a small block, so a long stream makes several at once. */
  private allocateBlock(): Uint8Array {
    const { input, size } = this
    // As with Node's own pool, only Buffers share their memory.
    if (2 * size > SLAB_SIZE || !isBuffer(input)) return allocateLike(input, size)
    if (this.slab.length < size) {
      this.slab = allocateLike(input, this.blocksPerSlab * size)
      if (2 * this.slab.length <= SLAB_SIZE) this.blocksPerSlab *= 2
    }
    const block = this.slab.subarray(0, size)
    this.slab = this.slab.subarray(size)
    return block
  }

  private takeBlock(): Uint8Array {
    const { block } = this
    this.block = NO_BYTES
    this.filled = 0
    return block
  }
}
