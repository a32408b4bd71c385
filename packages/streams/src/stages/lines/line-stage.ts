import { type Callback, Readable, StreamError } from '../../index.js'
import { CallBudget } from '../../schedule/calls.js'
import { count, mustBe } from '../support/checks.js'
import { Stage, type StageOptions, streamOptions } from '../support/stage.js'
import { type Decoder, decoderFor } from './decoders.js'
import { PartialLine } from './partial-line.js'
import { Slices } from './slices.js'
import { AnyEnding, LineFeed, Literal, type Splitter } from './splitters.js'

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
/** What a slice counts for in the budget. */
const CALLS_PER_SLICE = 4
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

/** Decodes a slice of input at a time, no faster than it is read, and hands its lines to `send`. */
export abstract class LineStage<Out> extends Stage<Uint8Array | string, Out> {
  private readonly decoder: Decoder
  private readonly splitter: Splitter
  private readonly maxLength: number
  private readonly budget = new CallBudget()
  private readonly partial = new PartialLine()
  /** What is left of the input, while it waits for the reader to make room. */
  private backlog: Slices | null = null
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
    const stream = streamOptions(options)
    const maxLength = options?.maxLength ?? DEFAULT_MAX_LENGTH
    if (maxLength !== Infinity) count(maxLength, 'maxLength')
    const decoder = decoderFor(options?.encoding ?? 'utf-8', isFatal(options?.invalid ?? 'fail'))
    const splitter = splitterFor(options?.separator ?? defaultSeparator)
    // After the checks: a stream that was left half made would still follow its signal.
    super(stream)
    this.maxLength = maxLength
    this.decoder = decoder
    this.splitter = splitter
  }

  /** Pushes what it makes of `lines`, which are its to keep. It stops at a fault, and returns it. */
  protected abstract send(lines: string[], firstNumber: number): Error | null

  override _transformv(chunks: unknown[], done: Callback): void {
    this.held = done
    this.work(new Slices(chunks, this.stageName))
  }

  override _read(done: Callback): void {
    const { backlog } = this
    this.backlog = null
    if (backlog !== null) this.work(backlog)
    done()
  }

  override _flush(done: Callback): void {
    this.held = done
    this.splitDecoded(this.decoder.end())
    const last = this.partial.take() + this.splitter.held
    if (last.length > this.maxLength) this.fault ??= this.tooLong()
    if (last !== '') this.fault ??= this.send([last], this.lineNumber)
    this.conclude()
  }

  override _predestroy(): void {
    this.backlog = null
    super._predestroy()
  }

  private work(slices: Slices): void {
    while (!this.destroying) {
      if (this.budget.allowance() === 0) {
        this.budget.nextTurn(() => this.work(slices))
        return
      }
      try {
        this.splitSlice(slices.take())
      } catch (thrown) {
        this.fault ??= thrown as Error
      }
      this.budget.spend(CALLS_PER_SLICE)
      if (this.fault !== null || slices.isEmpty) break
      if (Readable.isBackpressured(this)) {
        this.backlog = slices
        return
      }
    }
    this.conclude()
  }

  private conclude(): void {
    if (this.fault === null) this.release()
    else this.failAfterDelivery(this.fault)
  }

  private splitSlice(slice: Uint8Array | string): void {
    const isText = typeof slice === 'string'
    // Text cannot complete a character that bytes have begun.
    this.splitDecoded(isText ? this.decoder.end() : this.decoder.decode(slice))
    if (isText && this.fault === null) this.split(slice)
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
}
