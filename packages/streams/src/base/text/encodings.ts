import { badArgument } from '../arguments.js'

/** The text encodings of Node's `Buffer`. */
export type Encoding =
  | 'utf8'
  | 'utf-8'
  | 'utf16le'
  | 'utf-16le'
  | 'ucs2'
  | 'ucs-2'
  | 'latin1'
  | 'binary'
  | 'ascii'
  | 'base64'
  | 'base64url'
  | 'hex'

interface BufferClass {
  allocUnsafe(size: number): Uint8Array
  from(text: string, encoding: string): Uint8Array
  from(
    memory: ArrayBufferLike,
    offset: number,
    length: number
  ): { toString(encoding: string): string }
}

/** `Buffer`, where there is one. Read off the global object, so that no bundler adds a polyfill. */
export function nativeBuffer(): BufferClass | undefined {
  return (globalThis as { Buffer?: BufferClass }).Buffer
}

/** The one name for `encoding` that the encoder and the decoder use. */
export function canonicalName(encoding: unknown): string {
  const name = String(encoding).toLowerCase().replace('-', '')
  if (name === 'ucs2') return 'utf16le'
  if (name === 'binary') return 'latin1'
  if (/^(utf8|utf16le|latin1|ascii|base64(url)?|hex)$/.test(name)) return name
  throw badArgument('encoding', 'a known encoding', encoding)
}
