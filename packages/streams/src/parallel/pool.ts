import { Timer } from '../stages/support/timer.js'
import type { Setup } from './messages.js'
import { type Listener, Thread } from './thread.js'

/** Work that has had to wait for this long is worth the start of more threads. */
const PATIENCE_MS = 100

/** The threads of one stage. They start when they are needed, and worth their cost. */
export class Pool {
  private readonly threads: Thread[] = []
  private allowed = 1
  private stopped: Promise<unknown> | null = null
  private readonly patience = new Timer(PATIENCE_MS, () => {
    this.allow(2 * this.threads.length)
    this.listener.onChange()
  })

  constructor(
    readonly size: number,
    private readonly setup: Setup,
    private readonly listener: Listener
  ) {}

  /** The work is worth `count` threads. */
  allow(count: number): void {
    this.allowed = Math.min(Math.max(count, this.allowed), this.size)
  }

  /** A thread that has nothing to do. If there is none, work is waiting from now on. */
  findIdle(): Thread | undefined {
    const { threads } = this
    const idle = threads.find(({ hasLoaded, blocks }) => hasLoaded && blocks.length === 0)
    if (idle !== undefined) return idle
    while (threads.length < this.allowed) threads.push(new Thread(this.setup, this.listener))
    // The time that a thread takes to start says nothing about the work.
    if (threads.length < this.size && threads.every(({ hasLoaded }) => hasLoaded))
      this.patience.start()
    return undefined
  }

  /** A thread that has nothing to go on with after the block that it works on. */
  findWithoutNext(): Thread | undefined {
    return this.threads.find(({ blocks }) => blocks.length === 1)
  }

  /** No work is waiting for a thread. */
  rest(): void {
    this.patience.stop()
  }

  /** Resolves when all threads have ended. */
  stop(): Promise<unknown> {
    this.rest()
    this.stopped ??= Promise.all(this.threads.map((thread) => thread.stop()))
    return this.stopped
  }
}
