import { StreamError } from '@x/streams'
import type { Sides } from '../shared/bridge.js'
import {
  carrierOf,
  closesItself,
  emitsClose,
  endsFalsely,
  hasClosed,
  isLegacy,
  isOutgoingMessage,
  isStandardOutput,
  type NodeStream
} from './traits.js'

/** Learns how a Node stream ends. */
export interface NodeFollower {
  end(): void
  finish(): void
  fail(error: Error): void
}

function ignore(): void {}

/** Why a Node stream is gone: its own error, or else that it closed too soon. */
export function deathOf(node: NodeStream, reported?: Error | null): Error {
  return (
    node.errored ??
    carrierOf(node).errored ??
    reported ??
    StreamError.PREMATURE_CLOSE('The Node stream closed before it was done')
  )
}

/** Follows a Node stream to its end, and owns the listeners that this takes. */
export class NodeWatch {
  ended = false
  finished = false
  private closed: boolean
  private error: Error | null = null
  private aborted = false
  /** The stream was destroyed with an error, which it has yet to emit. */
  private owesError = false
  private afterClose: (() => void) | null = null
  private restoreDestroy = ignore
  private readonly listeners = Object.entries({
    end: (): void => this.onEnd(),
    finish: (): void => this.onFinish(),
    error: (error: Error): void => this.onError(error),
    close: (): void => this.onClose()
  })

  constructor(
    private readonly node: NodeStream,
    private readonly sides: Sides,
    private readonly follower: NodeFollower
  ) {
    this.closed = hasClosed(node)
  }

  /** Reports what has happened so far, and listens for the rest. */
  start(): void {
    const { node, sides, follower } = this
    for (const [event, listener] of this.listeners) node.on(event, listener)
    if (!emitsClose(node)) this.noticeDestroy()

    if (node.errored) {
      follower.fail(node.errored)
      return
    }
    this.ended = sides.readable && Boolean(node._readableState?.endEmitted)
    this.finished = sides.writable && (node._writableState?.finished ?? node.writableFinished)
    if (this.ended) follower.end()
    if (this.finished) follower.finish()
    // An old stream emits the error that it was destroyed with on the next tick.
    if (node.destroyed && isLegacy(node)) process.nextTick(() => this.onClose())
    else if (this.closed || (node.destroyed && !emitsClose(node))) this.onClose()
  }

  /** Destroys the stream, unless something else has. */
  abort(error: Error | null): void {
    const { node } = this
    this.aborted = true
    if (node.destroyed || isStandardOutput(node)) return
    // A stream that has emitted its error would emit it a second time.
    node.destroy(error && error !== this.error ? error : undefined)
  }

  /** Takes the listeners off once the stream has no more to say. `done` gets its error. */
  stop(done: (error: Error | null) => void): void {
    const detach = (): void => {
      const { node } = this
      this.afterClose = null
      for (const [event, listener] of this.listeners) node.removeListener(event, listener)
      this.restoreDestroy()
      if (this.owesError) node.once('error', ignore)
      done(this.error)
    }
    if (this.willClose()) this.afterClose = detach
    // The error of a failed write, or of a `destroy()`, is emitted some ticks later.
    else if (this.aborted && (!this.closed || this.owesError)) setImmediate(detach)
    else detach()
  }

  private willClose(): boolean {
    const { node } = this
    if (this.closed || isStandardOutput(node)) return false
    // A response that waits behind another one has no connection whose closing it would hear of.
    if (isOutgoingMessage(node) && 'statusCode' in node && !node.socket) return false
    return node.destroyed || this.aborted ? emitsClose(node) : closesItself(node)
  }

  /** No event tells that this stream is destroyed, so the call itself has to. */
  private noticeDestroy(): void {
    const { node } = this
    const { destroy } = node
    const own = Object.getOwnPropertyDescriptor(node, 'destroy')
    node.destroy = (...args): NodeStream => {
      const [error] = args
      const wasAlive = !node.destroyed
      if (wasAlive && error) this.owesError = true
      const result = destroy.apply(node, args)
      if (wasAlive && error) this.follower.fail(error)
      else if (wasAlive) this.failIfIncomplete()
      return result
    }
    this.restoreDestroy = (): void => {
      if (own) Object.defineProperty(node, 'destroy', own)
      else Reflect.deleteProperty(node, 'destroy')
    }
  }

  private onEnd(): void {
    if (!this.sides.readable || this.ended) return
    this.ended = !endsFalsely(this.node)
    if (this.ended) this.follower.end()
    else this.failIfIncomplete()
  }

  private onFinish(): void {
    const { node } = this
    if (!this.sides.writable || this.finished) return
    // An HTTP message also emits `finish` when its connection is lost.
    const lost = isOutgoingMessage(node) && (!node.writableEnded || carrierOf(node).errored)
    this.finished = !lost
    if (this.finished) this.follower.finish()
    else this.failIfIncomplete()
  }

  private onError(error: Error): void {
    this.owesError = false
    this.error ??= error
    this.follower.fail(error || deathOf(this.node))
  }

  private onClose(): void {
    this.closed = true
    this.failIfIncomplete()
    this.afterClose?.()
  }

  private failIfIncomplete(): void {
    const { readable, writable } = this.sides
    const incomplete = (readable && !this.ended) || (writable && !this.finished)
    if (incomplete && !this.aborted) this.follower.fail(deathOf(this.node))
  }
}
