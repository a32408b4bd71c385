import {
  type Callback,
  type Duplex,
  getStreamError,
  isFinished,
  isFinishing,
  StreamError,
  type Writable
} from '@x/streams'

/** Writes to a stream, and tells when its hook is done. One call is under way at a time. */
export interface Writer {
  write(chunk: unknown, done: Callback): unknown
  end(done: Callback): unknown
}

/** streamx's `write` takes no callback, and that of its `end` never hears of a failure. */
class StreamxWriter implements Writer {
  constructor(private readonly stream: Duplex) {}

  write(chunk: unknown, done: Callback): void {
    const { stream } = this
    if (!stream.destroying && (isFinishing(stream) || isFinished(stream))) {
      done(StreamError.WRITE_AFTER_END())
      return
    }
    // With no room, it emits `drain` as soon as all is written.
    const state = stream._writableState
    const { highWaterMark } = state
    state.highWaterMark = 0
    try {
      stream.write(chunk)
    } finally {
      state.highWaterMark = highWaterMark
    }
    this.await('drain', done)
  }

  end(done: Callback): void {
    if (isFinished(this.stream)) done(null)
    else this.await('finish', done)
    this.stream.end()
  }

  private await(event: 'drain' | 'finish', done: Callback): void {
    const { stream } = this
    const settle = (error: Error | null): void => {
      stream.off(event, succeed).off('close', fail)
      done(error)
    }
    const succeed = (): void => settle(null)
    const fail = (): void =>
      settle(getStreamError(stream, { all: true }) ?? StreamError.WRITE_AFTER_END())
    if (stream.destroyed) fail()
    else stream.on(event, succeed).on('close', fail)
  }
}

/** The stream itself, unless it is streamx's. */
export function writerFor(stream: Writable | Duplex): Writer {
  return '_duplexState' in stream ? new StreamxWriter(stream as Duplex) : stream
}
