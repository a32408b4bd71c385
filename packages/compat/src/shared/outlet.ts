import type { Readable } from '@x/streams'
import { Leftovers } from './leftovers.js'

/** Gives the chunks of a stream to a foreign one, which asks for them. */
export class Outlet {
  private listening = false
  private wanted = false
  private delivering = false
  private readonly leftovers = new Leftovers()
  private afterLeftovers: (() => void) | null = null

  /** Chunks go to `deliver` until that returns false. */
  constructor(
    private readonly stream: Readable,
    private readonly deliver: (chunk: unknown) => boolean
  ) {}

  /** Asks for chunks. The stream is left untouched until the first call. */
  readonly pull = (): void => {
    const { stream, drain } = this
    if (!this.listening && !stream.destroying) {
      this.listening = true
      stream.on('readable', drain).once('close', () => stream.off('readable', drain))
    }
    this.wanted = true
    drain()
  }

  /** Runs `fail` once the reader has had what the failed stream still holds, as a bridge may. */
  failAfterLeftovers(fail: () => void): void {
    this.leftovers.keep(() => this.stream.read())
    if (this.leftovers.isEmpty) {
      fail()
    } else {
      this.afterLeftovers = fail
      this.drain()
    }
  }

  private readonly drain = (): void => {
    if (this.delivering) return
    this.delivering = true
    try {
      while (this.wanted) {
        const chunk = this.leftovers.isEmpty ? this.stream.read() : this.leftovers.take()
        if (chunk === null) break
        // `deliver` may ask again before it returns.
        this.wanted = false
        if (this.deliver(chunk)) this.wanted = true
      }
    } finally {
      this.delivering = false
    }
    if (this.wanted) this.afterLeftovers?.()
  }
}
