import { concat, NO_BYTES } from '../support/bytes.js'
import type { Decoder } from './decoders.js'
import { newTextDecoder } from './text-decoder.js'

/**
 * Node's `TextDecoder` has room for two characters for each byte that it is given, and throws if it
 * needs more: when a piece shorter than this completes a long sequence that is invalid.
 */
const SHORTEST_PIECE = 3

const isAscii = (byte: number): boolean => byte < 0x80
const isAsciiButNoDigit = (byte: number): boolean => byte < 0x30 || (byte > 0x39 && byte < 0x80)

/** For each encoding with long sequences, the bytes that end any, and are one character after that. */
const ENDS_A_SEQUENCE: Record<string, ((byte: number) => boolean) | undefined> = {
  gb18030: isAsciiButNoDigit,
  gbk: isAsciiButNoDigit,
  'euc-jp': isAscii,
  'iso-2022-jp': (byte) => byte === 0x0a || byte === 0x0d
}

/** What is not Unicode. A strict decoder tells whether bytes are invalid, a lenient one where. */
export class LegacyDecoder implements Decoder {
  failed = false
  private readonly strict: TextDecoder | null
  private readonly lenient: TextDecoder
  /** Too few bytes to be decoded alone. */
  private held = NO_BYTES

  constructor(
    readonly encoding: string,
    fatal: boolean
  ) {
    this.strict = fatal ? newTextDecoder(encoding, { fatal }) : null
    this.lenient = newTextDecoder(encoding)
  }

  decode(chunk: Uint8Array): string {
    const bytes = this.held.length === 0 ? chunk : concat(this.held, chunk)
    const endsASequence = ENDS_A_SEQUENCE[this.encoding]
    this.held = NO_BYTES
    if (bytes.length >= SHORTEST_PIECE || !endsASequence) return this.decodePiece(bytes)

    const last = bytes[bytes.length - 1]
    if (!endsASequence(last)) {
      // A copy: the caller may reuse its buffer.
      this.held = new Uint8Array(bytes)
      return ''
    }
    // It may end a line, which must not wait. So that byte is repeated, and the copies dropped.
    const text = this.decodePiece(concat(bytes, Uint8Array.of(last, last)))
    return this.failed ? text : text.slice(0, -2)
  }

  end(): string {
    const { held } = this
    this.held = NO_BYTES
    return this.decodePiece(held, { stream: false })
  }

  private decodePiece(bytes: Uint8Array, options = { stream: true }): string {
    const text = this.lenient.decode(bytes, options)
    try {
      return this.strict?.decode(bytes, options) ?? text
    } catch {
      this.failed = true
      return text.split('\ufffd', 1)[0]
    }
  }
}
