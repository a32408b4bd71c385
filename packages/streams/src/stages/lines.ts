import { type Callback, StreamError, type Transform } from '../index.js'
import { asBytes } from './support/bytes.js'
import { count } from './support/checks.js'
import { CuttingStage, type StageOptions, streamOptions } from './support/stage.js'
import { type StrictDecoder, strictDecoder } from './support/strict-decoder.js'

/** The options of `lines`. */
export interface LinesOptions extends StageOptions {
  /** The greatest `length` of a line: 64 Mi by default. A longer one is `LIMIT_EXCEEDED`. */
  maxLength?: number | null
  /** The encoding of bytes, such as `latin1` or `shift_jis`: UTF-8, or as marked, by default. */
  encoding?: string | null
}

const DEFAULT_MAX_LENGTH = 64 * 1024 * 1024
/** How much of a chunk is split before the stage looks whether its reader keeps up. */
const SLICE = 64 * 1024
const LF = 0x0a
const BYTE_ORDER_MARK = 0xfeff

class Lines extends CuttingStage<Uint8Array | string, string> {
  private input: Uint8Array | string = ''
  private offset = 0
  /** The start of a line whose end has not come. It is never searched again. */
  private partial = ''
  private lineNumber = 1
  /** Dropped if the next text begins with it: the mark at first, later the LF after a CR. */
  private skippable = BYTE_ORDER_MARK
  /** Reported when the lines before it have been read. */
  private fault: Error | null = null

  constructor(
    private readonly decoder: StrictDecoder,
    private readonly maxLength: number,
    options: StageOptions
  ) {
    super(options)
  }

  protected load(chunk: Uint8Array | string): void {
    this.offset = 0
    this.input = typeof chunk === 'string' ? chunk : asBytes(chunk, 'lines')
    if (typeof chunk === 'string') this.splitDecoded(this.decoder.end())
  }

  protected cut(): boolean {
    const { input, offset, fault } = this
    if (fault) return this.reportFault(fault)

    this.offset += SLICE
    if (typeof input === 'string') {
      this.split(input.slice(offset, offset + SLICE))
    } else {
      const slice = input.length > SLICE ? input.subarray(offset, offset + SLICE) : input
      this.splitDecoded(this.decoder.decode(slice))
    }
    if (this.fault) return this.reportFault(this.fault)
    if (this.offset < input.length) return true
    this.input = ''
    return false
  }

  override _flush(done: Callback): void {
    this.held = done
    this.splitDecoded(this.decoder.end())
    if (this.fault) {
      this.reportFault(this.fault)
      return
    }
    if (this.partial !== '') this.push(this.partial)
    this.release()
  }

  private splitDecoded(text: string): void {
    this.split(text)
    if (!this.decoder.failed) return
    this.fault ??= StreamError.BAD_ARGUMENT(
      `Line ${this.lineNumber} is not valid ${this.decoder.encoding}: ` +
        'name the encoding of the input with the encoding option'
    )
  }

  private split(text: string): void {
    if (text === '') return
    const { maxLength } = this
    let { partial } = this
    let start = text.charCodeAt(0) === this.skippable ? 1 : 0
    this.skippable = -1

    // Each of the two searches passes over the text once.
    let lf = text.indexOf('\n', start)
    let cr = text.indexOf('\r', start)
    while (lf !== -1 || cr !== -1) {
      const endsInCr = cr !== -1 && (lf === -1 || cr < lf)
      const end = endsInCr ? cr : lf
      if (partial.length + end - start > maxLength) break
      this.push(partial + text.slice(start, end))
      this.lineNumber++
      partial = ''
      start = end + 1
      if (endsInCr) {
        if (start === text.length) this.skippable = LF
        else if (start === lf) start++
        cr = text.indexOf('\r', start)
      }
      if (lf !== -1 && lf < start) lf = text.indexOf('\n', start)
    }

    if (partial.length + text.length - start <= maxLength) {
      this.partial = partial + text.slice(start)
    } else {
      this.partial = ''
      this.fault = StreamError.LIMIT_EXCEEDED(
        `Line ${this.lineNumber} is longer than maxLength, ${maxLength} characters`
      )
    }
  }

  /** Fails the stream as soon as its reader, if it has one, has taken the lines that are queued. */
  private reportFault(fault: Error): true {
    const hasReader = this.readableFlowing !== null || this.listenerCount('readable') > 0
    if (this.readableLength === 0 || !hasReader) {
      this.destroy(fault)
    } else {
      // A push that is dropped earns one more `_read`, and this mark delays it until the queue is empty.
      this._readableState.highWaterMark = 1
      this._readableState.map = (): null => null
      this.push('')
    }
    return true
  }
}

/**
 * Splits bytes or text into lines, without their endings: LF, CRLF or CR. Bytes are UTF-8, or
 * UTF-16 if they begin with its mark; the mark is dropped. Invalid bytes and overlong lines fail
 * the stream with their line number.
 *
 * @example
 * ```ts
 * import { pipelinePromise } from '@x/streams'
 * import { collect, lines } from '@x/streams/stages'
 *
 * const found = await pipelinePromise(['one\r', '\ntw', 'o\nthree'], lines(), collect)
 * console.log(found) // ['one', 'two', 'three']
 * ```
 */
export function lines(options?: LinesOptions | null): Transform<Uint8Array | string, string> {
  const maxLength = options?.maxLength ?? DEFAULT_MAX_LENGTH
  return new Lines(
    strictDecoder(options?.encoding ?? 'utf-8'),
    maxLength === Infinity ? maxLength : count(maxLength, 'maxLength'),
    streamOptions(options)
  )
}
