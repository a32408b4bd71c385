import { ForeignStatus } from '../kinds/standard.js'
import type { AnyStream } from '../shape.js'

/** True for a TCP, TLS or IPC socket, and so for a pipe to or from a child process. */
export function isSocket(stream: AnyStream): boolean {
  return 'connecting' in stream && stream._writableState?.emitClose === false
}

/** A socket emits `close` by itself, although its state says that it does not. */
export class SocketStatus extends ForeignStatus {
  /** A destroyed socket pushes no end. */
  protected override guard(): void {}
}
