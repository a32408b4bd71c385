/** One timeout that can be started again. It finds `setTimeout` late, so fake timers drive it. */
export class Timer {
  private handle: ReturnType<typeof setTimeout> | null = null

  constructor(
    private readonly delayMs: number,
    private readonly onTime: () => void
  ) {}

  /** Starts it, unless it is running or its delay is `Infinity`. */
  start(): void {
    if (this.handle !== null || this.delayMs === Infinity) return
    this.handle = setTimeout(() => {
      this.handle = null
      this.onTime()
    }, this.delayMs)
  }

  stop(): void {
    if (this.handle === null) return
    clearTimeout(this.handle)
    this.handle = null
  }
}
