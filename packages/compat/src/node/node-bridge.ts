import { type Callback, type DuplexOptions, getStreamError, StreamError } from '@x/streams'
import {
  type ForeignStatus,
  foreignStatusOf,
  isStdio,
  nextTurn,
  type StatusEvent,
  standIns,
  type Watcher
} from '@x/streams/internal'
import { Bridge, type Sides } from '../shared/bridge.js'
import { deathOf, type NodeStream, takeBuffered } from './node-stream.js'
import { NodeWriter } from './node-writer.js'

/** How far the Node stream's output has come. */
enum Output {
  /** A server's request that nobody reads yet. Node may throw its body away at the answer. */
  Unclaimed,
  Claimed,
  Discarded,
  Ended
}

/** Runs one of our streams on top of a Node stream. */
export class NodeBridge extends Bridge implements Watcher {
  readonly handlesErrors = true
  private readonly status: ForeignStatus
  private readonly writer: NodeWriter | null
  private output = Output.Unclaimed
  private isFinished = false
  private isInFinal = false
  /** The Node stream would end its write side when its read side ends. */
  private endsWithReading = false
  private afterClose: (() => void) | null = null

  constructor(
    private readonly node: NodeStream,
    sides: Sides,
    options: DuplexOptions,
    coalesce: boolean
  ) {
    super(sides, options)
    this.status = foreignStatusOf(node)
    standIns.set(this.stream, this.status)
    this.status.watch(this)
    this.writer = sides.writable ? this.startWriting(coalesce) : null
    if (sides.readable) this.startReading()
    this.review()
  }

  hear(event: StatusEvent): void {
    if (event === 'drain') this.writer?.hearDrain()
    else if (!this.afterClose) this.review()
    else if (this.status.isClosed) this.afterClose()
  }

  protected pull(): void {
    this.claim()
    if (this.output !== Output.Discarded) this.node.resume()
    else this.fail(StreamError.PREMATURE_CLOSE('Node discarded the HTTP body before it was read'))
  }

  protected abort(error: Error | null): void {
    this.stopReading()
    // One that is done may be of use yet, as a file handle is.
    if (!this.isComplete()) this.status.fail(error ?? undefined)
  }

  protected release(done: Callback): void {
    const { status, node } = this
    const leave = (): void => {
      status.unwatch(this)
      // It may yet fail, as a request does if its answer does not come.
      if (!isStdio(node)) status.ignoreErrors()
      done(getStreamError(this.stream) ? null : status.failure)
    }
    this.stopReading()
    // Standard output never closes, and emits the error of a write some ticks after its callback.
    if (isStdio(node)) nextTurn(leave)
    else if (!status.isClosed && (status.isDying || status.closesItself)) this.afterClose = leave
    else leave()
  }

  protected override fail(error: Error): void {
    const { stream, node } = this
    if (this.isFailing || stream.destroying) return
    // What is no error to Node, such as a client that leaves, must not crash a program.
    if (StreamError.isPrematureClose(error) && error !== node.errored)
      stream.once('error', () => {})
    this.stopReading()
    super.fail(error, this.sides.readable ? takeBuffered(node.pause()) : [])
  }

  /** Passes on whatever has happened to the Node stream. */
  private review(): void {
    const { status, sides } = this
    if (status.failure) this.fail(status.failure)
    if (this.isFailing || this.stream.destroying) return
    if (sides.readable && status.isEnded && this.output <= Output.Claimed) this.onEnd()
    if (sides.writable && status.isFinished && !this.isFinished) this.onFinish()
    // With no reader, the Node stream would never close, and the writer would wait for that.
    if (status.isInputCut && this.pendingWrite && !this.inlet?.asked) this.fail(deathOf(this.node))
    if (!status.isClosed || this.isComplete()) return
    if (this.hasHadEnough()) this.closeAfterReading()
    else this.fail(deathOf(this.node))
  }

  /** True when the Node stream has given its whole output to a reader, and takes no more input. */
  private hasHadEnough(): boolean {
    const { status } = this
    const isWanted = this.inlet?.asked === true || status.hasStoppedItself === true
    return isWanted && status.isEnded && !status.failure
  }

  /** Closes as the Node stream has, with no error. Who still writes learns of it by that. */
  private closeAfterReading(): void {
    const { stream } = this
    if (this.isInFinal && this.status.hasStoppedItself) this.onFinish()
    else if (stream.readableEnded) stream.destroy()
    else stream.once('end', () => stream.destroy())
  }

  private isComplete(): boolean {
    const { readable, writable } = this.sides
    return (!readable || this.output > Output.Claimed) && (!writable || this.isFinished)
  }

  private startReading(): void {
    const { node } = this
    // Listening from the start: when a child exits, Node resumes its output, heard or not.
    node.pause()
    node.on('data', this.onData)
    // A request that is claimed and never read would block its connection.
    if (!('httpVersion' in node && 'method' in node && node.method)) this.claim()
    // Node would end the write side while our queue still holds chunks for it.
    this.endsWithReading = this.sides.writable && node.allowHalfOpen === false
    if (this.endsWithReading) node.allowHalfOpen = true
  }

  private claim(): void {
    if (this.output !== Output.Unclaimed) return
    this.output = Output.Claimed
    this.status.claim()
  }

  private stopReading(): void {
    if (this.sides.readable) this.node.removeListener('data', this.onData)
  }

  private readonly onData = (chunk: unknown): void => {
    if (!this.inlet?.push(chunk)) this.node.pause()
  }

  private onEnd(): void {
    const { stream, inlet } = this
    this.claim()
    this.output = this.status.isEnded ? Output.Ended : Output.Discarded
    if (this.output === Output.Discarded) {
      // Not reading a request is no failure. Trying to, after this, is.
      if (inlet?.asked) this.pull()
      return
    }
    if (this.endsWithReading) {
      // A turn later, so that the reader can still answer the last chunk.
      const endSoon = (): unknown => nextTurn(() => stream.end())
      if (inlet?.asked) stream.once('end', endSoon)
      else endSoon()
    }
    inlet?.end()
  }

  private startWriting(coalesce: boolean): NodeWriter {
    const { stream } = this
    const writer = new NodeWriter(
      this.node,
      () => this.settleWrite(null),
      (error) => (this.hasHadEnough() && this.node.destroyed) || this.fail(error)
    )
    const writev = (batch: unknown[], done: Callback): void => {
      this.pendingWrite = done
      writer.write(batch)
      if (this.status.isInputCut) this.review()
    }
    if (coalesce && writer.takesBatches) stream._writev = writev
    else stream._write = (chunk: unknown, done: Callback): void => writev([chunk], done)
    stream._final = (done: Callback): void => this.finalize(done)
    return writer
  }

  private finalize(done: Callback): void {
    const { node } = this
    this.isInFinal = true
    this.pendingWrite = done
    if (this.status.isFinished) this.onFinish()
    else if (isStdio(node)) this.settleWrite(null)
    else if (this.status.isInputCut) this.review()
    else if (!(node.writableEnded ?? node._writableState?.ended)) node.end()
  }

  private onFinish(): void {
    if (this.status.hasStoppedItself && !this.isInFinal) return
    this.isFinished = true
    if (this.isInFinal) this.settleWrite(null)
    else this.stream.end()
  }
}
