import { type Callback, StreamError } from '../../index.js'
import { asBytes } from './bytes.js'
import { count, mustBe } from './checks.js'
import { type Decoder, decoderFor } from './decoders.js'
import { PartialLine } from './partial-line.js'
import { AnyEnding, LineFeed, Literal, type Splitter } from './splitters.js'
import { CuttingStage, type StageOptions, streamOptions } from './stage.js'

/** The options of `lines`. */
export interface LinesOptions extends StageOptions {
  /** The greatest `length` of a line: 64 Mi by default. A longer one is `LIMIT_EXCEEDED`. */
  maxLength?: number | null
  /** The encoding of bytes, such as `latin1` or `shift_jis`: UTF-8, or as marked, by default. */
  encoding?: string | null
  /** Whether bytes that are invalid in the encoding `fail` the stream, the default, or become U+FFFD. */
  invalid?: 'fail' | 'replace' | null
  /** The one string that ends a line. A CR right before `'\n'` is dropped with it. */
  separator?: string | null
}

const DEFAULT_MAX_LENGTH = 64 * 1024 * 1024
/** How much of a chunk is split before the stage looks whether its reader keeps up. */
const SLICE = 64 * 1024
const BYTE_ORDER_MARK = 0xfeff

function splitterFor(separator: unknown): Splitter {
  if (separator === null) return new AnyEnding()
  if (separator === '\n') return new LineFeed()
  if (typeof separator === 'string' && separator !== '') return new Literal(separator)
  throw mustBe('separator', 'a string that is not empty', separator)
}

function isFatal(invalid: unknown): boolean {
  if (invalid === 'fail' || invalid === 'replace') return invalid === 'fail'
  throw mustBe('invalid', "'fail' or 'replace'", invalid)
}

/** Decodes its input a slice at a time, and hands the lines of each slice to `send`. */
export abstract class LineStage<Out> extends CuttingStage<Uint8Array | string, Out> {
  private readonly decoder: Decoder
  private readonly splitter: Splitter
  private readonly maxLength: number
  private readonly partial = new PartialLine()
  private input: Uint8Array | string = ''
  private offset = 0
  private isAtStart = true
  /** The number of the first line that has not been sent. */
  private lineNumber = 1
  /** The first one found. Nothing after it is sent. */
  private fault: Error | null = null

  constructor(
    private readonly stageName: string,
    defaultSeparator: string | null,
    options: LinesOptions | null | undefined
  ) {
    super(streamOptions(options))
    const maxLength = options?.maxLength ?? DEFAULT_MAX_LENGTH
    this.maxLength = maxLength === Infinity ? maxLength : count(maxLength, 'maxLength')
    this.decoder = decoderFor(options?.encoding ?? 'utf-8', isFatal(options?.invalid ?? 'fail'))
    this.splitter = splitterFor(options?.separator ?? defaultSeparator)
  }

  /** Pushes what it makes of `lines`, which are its to keep. It stops at a fault, and returns it. */
  protected abstract send(lines: string[], firstNumber: number): Error | null

  protected load(chunk: Uint8Array | string): void {
    this.offset = 0
    this.input = typeof chunk === 'string' ? chunk : asBytes(chunk, this.stageName)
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
    const last = this.partial.take() + this.splitter.held
    if (last.length > this.maxLength) this.fault ??= this.tooLong()
    if (last !== '') this.fault ??= this.send([last], this.lineNumber)
    if (this.fault) this.reportFault(this.fault)
    else this.release()
  }

  private splitDecoded(text: string): void {
    this.split(text)
    if (!this.decoder.failed) return
    this.fault ??= StreamError.BAD_ARGUMENT(
      `Line ${this.lineNumber} is not valid ${this.decoder.encoding}: name the encoding of the ` +
        "input with the encoding option, or get past stray bytes with invalid: 'replace'"
    )
  }

  private split(decoded: string): void {
    const text = this.isAtStart ? this.dropMark(decoded) : decoded
    if (text === '') return
    const { partial, splitter, maxLength } = this
    const mayBeTooLong = partial.length + splitter.held.length + text.length > maxLength
    const lines = splitter.split(text)
    const rest = lines.pop() as string
    if (lines.length > 0) lines[0] = partial.take() + lines[0]
    partial.add(rest)

    const long = mayBeTooLong ? lines.findIndex((line) => line.length > maxLength) : -1
    if (long >= 0) lines.length = long
    const firstNumber = this.lineNumber
    this.lineNumber += lines.length
    if (lines.length > 0) this.fault = this.send(lines, firstNumber)
    if (long >= 0 || partial.length > maxLength) this.fault ??= this.tooLong()
  }

  private dropMark(text: string): string {
    this.isAtStart = text === ''
    return text.charCodeAt(0) === BYTE_ORDER_MARK ? text.slice(1) : text
  }

  private tooLong(): Error {
    return StreamError.LIMIT_EXCEEDED(
      `Line ${this.lineNumber} is longer than maxLength, ${this.maxLength} characters`
    )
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
      this.push('' as Out)
    }
    return true
  }
}
