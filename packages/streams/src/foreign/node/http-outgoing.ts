import { ForeignStatus } from '../kinds/standard.js'
import type { AnyStream } from '../shape.js'

interface OutgoingMessage extends AnyStream {
  socket?: AnyStream | null
  /** On a response, the request that it answers. */
  req?: { socket?: AnyStream | null }
  _closed?: boolean
}

/** True for an HTTP/1 request on a client, or a response on a server. They have no stream state. */
export function isOutgoingMessage(stream: AnyStream): stream is OutgoingMessage {
  return 'outputData' in stream && !stream._writableState
}

/** The connection of a message, also of a response that still waits behind another one. */
export function connectionOf(message: OutgoingMessage): AnyStream | undefined {
  return message.socket ?? message.req?.socket ?? undefined
}

/** An HTTP/1 message on its way out. */
export class OutgoingStatus extends ForeignStatus<OutgoingMessage> {
  protected override isGone = Boolean(this.stream._closed)

  protected override attach(): void {
    const { stream } = this
    const connection = connectionOf(stream)
    super.attach()
    if (stream.socket || this.isGone) return
    // A response that waits behind another one hears nothing of its connection.
    if (stream.destroyed || connection?.destroyed) this.closeSoon()
    else if (connection) this.listen('close', () => this.close(), connection)
  }

  /** It also emits `finish` when its connection is lost with data unsent. */
  protected override onFinish(): void {
    const { socket, writableEnded } = this.stream
    if (writableEnded && !socket?.errored && !socket?.destroyed) super.onFinish()
    else this.closeSoon()
  }

  /** A request complains of the hang-up that was asked for. */
  protected override noteFailure(error?: Error | null): void {
    if (!this.destroyedByUs) super.noteFailure(error)
  }

  protected override closesOnDestroy(): boolean {
    return Boolean(this.stream.socket)
  }
}
