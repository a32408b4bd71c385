/**
 * What the first bytes of a log tell about it. What `isText` is read as UTF-8, unless it begins
 * with the whole signature of bzip2, or is UTF-16 in one script.
 */
import { brotliDecompressSync, constants } from 'node:zlib'

/** How other kinds of file begin, with each byte as one character. */
const SIGNATURES: Array<[start: string, kind: string]> = [
  ['\xfd7zXZ\0', 'xz'],
  ['\x5d\0\0', 'lzma'],
  ['\x28\xb5\x2f\xfd', 'zstd'],
  ['\x50\x2a\x4d\x18', 'zstd'],
  ['\x04\x22\x4d\x18', 'lz4'],
  ['\x02\x21\x4c\x18', 'lz4'],
  ['\x89LZO', 'lzop'],
  ['LZIP\x01', 'lzip'],
  ['\x1f\x9d', 'compress'],
  ['\x78\x9c', 'zlib'],
  ['\x78\xda', 'zlib'],
  ['PK\x03\x04', 'zip'],
  ['7z\xbc\xaf', '7z'],
  ['Rar!\x1a', 'rar']
]

const USUAL_CONTROLS = Buffer.from('\b\t\n\v\f\r\x1b')

export const isGzip = (head: Buffer): boolean => head[0] === 0x1f && head[1] === 0x8b

/** True for valid UTF-8 in which the control bytes that no log needs are stray: one, or one in eight. */
function isText(bytes: Buffer): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true })
  } catch {
    return false
  }
  const stray = bytes.filter((byte) => byte < 0x20 && !USUAL_CONTROLS.includes(byte)).length
  return stray <= Math.max(1, bytes.length / 8)
}

/** Brotli has no signature, and `.br` also ends the names of hosts in Brazil. */
function isBrotli(head: Buffer, name: string): boolean {
  if (!name.endsWith('.br')) return false
  try {
    brotliDecompressSync(head, {
      finishFlush: constants.BROTLI_OPERATION_FLUSH,
      maxOutputLength: 1
    })
    return true
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE'
  }
}

/** Throws for a file that is packed in a way that we cannot undo. */
export function refusePacked(head: Buffer, name: string): void {
  const start = head.toString('latin1', 0, 512)
  // Ten bytes of signature are no guess.
  const isBzip2 = /^BZh\d(1AY&SY|.rE8P)/.test(start)
  // An archive may hold text as it is, after a short header.
  if (!isBzip2 && [32, 512].every((size) => isText(head.subarray(0, size)))) return
  let kind = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1]
  if (isBzip2) kind = 'bzip2'
  if (isBrotli(head, name)) kind ??= 'brotli'
  const mend = 'unpack it first, into a file or a pipe'
  if (kind) throw new Error(`it is compressed with ${kind}, and only gzip is read: ${mend}`)
  if (/^ustar(\0| {2}\0)/.test(start.slice(257))) throw new Error(`it is a tar archive: ${mend}`)
}

function decode(bytes: Buffer, encoding: string): string {
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes, { stream: true })
}

/** Kana or Devanagari in UTF-16 is valid UTF-8 too, but every other byte is the same one. */
function isOneScript(text: string): boolean {
  const letters = [...text.replace(/[ \r\n]/g, '')]
  return letters.length > 4 && new Set(letters.map((each) => each.charCodeAt(0) >> 8)).size === 1
}

/** UTF-16 often passes for valid UTF-8, so it takes a look. Throws if the look leaves doubt. */
export function guessEncoding(head: Buffer): string {
  const sample = head.subarray(0, 4096)
  const isPlain = isText(sample)
  for (const [encoding, swapped] of [
    ['utf-16le', 'utf-16be'],
    ['utf-16be', 'utf-16le']
  ]) {
    const text = decode(sample, encoding)
    if (isPlain && !isOneScript(text)) continue
    // From Latin to Arabic, every other byte is a control code that no other text is full of.
    const alphabetic = text.match(/[^\0\u0900-\uffff]/g)?.length ?? 0
    if (text.startsWith('\ufeff') || alphabetic > text.length / 2) return encoding
    if (/^\0?([^\0]\0){3}/.test(text)) throw new Error('it looks like UTF-32: save it as UTF-8')

    // Other scripts show only in the zero bytes of their blanks, which all lie on one side.
    const isSound = /[ \r\n]/.test(text) && !/[\0\ufffd]/.test(text)
    const hasStrayZeros = /[ -~]/.test(decode(sample, swapped))
    if (isSound && (!hasStrayZeros || decode(sample, 'utf-8').includes('\ufffd'))) {
      throw new Error(`it looks like UTF-16: say so with --encoding ${encoding}, or name another`)
    }
  }
  return 'utf-8'
}

/** A byte-order mark of UTF-16 or UTF-32 counts for more than the name. */
export function isUtf8(head: Buffer, encoding: string): boolean {
  return /^utf-?8$/i.test(encoding) && !head.subarray(0, 4).some((byte) => byte >= 0xfe)
}

/** True when `bytes` hold a line feed. In UTF-16, that byte is also a half of other characters. */
export function hasLineFeed(bytes: Buffer, encoding: string): boolean {
  if (!/^(utf-?16|ucs)/i.test(encoding)) return bytes.includes('\n')
  return decode(bytes, /be$/i.test(encoding) ? 'utf-16be' : 'utf-16le').includes('\n')
}
