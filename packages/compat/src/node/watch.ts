import { StreamError } from '@x/streams'
import type { Sides } from '../shared/bridge.js'
import { interceptDestroy } from './intercept-destroy.js'
import { nextTurn } from './next-turn.js'
import {
  carrierOf,
  closesItself,
  connectionAwaitedBy,
  emitsClose,
  hasClosed,
  isDeadLegacy,
  isOutgoingMessage,
  isSocket,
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
  private cutShort = false
  /** The stream was destroyed with an error, which it has yet to emit. */
  private owesError = false
  private afterClose: (() => void) | null = null
  /** What `stop` has to do to leave the stream as it was found. */
  private readonly undo: Array<() => void> = []

  constructor(
    private readonly node: NodeStream,
    private readonly sides: Sides,
    private readonly follower: NodeFollower
  ) {
    this.closed = hasClosed(node)
  }

  /** Reports what has happened so far, and listens for the rest. */
  start(): void {
    const { node } = this
    const connection = connectionAwaitedBy(node)
    this.listen(node, 'end', () => this.onEnd())
    this.listen(node, 'finish', () => this.onFinish())
    this.listen(node, 'error', (error) => this.onError(error))
    this.listen(node, 'close', () => this.onClose())
    if (connection) this.listen(connection, 'close', () => this.onClose())
    if (!emitsClose(node)) this.noticeDestroy()
    // A destroyed socket pushes no end.
    else if (this.sides.readable && !isSocket(node)) this.guardEnd()

    const gone = this.closed || connection?.destroyed || (node.destroyed && !emitsClose(node))
    const report = (): void => {
      this.catchUp()
      if (gone) this.onClose()
    }
    if (node.errored) this.follower.fail(node.errored)
    // An old stream does not remember the error that it is about to emit.
    else if (isDeadLegacy(node)) nextTurn(report)
    else report()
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
      for (const undo of this.undo) undo()
      if (this.owesError) this.node.once('error', ignore)
      done(this.error)
    }
    const detachWhenQuiet = (): void => {
      this.afterClose = null
      if (this.mayYetFail()) nextTurn(detach)
      else detach()
    }
    if (this.willClose()) this.afterClose = detachWhenQuiet
    else detachWhenQuiet()
  }

  /**
   * The error of a failed write, or of a `destroy()`, is emitted some ticks later: even after
   * `close`, where a stream emits that by hand as an HTTP/2 request does.
   */
  private mayYetFail(): boolean {
    return this.aborted && (this.owesError || !this.closed || !hasClosed(this.node))
  }

  private listen(emitter: NodeStream, event: string, listener: (error: Error) => void): void {
    emitter.on(event, listener)
    this.undo.push(() => emitter.removeListener(event, listener))
  }

  /** Takes note of the sides that are done by their state, whether or not the event was heard. */
  private catchUp(): void {
    const { node } = this
    if (node._readableState?.endEmitted) this.settleEnd()
    if (node._writableState?.finished ?? node.writableFinished) this.settleFinish()
  }

  private willClose(): boolean {
    const { node } = this
    if (this.closed || isStandardOutput(node) || connectionAwaitedBy(node)) return false
    return node.destroyed || this.aborted ? emitsClose(node) : closesItself(node)
  }

  /** No event tells that this stream is destroyed, so the call itself has to. */
  private noticeDestroy(): void {
    const { node } = this
    const undo = interceptDestroy(node, (error, proceed) => {
      if (node.destroyed) return proceed()
      // An earlier listener for `end` or `finish` may be the caller.
      this.catchUp()
      // So may `_final`, as that of a WebSocket is: `finish` is then only a tick away.
      if (!error && node._writableState?.prefinished) this.settleFinish()
      if (error) this.owesError = true
      const result = proceed()
      if (error) this.follower.fail(error)
      else this.failIfIncomplete()
      return result
    })
    this.undo.push(undo)
  }

  /** A stream that is destroyed before its `push(null)` drops chunks, and may still emit `end`. */
  private guardEnd(): void {
    const { node } = this
    const isOpen = (): boolean => node._readableState?.ended === false
    this.cutShort = node.destroyed && isOpen()
    const undo = interceptDestroy(node, (_error, proceed) => {
      this.cutShort ||= isOpen()
      return proceed()
    })
    this.undo.push(undo)
  }

  private onEnd(): void {
    if (!isDeadLegacy(this.node)) this.settleEnd()
  }

  private onFinish(): void {
    if (!isDeadLegacy(this.node)) this.settleFinish()
  }

  private settleEnd(): void {
    if (!this.sides.readable || this.ended) return
    // HTTP/2 ends the body of a request that was aborted.
    this.ended = this.node.aborted !== true && !this.cutShort
    if (this.ended) this.follower.end()
    else this.failIfIncomplete()
  }

  private settleFinish(): void {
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
