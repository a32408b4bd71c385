import { Buffer } from 'node:buffer'
import { StreamError } from '../../index.js'
import { asBytes } from '../../stages/support/bytes.js'
import type { Job } from '../messages.js'
import { asBuffer, packOwnBytes } from '../parcels.js'
import { countCharacters, countLineFeeds, countLoneCrs, LF } from './counting.js'
import { Gatherer } from './gatherer.js'

/** The marks of the encodings in which the byte of LF is also a part of other characters. */
const WIDE_MARKS: ReadonlyArray<[encoding: string, mark: number[]]> = [
  ['UTF-32', [0xff, 0xfe, 0, 0]],
  ['UTF-32', [0, 0, 0xfe, 0xff]],
  ['UTF-16', [0xff, 0xfe]],
  ['UTF-16', [0xfe, 0xff]]
]
const MAX_BYTES_IN_A_CHARACTER = 4
/** The most that is copied at a time, so that an overlong line is noticed before all of it is. */
const MAX_PIECE = 1024 * 1024
const ENDS_IN_HALF_A_PAIR = /[\ud800-\udbff]$/

function refuseWideEncodings(head: Uint8Array): void {
  const found = WIDE_MARKS.find(([, mark]) => mark.every((byte, index) => head[index] === byte))
  if (found === undefined) return
  throw StreamError.BAD_ARGUMENT(
    `The input is ${found[0]}, which split: 'lines' cannot cut at an LF byte: ` +
      'convert it to UTF-8, or put lines() before parallel and leave split out'
  )
}

/** Makes blocks of the bytes of whole lines. It copies them, into memory that a thread can take. */
export class LineGatherer extends Gatherer {
  /** The whole lines, and after them the start of the next. */
  private memory = Buffer.allocUnsafeSlow(0)
  private length = 0
  /** What is left of the chunk that is being added. */
  private rest: Buffer | null = null
  /** The end of a string, if that is the first half of a character. */
  private halfPair = ''
  /** The length of the unfinished line, at least. */
  private lineLength = 0
  private firstLine = 1
  private loneCrs = 0

  constructor(private readonly maxLength: number) {
    super()
  }

  override end(): void {
    this.unlessFaulty(() => {
      this.append(Buffer.from(this.halfPair))
      this.markWhole(this.length)
    })
  }

  take(): Job {
    const { memory, weight, length, firstLine, loneCrs } = this
    const lines = memory.subarray(0, weight)
    this.memory = Buffer.allocUnsafeSlow(length - weight)
    this.memory.set(memory.subarray(weight, length))
    this.length -= weight
    this.weight = 0
    this.firstLine += countLineFeeds(lines)
    this.loneCrs += countLoneCrs(lines)
    return { kind: 'job', input: packOwnBytes(lines), firstLine, loneCrs }
  }

  protected add(chunk: unknown, limit: number): boolean {
    const bytes = this.rest ?? this.bytesOf(chunk)
    const near = bytes.subarray(0, MAX_PIECE)
    const end = near.indexOf(LF, Math.max(Math.min(limit - this.length - 1, MAX_PIECE), 0)) + 1
    const piece = end > 0 ? near.subarray(0, end) : near
    this.rest = piece.length < bytes.length ? (bytes.subarray(piece.length) as Buffer) : null
    this.append(piece)
    return this.rest === null
  }

  private bytesOf(chunk: unknown): Buffer {
    const { halfPair } = this
    let bytes: Buffer
    if (typeof chunk === 'string') {
      const text = halfPair + chunk
      this.halfPair = ENDS_IN_HALF_A_PAIR.test(text.slice(-1)) ? text.slice(-1) : ''
      bytes = Buffer.from(text.slice(0, text.length - this.halfPair.length))
    } else {
      bytes = asBuffer(asBytes(chunk, "parallel with split: 'lines'"))
      this.halfPair = ''
      if (halfPair !== '') this.append(Buffer.from(halfPair))
    }
    this.bytesSeen += bytes.length
    return bytes
  }

  private append(piece: Uint8Array): void {
    const start = this.length
    this.length += piece.length
    if (this.length > this.memory.length) {
      const larger = Buffer.allocUnsafeSlow(Math.max(this.length, 2 * this.memory.length))
      larger.set(this.memory.subarray(0, start))
      this.memory = larger
    }
    this.memory.set(piece, start)

    const whole = piece.lastIndexOf(LF) + 1
    if (whole > 0) this.markWhole(start + whole)
    this.lineLength += countCharacters(piece.subarray(whole))
    const least = Math.max(this.lineLength, (this.length - this.weight) / MAX_BYTES_IN_A_CHARACTER)
    // A byte-order mark and a CR are no part of the line.
    if (least > this.maxLength + 2) throw this.tooLong()
  }

  private markWhole(length: number): void {
    if (this.firstLine === 1) refuseWideEncodings(this.memory.subarray(0, length))
    this.weight = length
    this.lineLength = 0
  }

  private tooLong(): Error {
    const line = this.firstLine + countLineFeeds(this.memory.subarray(0, this.weight))
    return StreamError.LIMIT_EXCEEDED(
      `Line ${line} is longer than maxLength, ${this.maxLength} characters`
    )
  }
}
