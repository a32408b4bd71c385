import type { Transform } from '../../index.js'
import { allocateLike } from '../support/bytes.js'
import { count, delay, ofType } from '../support/checks.js'
import { type StageOptions, streamOptions } from '../support/stage.js'
import { Timer } from '../support/timer.js'
import { BlockStage } from './block-stage.js'

/** The options of `nagle`. */
export interface NagleOptions extends StageOptions {
  /** The most bytes in a packet: 2048 by default. */
  mtu?: number | null
  /** How many milliseconds a part-filled packet waits for more: 200 by default. */
  wait?: number | null
  /** Starts the wait again at each input. Off by default. */
  aggressive?: boolean | null
  /** Sends what is left over together with a full packet. On by default; when off, it waits. */
  burst?: boolean | null
}

interface Timing {
  wait: number
  aggressive: boolean
  burst: boolean
}

class Nagle extends BlockStage {
  private readonly timer: Timer
  /** The chunk in hand has filled a packet. */
  private hasSent = false

  constructor(
    mtu: number,
    private readonly timing: Timing,
    options: StageOptions
  ) {
    super('nagle', mtu, options)
    this.timer = new Timer(timing.wait, () => this.sendRest())
  }

  protected override cut(): boolean {
    if (super.cut()) return true
    if (this.hasSent && this.timing.burst) this.sendRest()
    this.hasSent = false
    if (this.timing.aggressive) this.timer.stop()
    if (this.filled > 0 && !this.destroying) this.timer.start()
    return false
  }

  protected override sendWhole(packet: Uint8Array): void {
    this.timer.stop()
    this.hasSent = true
    this.push(packet)
  }

  /** Sends a copy: a view would keep `mtu` bytes alive for each short packet. */
  protected override sendRest(): void {
    const { block, filled } = this
    this.timer.stop()
    if (filled === 0) return
    const packet = allocateLike(block, filled)
    packet.set(block.subarray(0, filled))
    this.filled = 0
    this.push(packet)
  }

  protected override failAfterDelivery(error: Error): void {
    this.sendRest()
    super.failAfterDelivery(error)
  }

  override _predestroy(): void {
    this.timer.stop()
    super._predestroy()
  }
}

/**
 * Joins small chunks of bytes or text into packets of at most `mtu` bytes, and sends when `mtu` is
 * reached or `wait` milliseconds have passed. The bytes are unchanged; strings count as UTF-8.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { collect, nagle } from '@x/streams/stages'
 *
 * const packets = await pipelinePromise(['ab', 'cd', 'ef'], nagle({ mtu: 4, wait: 50 }), collect)
 * console.log(packets.map((packet) => new TextDecoder().decode(packet))) // ['abcd', 'ef']
 * ```
 */
export function nagle(options?: NagleOptions | null): Transform<Uint8Array | string, Uint8Array> {
  const timing = {
    wait: delay(options?.wait ?? 200, 'wait'),
    aggressive: ofType(options?.aggressive ?? false, 'aggressive', 'boolean'),
    burst: ofType(options?.burst ?? true, 'burst', 'boolean')
  }
  return new Nagle(count(options?.mtu ?? 2048, 'mtu'), timing, streamOptions(options))
}
