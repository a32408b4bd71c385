import { type Callback, Readable, StreamError } from '../../index.js'
import { count, mustBe, ofType } from '../support/checks.js'
import { CallBudget } from '../support/door.js'
import { Stage, type StageOptions, streamOptions } from '../support/stage.js'
import { type Decoder, decoderFor } from './decoders.js'
import { PartialLine } from './partial-line.js'
import { Slices } from './slices.js'
import {
  AfterAnyEnding,
  AfterLiteral,
  AnyEnding,
  LineFeed,
  Literal,
  type Splitter
} from './splitters.js'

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
  /** Leaves each line its ending, so that a last line without one shows. Off by default. */
  keepEnds?: boolean | null
}

/** A fault, or none. */
export type Sent = Error | null

/** The method by which a stage is told that its input begins with a later line. Any copy may call it. */
export const START_LINES_AT: unique symbol = Symbol.for('@x/streams.startLinesAt')

/** Where a block that was cut after an LF byte lies in the whole input. */
export interface LineStart {
  /** One more than the LFs before it. */
  firstLine: number
  /** How many CRs before it have no LF after them. */
  loneCrs: number
}

/** Has `stage` number its lines from `start`, if it is one that splits lines. */
export function startLinesAt(stage: object, start: LineStart): void {
  ;(stage as { [START_LINES_AT]?(start: LineStart): void })[START_LINES_AT]?.(start)
}

const DEFAULT_MAX_LENGTH = 64 * 1024 * 1024
/** What a slice counts for in the budget. */
const CALLS_PER_SLICE = 4
const BYTE_ORDER_MARK = 0xfeff

function splitterFor({ separator, keepEnds }: LinesOptions): Splitter {
  const keepsEnds = ofType(keepEnds ?? false, 'keepEnds', 'boolean')
  if (separator === null) return keepsEnds ? new AfterAnyEnding() : new AnyEnding()
  if (separator === '\n' && !keepsEnds) return new LineFeed()
  if (typeof separator === 'string' && separator !== '') {
    return keepsEnds ? new AfterLiteral(separator) : new Literal(separator)
  }
  throw mustBe('separator', 'a string that is not empty', separator)
}

function isFatal(invalid: unknown): boolean {
  if (invalid === 'fail' || invalid === 'replace') return invalid === 'fail'
  throw mustBe('invalid', "'fail' or 'replace'", invalid)
}

/** Decodes a slice of input at a time, no faster than it is read, and hands its lines to `send`. */
export abstract class LineStage<Out> extends Stage<Uint8Array | string, Out> {
  private readonly decoder: Decoder
  private readonly separator: string | null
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
  /** `send` has yet to get through its lines. */
  private sending: Promise<Sent> | null = null

  constructor(
    private readonly stageName: string,
    defaultSeparator: string | null,
    options: LinesOptions | null | undefined
  ) {
    const stream = streamOptions(options)
    const maxLength = options?.maxLength ?? DEFAULT_MAX_LENGTH
    if (maxLength !== Infinity) count(maxLength, 'maxLength')
    const decoder = decoderFor(options?.encoding ?? 'utf-8', isFatal(options?.invalid ?? 'fail'))
    const separator = options?.separator ?? defaultSeparator
    const splitter = splitterFor({ ...options, separator })
    // After the checks: a stream that was left half made would still follow its signal.
    super(stream)
    this.maxLength = maxLength
    this.decoder = decoder
    this.separator = separator
    this.splitter = splitter
  }

  /** Pushes what it makes of `lines`, which are its to keep. It stops at a fault, and returns it. */
  protected abstract send(lines: string[], firstNumber: number): Sent | Promise<Sent>

  /** Throws if this stage would give something else for a block than for the whole input. */
  [START_LINES_AT]({ firstLine, loneCrs }: LineStart): void {
    const { decoder, separator } = this
    if (/^(utf-16|iso-2022)/.test(decoder.encoding)) {
      throw mustBe("With split: 'lines', encoding", 'one that can be cut at LF', decoder.encoding)
    }
    if (separator !== null && separator !== '\n') {
      throw mustBe("With split: 'lines', separator", 'LF or not given', separator)
    }
    this.lineNumber = separator === null ? firstLine + loneCrs : firstLine
    this.isAtStart = firstLine === 1
    // After the LF before the block, the decoder takes no bytes for a byte-order mark.
    if (!this.isAtStart) decoder.decode(Uint8Array.of(0x0a))
  }

  override _transformv(chunks: unknown[], done: Callback): void {
    this.held = done
    this.inPipeline(this.work, new Slices(chunks, this.stageName))
  }

  override _read(done: Callback): void {
    const { backlog } = this
    this.backlog = null
    if (backlog !== null) this.inPipeline(this.work, backlog)
    done()
  }

  override _flush(done: Callback): void {
    this.held = done
    this.inPipeline(this.sendLast, undefined)
  }

  private sendLast(): void {
    this.splitDecoded(this.decoder.end())
    const last = this.partial.take() + this.splitter.held
    if (last.length > this.maxLength) this.fault ??= this.tooLong()
    if (last !== '' && this.fault === null) this.sendInTurn([last], this.lineNumber)
    if (this.sending === null) this.conclude()
    else this.afterSending(() => this.conclude())
  }

  override _predestroy(): void {
    this.backlog = null
    super._predestroy()
  }

  private work(slices: Slices): void {
    const { budget } = this
    while (!this.destroying && this.fault === null && !slices.isEmpty) {
      if (budget.allowance() === 0) {
        budget.nextTurn(() => this.work(slices))
        return
      }
      try {
        this.splitSlice(slices.take())
      } catch (thrown) {
        this.fault ??= thrown as Error
      }
      budget.spend(CALLS_PER_SLICE)
      if (this.sending !== null) {
        this.afterSending(() => this.mayGoOn(slices) && this.work(slices))
        return
      }
      if (!this.mayGoOn(slices)) return
    }
    this.conclude()
  }

  /** False when the rest of the input has to wait for the reader. */
  private mayGoOn(slices: Slices): boolean {
    if (this.fault !== null || slices.isEmpty || !Readable.isBackpressured(this)) return true
    this.backlog = slices
    return false
  }

  private sendInTurn(lines: string[], firstNumber: number): void {
    const sent =
      this.sending?.then((fault) => fault ?? this.send(lines, firstNumber)) ??
      this.send(lines, firstNumber)
    if (sent instanceof Promise) this.sending = sent
    else this.fault = sent
  }

  private afterSending(goOn: () => void): void {
    this.sending?.then((fault) => {
      this.sending = null
      this.fault = fault ?? this.fault
      goOn()
    })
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
    if (lines.length > 0) this.sendInTurn(lines, firstNumber)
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
