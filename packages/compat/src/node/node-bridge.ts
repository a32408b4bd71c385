import { type Callback, type DuplexOptions, getStreamError, StreamError } from '@x/streams'
import { Bridge, type Sides } from '../shared/bridge.js'
import { joinSmallChunks } from './join.js'
import { nextTurn } from './next-turn.js'
import {
  carrierOf,
  isOutgoingMessage,
  isSocket,
  isStandardOutput,
  lostItsBody,
  type NodeStream
} from './traits.js'
import { deathOf, NodeWatch } from './watch.js'

/** Runs one of our streams on top of a Node stream. */
export class NodeBridge extends Bridge {
  private readonly watch: NodeWatch
  /** How many callbacks Node owes. Only the last is that of the write in flight. */
  private owedCallbacks = 0
  private ending = false
  /** The Node stream would end its write side when its read side ends. */
  private endsWithReading = false
  private bodyLost = false

  constructor(
    private readonly node: NodeStream,
    sides: Sides,
    options: DuplexOptions,
    coalesce: boolean
  ) {
    super(sides, options)
    if (sides.readable) this.startReading()
    if (sides.writable) this.startWriting(coalesce)
    this.watch = new NodeWatch(node, sides, {
      end: (): void => this.onEnd(),
      finish: (): void => this.onFinish(),
      fail: (error): void => this.fail(error)
    })
    this.watch.start()
  }

  protected pull(): void {
    if (!this.bodyLost) this.node.resume()
    else this.fail(StreamError.PREMATURE_CLOSE('Node discarded the HTTP body before it was read'))
  }

  protected abort(error: Error | null): void {
    this.stopReading()
    this.watch.abort(error)
  }

  protected release(done: Callback): void {
    this.stopReading()
    this.watch.stop((error) => {
      // After a plain `destroy()`, an HTTP request complains of the hang-up that was asked for.
      const isNews = !getStreamError(this.stream) && !isOutgoingMessage(this.node)
      done(isNews ? error : null)
    })
  }

  protected override fail(error: Error): void {
    const { stream, node } = this
    if (stream.destroying) return
    // What is no error to Node, such as a client that leaves, must not crash a program.
    if (StreamError.isPrematureClose(error) && error !== node.errored)
      stream.once('error', () => {})
    super.fail(error, this.takeBuffered())
  }

  private startReading(): void {
    const { node } = this
    // Listening from the start: when a child exits, Node resumes its output, heard or not.
    node.pause()
    node.on('data', this.onData)
    // Node would end the write side while our queue still holds chunks for it.
    this.endsWithReading = this.sides.writable && node.allowHalfOpen === false
    if (this.endsWithReading) node.allowHalfOpen = true
  }

  private stopReading(): void {
    if (this.sides.readable) this.node.removeListener('data', this.onData)
  }

  private readonly onData = (chunk: unknown): void => {
    if (!this.inlet?.push(chunk)) this.node.pause()
  }

  /** What the Node stream had received when it failed. */
  private takeBuffered(): unknown[] {
    const { node } = this
    const state = node._readableState
    if (!this.inlet || !state?.length) return []
    this.stopReading()
    node.pause()
    // Counted, since a stream that has only emitted an error goes on refilling.
    const chunks: unknown[] = []
    for (let left = state.length; left > 0; ) {
      // Of bytes, this gives all that is there on Node 20, and the first chunk on Node 26.
      const chunk = node.read()
      if (chunk === null) break
      chunks.push(chunk)
      left -= state.objectMode ? 1 : chunk.length
    }
    return chunks
  }

  private onEnd(): void {
    const { stream, inlet } = this
    if (lostItsBody(this.node)) {
      // Not reading a request is no failure. Trying to, after this, is.
      this.bodyLost = true
      if (inlet?.asked) this.pull()
      return
    }
    if (this.endsWithReading) {
      // A turn later, so that the reader can still answer the last chunk.
      const endSoon = (): void => nextTurn(() => stream.end())
      if (inlet?.asked) stream.once('end', endSoon)
      else endSoon()
    }
    inlet?.end()
  }

  private startWriting(coalesce: boolean): void {
    const { stream, node } = this
    stream._final = (done): void => this.finalize(done)
    // Node would split a batch for a stream without `_writev`, and could fail in the middle of it.
    if (coalesce && (node._writev || isOutgoingMessage(node))) {
      const joins = isSocket(node)
      stream._writev = (batch, done): void =>
        this.writeBatch(joins ? joinSmallChunks(batch) : batch, done)
    } else {
      stream._write = (chunk, done): void => this.writeBatch([chunk], done)
    }
  }

  private writeBatch(batch: unknown[], done: Callback): void {
    const { node } = this
    const last = batch.length - 1
    this.pendingWrite = done
    this.owedCallbacks++
    if (last > 0) node.cork()
    try {
      for (let i = 0; i < last; i++) node.write(batch[i])
      node.write(batch[last], this.onWritten)
    } finally {
      if (last > 0) node.uncork()
    }
    // Node puts off the callback of a write that is done at once. There is no need to wait for it.
    if (node.writableLength === 0 && node.errored === null && this.isAlive()) this.settleWrite(null)
  }

  private readonly onWritten = (error?: Error | null): void => {
    this.owedCallbacks--
    if (error) this.fail(deathOf(this.node, error))
    if (this.owedCallbacks > 0 || this.ending || !this.pendingWrite) return
    // Sockets and zlib report success for a write that their destruction has cut off.
    if (this.isAlive()) this.settleWrite(null)
    else this.fail(deathOf(this.node))
  }

  private isAlive(): boolean {
    const carrier = carrierOf(this.node)
    return !this.node.destroyed && !carrier.destroyed && !carrier.errored
  }

  private finalize(done: Callback): void {
    const { node } = this
    this.ending = true
    this.pendingWrite = done
    if (this.watch.finished || isStandardOutput(node)) this.settleWrite(null)
    else if (!(node._writableState?.ending ?? node.writableEnded)) node.end()
  }

  private onFinish(): void {
    if (this.ending) this.settleWrite(null)
    else this.stream.end()
  }
}
