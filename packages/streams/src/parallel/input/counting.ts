export const LF = 0x0a
const CR = 0x0d

/** The sums of a word's four bytes must each fit in a byte, and so must their total. */
const WORDS_IN_A_SUM = 63

/**
 * How many line feeds `bytes` hold. They must begin at the start of their memory. This is most of
 * what the main thread does, so it looks at four bytes at a time, with no branch.
 */
export function countLineFeeds(bytes: Uint8Array): number {
  const words = new Int32Array(bytes.buffer, 0, bytes.length >>> 2)
  let count = 0
  for (let index = 0; index < words.length; ) {
    const end = Math.min(index + WORDS_IN_A_SUM, words.length)
    let sums = 0
    for (; index < end; index++) {
      const word = words[index] ^ 0x0a0a0a0a
      // The top bit of a byte is set unless that byte is zero.
      const others = (((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) >>> 7
      sums += ~others & 0x01010101
    }
    count += Math.imul(sums, 0x01010101) >>> 24
  }
  for (let index = 4 * words.length; index < bytes.length; index++) if (bytes[index] === LF) count++
  return count
}

/** How many CRs in `bytes` have no LF after them. To `lines`, each ends a line. */
export function countLoneCrs(bytes: Uint8Array): number {
  let count = 0
  for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) {
    if (bytes[at + 1] !== LF) count++
  }
  return count
}

/** How many characters begin in `bytes`, as UTF-8. */
export function countCharacters(bytes: Uint8Array): number {
  let count = 0
  for (let index = 0; index < bytes.length; index++) if ((bytes[index] & 0xc0) !== 0x80) count++
  return count
}
