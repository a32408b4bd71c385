import { canonicalName, nativeBuffer } from './encodings.js'

/** Turns bytes into text, and holds back the start of a character until the rest has come. */
export class ChunkDecoder {
  readonly encoding: string
  private held: Uint8Array | null

  constructor(encoding: string, previous: ChunkDecoder | null) {
    this.encoding = canonicalName(encoding)
    this.held = previous?.held ?? null
  }

  /** The text of the next chunk; `null` while no character is whole. Other chunks pass through. */
  decode(chunk: unknown): unknown {
    if (typeof chunk === 'string') return this.flush() + chunk
    if (!ArrayBuffer.isView(chunk)) return chunk

    let bytes = asBytes(chunk)
    if (this.held) {
      const joined = new Uint8Array(this.held.length + bytes.length)
      joined.set(this.held)
      joined.set(bytes, this.held.length)
      bytes = joined
    }
    const whole = bytes.length - unfinishedBytes(bytes, this.encoding)
    // A copy: the caller may reuse its buffer.
    this.held = whole < bytes.length ? bytes.slice(whole) : null
    return whole === 0 && this.held ? null : toText(bytes.subarray(0, whole), this.encoding)
  }

  /** The text of a chunk that is put back, and so is no part of what is held. */
  decodeAlone(chunk: unknown): unknown {
    return ArrayBuffer.isView(chunk) ? toText(asBytes(chunk), this.encoding) : chunk
  }

  /** The text of what is held: U+FFFD for a character that was cut off. */
  flush(): string {
    const { held, encoding } = this
    this.held = null
    if (!held) return ''
    return encoding === 'utf16le' ? '\ufffd' : toText(held, encoding)
  }
}

function asBytes(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength)
}

/** How many bytes at the end belong to a character, or a base64 group, that is not whole. */
function unfinishedBytes(bytes: Uint8Array, encoding: string): number {
  const { length } = bytes
  if (encoding.startsWith('base64')) return length % 3
  if (encoding === 'utf16le') {
    const odd = length % 2
    const endsInHighSurrogate = (bytes[length - odd - 1] & 0xfc) === 0xd8
    return endsInHighSurrogate ? odd + 2 : odd
  }
  if (encoding === 'utf8') {
    for (let back = 1; back <= 3; back++) {
      // The leading ones of a first byte count the bytes of its character; later bytes have one.
      const size = Math.clz32(~(bytes[length - back] << 24))
      if (size !== 1) return size > back ? back : 0
    }
  }
  return 0
}

function toText(bytes: Uint8Array, encoding: string): string {
  const native = nativeBuffer()?.from(bytes.buffer, bytes.byteOffset, bytes.length)
  if (native) return native.toString(encoding)
  if (encoding.startsWith('utf')) {
    const label = encoding === 'utf8' ? encoding : 'utf-16le'
    return new TextDecoder(label, { ignoreBOM: true }).decode(bytes)
  }

  let text = ''
  for (const byte of bytes) {
    text +=
      encoding === 'hex'
        ? byte.toString(16).padStart(2, '0')
        : String.fromCharCode(encoding === 'ascii' ? byte & 0x7f : byte)
  }
  if (encoding === 'base64') return btoa(text)
  if (encoding !== 'base64url') return text
  return btoa(text).replace(/\+/g, '-').replace(/\//g, '_').replace(/=/g, '')
}
