/**
 * Decoders for `lines`. A fatal one stops at the first invalid byte, and still gives the text
 * before it. Any other puts U+FFFD in its place.
 */

import { concat, NO_BYTES } from '../support/bytes.js'
import { mustBe } from '../support/checks.js'
import { BufferDecoder } from './buffer-decoder.js'
import { LegacyDecoder } from './legacy-decoder.js'
import { newTextDecoder, textDecoderClass } from './text-decoder.js'

export interface Decoder {
  readonly encoding: string
  /** True once invalid bytes were met. The last text returned is what came before them. */
  readonly failed: boolean
  /** The text of the whole characters so far. The start of another is kept for the next call. */
  decode(bytes: Uint8Array): string
  /** No more bytes follow: fails if a character is cut off. */
  end(): string
}

const STREAM = { stream: true }
const NOT_ASCII = /[\x80-\xff]/g

/** Longest first: the mark of UTF-32LE begins with that of UTF-16LE. */
const MARKS: ReadonlyArray<[encoding: string, mark: number[]]> = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]]
]

/**
 * UTF-8 and UTF-16. It finds the ends of characters itself, because a `TextDecoder` is several
 * times as fast when it need not keep state.
 */
class UnicodeDecoder implements Decoder {
  failed = false
  private decoder: TextDecoder | BufferDecoder | null = null
  private held = NO_BYTES

  constructor(
    public encoding: string,
    private readonly fatal: boolean
  ) {}

  decode(chunk: Uint8Array): string {
    const bytes = this.held.length === 0 ? chunk : concat(this.held, chunk)
    const isKnown = this.decoder !== null || this.readMark(bytes, false)
    const whole = isKnown ? bytes.length - this.unfinished(bytes) : 0
    if (whole === bytes.length) {
      this.held = NO_BYTES
      return this.decodeWhole(bytes)
    }
    // A copy: the caller may reuse its buffer.
    this.held = new Uint8Array(bytes.subarray(whole))
    return this.decodeWhole(bytes.subarray(0, whole))
  }

  end(): string {
    const { held } = this
    if (held.length === 0) return ''
    this.held = NO_BYTES
    if (this.decoder === null) this.readMark(held, true)
    return this.decodeWhole(held)
  }

  /** Lets a byte-order mark choose the encoding. False while more bytes could complete one. */
  private readMark(bytes: Uint8Array, isAll: boolean): boolean {
    for (const [encoding, mark] of MARKS) {
      if (!mark.every((byte, index) => index >= bytes.length || bytes[index] === byte)) continue
      if (bytes.length >= mark.length) {
        this.encoding = encoding
        break
      }
      if (!isAll) return false
    }
    if (this.encoding === 'utf-32') {
      throw mustBe('The encoding of the input', 'one that TextDecoder knows', this.encoding)
    }
    this.decoder = this.newDecoder()
    return true
  }

  private newDecoder(): TextDecoder | BufferDecoder {
    const { encoding, fatal } = this
    if (!textDecoderClass()) return new BufferDecoder(encoding, fatal)
    return newTextDecoder(encoding, { fatal, ignoreBOM: true })
  }

  /** How many bytes at the end begin a character that is not whole. */
  private unfinished(bytes: Uint8Array): number {
    const { length } = bytes
    if (this.encoding !== 'utf-8') {
      const odd = length % 2
      const high = length - odd - (this.encoding === 'utf-16le' ? 1 : 2)
      return high >= 0 && (bytes[high] & 0xfc) === 0xd8 ? odd + 2 : odd
    }
    if (length === 0 || bytes[length - 1] < 0x80) return 0
    if (bytes[length - 1] >= 0xc0) return 1
    if (bytes[length - 2] >= 0xe0) return 2
    return bytes[length - 3] >= 0xf0 && bytes[length - 2] >= 0x80 ? 3 : 0
  }

  private decodeWhole(bytes: Uint8Array): string {
    try {
      return this.decoder?.decode(bytes) ?? ''
    } catch {
      this.failed = true
      return this.validStart(bytes)
    }
  }

  /** The text of the longest start of `bytes` that is valid, found by halving. */
  private validStart(bytes: Uint8Array): string {
    let text = ''
    for (let valid = 0, invalid = bytes.length + 1; invalid - valid > 1; ) {
      const middle = (valid + invalid) >>> 1
      try {
        text = this.newDecoder().decode(bytes.subarray(0, middle), STREAM)
        valid = middle
      } catch {
        invalid = middle
      }
    }
    return text
  }
}

/** `latin1` and `ascii` as `setEncoding` means them. To a `TextDecoder`, both are windows-1252. */
class CodePointDecoder implements Decoder {
  failed = false
  private readonly widened = newTextDecoder('utf-16le')

  constructor(
    readonly encoding: string,
    private readonly fatal: boolean
  ) {}

  decode(bytes: Uint8Array): string {
    const text = this.widened.decode(new Uint16Array(bytes))
    if (this.encoding !== 'ascii') return text
    if (!this.fatal) return text.replace(NOT_ASCII, '\ufffd')
    const invalid = text.search(NOT_ASCII)
    this.failed = invalid >= 0
    return this.failed ? text.slice(0, invalid) : text
  }

  end(): string {
    return ''
  }
}

/** A decoder for one of Node's names of a text encoding, or for any label of `TextDecoder`. */
export function decoderFor(label: unknown, fatal: boolean): Decoder {
  const name = typeof label === 'string' ? label.toLowerCase() : ''
  if (!textDecoderClass())
    return new UnicodeDecoder(new BufferDecoder(label, fatal).encoding, fatal)
  if (/^(latin1|binary|ascii)$/.test(name)) return new CodePointDecoder(name, fatal)
  let encoding: string
  try {
    encoding = newTextDecoder(name.replace(/^(utf|ucs)(?=\d)/, '$1-')).encoding
  } catch {
    throw mustBe('encoding', 'the name of a text encoding', label)
  }
  return encoding.startsWith('utf')
    ? new UnicodeDecoder(encoding, fatal)
    : new LegacyDecoder(encoding, fatal)
}
