import { isAlive, isOutgoingMessage, takesBytes } from '@x/streams/internal'
import { joinSmallChunks } from './join.js'
import { deathOf, type NodeStream } from './node-stream.js'

/** Middleware that replaces `write` may drop the callback, or take it for an encoding. */
function callsBack(node: NodeStream): boolean {
  return node.write.length > 2 && !(Object.hasOwn(node, 'write') && isOutgoingMessage(node))
}

/** Writes one batch at a time to a Node stream, and tells when that is done with it. */
export class NodeWriter {
  /** Node would split a batch for a stream without `_writev`, and could fail in the middle of it. */
  readonly takesBatches: boolean
  private readonly joins: boolean
  private awaited: 'callback' | 'drain' | null = null
  /** How many callbacks Node owes. Only the last is that of the batch in flight. */
  private owedCallbacks = 0

  constructor(
    private readonly node: NodeStream,
    private readonly onWritten: () => void,
    private readonly onFailure: (error: Error) => void
  ) {
    this.joins = takesBytes(node)
    this.takesBatches = this.joins || Boolean(node._writev)
  }

  write(chunks: unknown[]): void {
    const { node } = this
    const batch = this.joins ? joinSmallChunks(chunks) : chunks
    const last = batch.length - 1
    const hasCallback = callsBack(node)
    this.awaited = hasCallback ? 'callback' : 'drain'
    if (hasCallback) this.owedCallbacks++

    let hasRoom: boolean
    if (last > 0) node.cork()
    try {
      for (let i = 0; i < last; i++) node.write(batch[i])
      hasRoom = hasCallback ? node.write(batch[last], this.callback) : node.write(batch[last])
    } finally {
      if (last > 0) node.uncork()
    }
    // Node puts off the callback of a write that is done at once. There is no need to wait for it.
    const isDone = hasCallback
      ? node.writableLength === 0 && node.errored === null
      : hasRoom !== false
    if (isDone && isAlive(node)) this.complete()
  }

  hearDrain(): void {
    if (this.awaited === 'drain') this.complete()
  }

  private readonly callback = (error?: Error | null): void => {
    const { node } = this
    this.owedCallbacks--
    if (error) this.onFailure(deathOf(node, error))
    if (error || this.owedCallbacks > 0 || this.awaited !== 'callback') return
    if (isAlive(node)) this.complete()
    else this.onFailure(deathOf(node))
  }

  private complete(): void {
    if (this.awaited === null) return
    this.awaited = null
    this.onWritten()
  }
}
