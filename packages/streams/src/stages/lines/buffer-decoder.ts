import { mustBe } from '../support/checks.js'

interface BufferClass {
  from(memory: ArrayBufferLike, offset: number, length: number): { toString(): string }
  byteLength(text: string): number
}

const REPLACEMENT = '\ufffd'

/** Stands in for `TextDecoder` on Bare, which has only `Buffer`. It knows UTF-8 alone. */
export class BufferDecoder {
  readonly encoding = 'utf-8'

  constructor(
    label: unknown,
    private readonly fatal: boolean
  ) {
    if (typeof label !== 'string' || !/^utf-?8$/i.test(label)) {
      throw mustBe('The encoding', 'utf-8 where there is no TextDecoder', label)
    }
  }

  /** If fatal, it throws at invalid bytes, and with `stream` leaves out a cut-off last character. */
  decode(bytes: Uint8Array, options?: { stream: boolean }): string {
    const { Buffer } = globalThis as unknown as { Buffer: BufferClass }
    const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()
    if (!this.fatal) return text

    // `Buffer` puts U+FFFD for invalid bytes, but the input may also spell that character out.
    let offset = 0
    let from = 0
    for (let at = text.indexOf(REPLACEMENT); at >= 0; at = text.indexOf(REPLACEMENT, at + 1)) {
      offset += Buffer.byteLength(text.slice(from, at))
      from = at
      if (bytes[offset] === 0xef && bytes[offset + 1] === 0xbf && bytes[offset + 2] === 0xbd)
        continue
      if (options?.stream && at === text.length - 1) return text.slice(0, at)
      throw new TypeError('The bytes are not valid UTF-8')
    }
    return text
  }
}
