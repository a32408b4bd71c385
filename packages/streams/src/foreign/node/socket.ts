import { ForeignStatus } from '../kinds/standard.js'
import type { AnyStream } from '../shape.js'

/** How long a peer has to close its side, once it has been given all its answers. */
const LAST_WORD_MS = 2000

/** True for a TCP, TLS or IPC socket, and so for a pipe to or from a child process. */
export function isSocket(stream: AnyStream): boolean {
  return 'connecting' in stream && stream._writableState?.emitClose === false
}

/** A socket emits `close` by itself, although its state says that it does not. */
export class SocketStatus extends ForeignStatus<
  AnyStream & { removeAllListeners(event: string): void }
> {
  /** A destroyed socket pushes no end. */
  protected override guard(): void {}

  /** To close under a peer that still sends would reset the connection, and cut the last answers. */
  protected override destroy(error?: Error): void {
    const { stream } = this
    if (error || !this.hasAnswered || this.isEnded) {
      super.destroy(error)
      return
    }
    const timer = setTimeout(() => stream.destroy?.(), LAST_WORD_MS)
    stream.on('close', () => clearTimeout(timer))
    stream.removeAllListeners('data')
    stream.on('pause', () => stream.resume?.())
    stream.resume?.()
  }
}
