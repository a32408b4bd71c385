/** A string that is built with `+` keeps some 50 bytes for each piece, until it is copied. */
const MAX_LOOSE_PIECES = 256

/** The start of a line whose end has not come. Its memory follows its length, not its pieces. */
export class PartialLine {
  private packed = ''
  private loose = ''
  private loosePieces = 0

  get length(): number {
    return this.packed.length + this.loose.length
  }

  add(piece: string): void {
    if (piece === '') return
    if (++this.loosePieces < MAX_LOOSE_PIECES) {
      this.loose += piece
      return
    }
    // `join` makes the copy.
    this.packed += [this.loose, piece].join('')
    this.loose = ''
    this.loosePieces = 0
  }

  /** The text so far. The next piece begins another line. */
  take(): string {
    const text = this.packed + this.loose
    this.packed = this.loose = ''
    this.loosePieces = 0
    return text
  }
}
