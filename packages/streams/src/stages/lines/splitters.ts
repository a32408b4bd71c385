/** Finds the ends of lines in text that comes in pieces. */

export interface Splitter {
  /**
   * What lies around the line ends in `text`, which is not empty. The first part goes on with the
   * line before, and the last has no end yet.
   */
  split(text: string): string[]
  /** The end of the text so far, which is in no part because a separator may begin with it. */
  readonly held: string
}

const LF = 0x0a
const CR = 0x0d
/** From this length on, V8's `split` is quicker than a loop: it costs much to call, and little to run. */
const WORTH_A_SPLIT = 2048

/** Splits at LF, CRLF and CR. A line that ends in CR does not wait to see whether LF follows. */
export class AnyEnding implements Splitter {
  readonly held = ''
  private followsCr = false

  split(text: string): string[] {
    let start = this.followsCr && text.charCodeAt(0) === LF ? 1 : 0
    let cr = text.indexOf('\r')
    this.followsCr = text.charCodeAt(text.length - 1) === CR
    if (cr === -1 && start === 0 && text.length >= WORTH_A_SPLIT) return text.split('\n')

    // Each of the two searches passes over the text once, far quicker than a regular expression.
    const parts: string[] = []
    let lf = text.indexOf('\n', start)
    while (lf !== -1 || cr !== -1) {
      const endsInCr = cr !== -1 && (lf === -1 || cr < lf)
      const end = endsInCr ? cr : lf
      parts.push(text.slice(start, end))
      start = end + 1
      if (endsInCr) {
        if (start === lf) start++
        cr = text.indexOf('\r', start)
      }
      if (lf !== -1 && lf < start) lf = text.indexOf('\n', start)
    }
    parts.push(text.slice(start))
    return parts
  }
}

/** Splits at LF, and drops a CR right before it. */
export class LineFeed implements Splitter {
  held = ''

  split(piece: string): string[] {
    const text = this.held + piece
    this.held = text.charCodeAt(text.length - 1) === CR ? '\r' : ''
    if (text.length >= WORTH_A_SPLIT && !text.includes('\r')) return text.split('\n')

    const parts: string[] = []
    let start = 0
    for (let lf = text.indexOf('\n'); lf !== -1; lf = text.indexOf('\n', start)) {
      parts.push(text.slice(start, lf > start && text.charCodeAt(lf - 1) === CR ? lf - 1 : lf))
      start = lf + 1
    }
    parts.push(text.slice(start, text.length - this.held.length))
    return parts
  }
}

/** Splits at a string, exactly as `String.prototype.split` would split the whole text. */
export class Literal implements Splitter {
  held = ''

  constructor(protected readonly separator: string) {}

  split(piece: string): string[] {
    const { separator } = this
    const parts = (this.held + piece).split(separator)
    const last = parts[parts.length - 1]
    let start = Math.max(0, last.length - separator.length + 1)
    while (!separator.startsWith(last.slice(start))) start++
    this.held = last.slice(start)
    parts[parts.length - 1] = last.slice(0, start)
    return parts
  }
}

/** Splits after each `separator`, which stays with its line. */
export class AfterLiteral extends Literal {
  override split(piece: string): string[] {
    const parts = super.split(piece)
    for (let index = 0; index < parts.length - 1; index++) parts[index] += this.separator
    return parts
  }
}

/** Splits after LF, CRLF and CR. A line that ends in CR waits to see whether LF follows. */
export class AfterAnyEnding implements Splitter {
  held = ''

  split(piece: string): string[] {
    const text = this.held + piece
    this.held = text.charCodeAt(text.length - 1) === CR ? '\r' : ''
    const whole = text.slice(0, text.length - this.held.length)
    const parts: string[] = []
    const ending = /\r\n?|\n/g
    let start = 0
    for (; ending.test(whole); start = ending.lastIndex)
      parts.push(whole.slice(start, ending.lastIndex))
    parts.push(whole.slice(start))
    return parts
  }
}
