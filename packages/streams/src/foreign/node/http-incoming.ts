import { noop } from '../../base/promises.js'
import { notify } from '../../engine/status.js'
import { nextTurn } from '../../platform/tasks.js'
import { intercept } from '../intercept.js'
import { ForeignStatus } from '../kinds/standard.js'
import type { AnyStream } from '../shape.js'

interface IncomingMessage extends AnyStream {
  complete: boolean
  headers: Record<string, unknown>
  method?: string | null
  socket: (AnyStream & { _paused?: boolean }) | null
  /** On a response, the request that it answers. */
  req?: AnyStream
  _dumped: boolean
  /** Throws the rest of the body away. */
  _dump(): void
}

/** True for an HTTP/1 request on a server, or a response on a client. */
export function isIncomingMessage(stream: AnyStream): stream is IncomingMessage {
  return '_dumped' in stream
}

/** True when a server has thrown a request's body away, as it does if it is unread at the answer. */
export function lostItsBody(stream: AnyStream): boolean {
  if (!isIncomingMessage(stream) || !stream._dumped || !stream.method) return false
  const { headers } = stream
  return 'transfer-encoding' in headers || Number(headers['content-length']) > 0
}

/** The body of an HTTP/1 message, which shares its connection with the message going out. */
export class IncomingStatus extends ForeignStatus<IncomingMessage> {
  override claim(): void {
    super.claim()
    if (lostItsBody(this.stream)) {
      this.isEndCut = true
      this.isEnded = false
    }
  }

  protected override attach(): void {
    const request = this.request()
    super.attach()
    if (request) this.followRequest(request)
    else if (this.stream.method) this.outliveAnswer()
  }

  /** Once it has answered, a server throws an unread body away, and forgets the request. */
  private outliveAnswer(): void {
    const { stream } = this
    const { socket } = stream
    const keepIfWanted = (dump: () => unknown): void => {
      if (this.isDying) dump()
      // A reader that came in this tick has yet to start.
      else nextTurn(() => this.isClaimed || dump())
    }
    this.undo.push(intercept(stream, '_dump', keepIfWanted))
    if (stream.complete || !socket) return
    // In a turn, by when Node has failed a request that it still knows of.
    const onHangUp = (): unknown =>
      nextTurn(() => stream.complete || this.isDying || stream.destroy?.())
    if (socket.destroyed) onHangUp()
    else this.listen('close', onHangUp, socket)
  }

  private followRequest(request: AnyStream): void {
    const { stream } = this
    // A connection that is reset is an error of the request, where nobody may be listening.
    const onReset = (error: Error): void => {
      if (stream.complete || this.destroyedByUs) return
      this.noteFailure(error)
      notify(this, 'error')
    }
    this.listen('error', onReset, request)
    // A request that is destroyed drops the rest of its response, which may still end.
    const notice = (proceed: () => unknown): unknown => {
      if (!stream.complete || stream._readableState?.length) this.isEndCut = true
      return proceed()
    }
    this.undo.push(intercept(stream, '_dump', notice))
  }

  protected override destroy(error?: Error): void {
    const { stream } = this
    const { socket } = stream
    if (stream.method && socket && !socket.destroyed) {
      // Without its socket, a request cannot cut the connection that the answer needs.
      stream.socket = null
      stream.destroy?.(error)
      // The rest is read and dropped, as that of any unread request: the client may only listen
      // once it has sent all, and may send another request behind it.
      stream._dump()
      if (!socket._paused) socket.resume?.()
    } else {
      // The error goes through the socket to the request.
      this.request()?.on('error', noop)
      stream.destroy?.(error)
    }
  }

  private request(): AnyStream | undefined {
    return this.stream.method ? undefined : this.stream.req
  }
}
