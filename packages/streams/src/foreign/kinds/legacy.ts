import { ForeignStatus } from './standard.js'

/**
 * readable-stream 2 and 3, and any stream with `emitClose: false`. Once destroyed, it may emit
 * `end`, `finish` and `close`, or none of them, and its error ticks later.
 */
export class LegacyStatus extends ForeignStatus {
  private isFinishCut = false
  /** Whether it has emitted `close` cannot be told. */
  private readonly wasDestroyed = this.isDying

  protected override attach(): void {
    super.attach()
    this.guard()
    if (!this.wasDestroyed) return
    this.isFinishCut = true
    this.closeSoon()
  }

  protected override onDestroy(error?: Error): void {
    super.onDestroy(error)
    // A WebSocket's stream destroys itself in `_final`, when `finish` is only a tick away.
    this.isFinishCut = !this.stream._writableState?.prefinished
    this.closeSoon()
  }

  protected override onFinish(): void {
    if (!this.isFinishCut) super.onFinish()
  }

  protected override closesOnDestroy(): boolean {
    const { _readableState: read, _writableState: write } = this.stream
    return !this.wasDestroyed && Boolean((write ?? read)?.emitClose)
  }
}
