/** The `code` of an error that the runtime makes. */
export type StreamErrorCode =
  | 'STREAM_DESTROYED'
  | 'PREMATURE_CLOSE'
  | 'ABORTED'
  | 'BAD_ARGUMENT'
  | 'WRITE_AFTER_END'
  | 'LIMIT_EXCEEDED'
  | 'TIMED_OUT'

function hasCode(error: unknown, code: StreamErrorCode): boolean {
  return (error as StreamError | null | undefined)?.code === code
}

/** An error made by the runtime. Tell them apart by `code`; messages may change. */
export class StreamError extends Error {
  code: StreamErrorCode

  constructor(message: string, code: StreamErrorCode, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }

  override get name(): string {
    return 'StreamError'
  }

  /** The stream was destroyed without an error of its own. */
  static STREAM_DESTROYED(message = 'Stream was destroyed'): StreamError {
    return new StreamError(message, 'STREAM_DESTROYED')
  }

  /** A stream closed before it had ended or finished. */
  static PREMATURE_CLOSE(message = 'Premature close'): StreamError {
    return new StreamError(message, 'PREMATURE_CLOSE')
  }

  /** A signal was aborted. `cause` is its reason. */
  static ABORTED(cause?: unknown): StreamError {
    return new StreamError('Stream aborted', 'ABORTED', cause === undefined ? cause : { cause })
  }

  /** An argument, an option or a chunk is of the wrong kind. */
  static BAD_ARGUMENT(message = 'Bad argument'): StreamError {
    return new StreamError(message, 'BAD_ARGUMENT')
  }

  /** A chunk was written after `end()`. */
  static WRITE_AFTER_END(message = 'Write after end'): StreamError {
    return new StreamError(message, 'WRITE_AFTER_END')
  }

  /** The input outgrew a configured limit. */
  static LIMIT_EXCEEDED(message = 'Limit exceeded'): StreamError {
    return new StreamError(message, 'LIMIT_EXCEEDED')
  }

  /** No chunk has come for too long. */
  static TIMED_OUT(message = 'Timed out'): StreamError {
    return new StreamError(message, 'TIMED_OUT')
  }

  /** True when the code of `error` is `STREAM_DESTROYED`. */
  static isStreamDestroyed(error: unknown): boolean {
    return hasCode(error, 'STREAM_DESTROYED')
  }

  /** True when the code of `error` is `PREMATURE_CLOSE`. */
  static isPrematureClose(error: unknown): boolean {
    return hasCode(error, 'PREMATURE_CLOSE')
  }

  /** True when the code of `error` is `ABORTED`. */
  static isAborted(error: unknown): boolean {
    return hasCode(error, 'ABORTED')
  }

  /** True when the code of `error` is `BAD_ARGUMENT`. */
  static isBadArgument(error: unknown): boolean {
    return hasCode(error, 'BAD_ARGUMENT')
  }
}
