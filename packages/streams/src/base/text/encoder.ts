import { canonicalName, nativeBuffer } from './encodings.js'

/** The bytes that a string in `encoding` stands for. UTF-8 and other chunks stay as they are. */
export function encode(chunk: unknown, encoding: unknown): unknown {
  if (typeof chunk !== 'string' || !encoding) return chunk
  const name = canonicalName(encoding)
  if (name === 'utf8') return chunk
  return nativeBuffer()?.from(chunk, name) ?? encodePortably(chunk, name)
}

function encodePortably(text: string, name: string): Uint8Array {
  if (name === 'hex') {
    return Uint8Array.from(text.match(/[\da-f]{2}/giy) ?? [], (pair) => parseInt(pair, 16))
  }
  if (name.startsWith('base64')) text = atob(text.replace(/-/g, '+').replace(/_/g, '/'))
  const units = name === 'utf16le' ? Uint16Array : Uint8Array
  return new Uint8Array(new units(text.length).map((_, i) => text.charCodeAt(i)).buffer)
}
