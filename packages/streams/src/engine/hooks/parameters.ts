/** Telling from a function's source whether it sees more arguments than its `length` counts. */

const TOKEN = /\s+|\/\*.*?\*\/|\/\/[^\n]*|((['"])(?:\\.|.)*?\2|[\w$#]+|=>|\.\.\.|.)/sy
/** The text of a template, up to its end or its next `${`. */
const TEMPLATE = /(?:\\.|.)*?(`|\$\{)/sy
const REGEXP = /(?:\\.|\[(?:\\.|.)*?\]|.)+?\//y
/** After these, a slash begins a regular expression. */
const BEFORE_VALUE = /[^\w$)\]}'"`]$|^(return|typeof|case|else|await|yield|of|in)$/
/** After these, a block behind round brackets is no function's body. */
const STATEMENT = /^(if|for|await|while|switch|catch|with)$/

/** The code of `source`, with one token for each string, regular expression and part of a template. */
function tokensOf(source: string): string[] {
  const tokens: string[] = []
  const braces: string[] = []
  let index = 0
  const read = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = index
    const match = pattern.exec(source)
    if (match) index = pattern.lastIndex
    return match?.[1]
  }
  while (index < source.length) {
    let token = read(TOKEN)
    if (token === '`' || (token === '}' && braces.pop() === '${')) token = read(TEMPLATE)
    else if (token === '/' && BEFORE_VALUE.test(tokens.at(-1) ?? '')) token = read(REGEXP) ?? '`'
    if (token === '{' || token === '${') braces.push(token)
    if (token) tokens.push(token)
  }
  return tokens
}

/** False with a rest parameter, a default or its own `arguments`, and for a bound function. */
export function isSealed(source: string): boolean {
  if (/\{\s*\[(native |byte)code\]\s*\}\s*$/.test(source)) return false
  const tokens = tokensOf(source)
  /** Where each bracket that is still open stands, and where the last one that has closed did. */
  const open: number[] = []
  let closed = 0
  /** How many brackets were open before the body of an inner function. */
  let inner = Infinity
  for (const [index, token] of tokens.entries()) {
    const [before, after] = [tokens[index - 1], tokens[index + 1]]
    const { length: depth } = open
    if (token === '=>' && depth === 0) return true
    if (/^(=|\.\.\.)$/.test(token) && depth === 1 && tokens[open[0]] === '(') return false
    if (token === 'arguments' && depth < inner && before !== '.') {
      const isKey = after === '(' || (after === ':' && /^[{,]$/.test(before))
      if (!isKey) return false
    } else if (/^[([{]$/.test(token)) {
      const isBody = token === '{' && before === ')' && !STATEMENT.test(tokens[closed - 1])
      if (isBody && depth > 0) inner = Math.min(inner, depth)
      open.push(index)
    } else if (/^[)\]}]$/.test(token)) {
      closed = open.pop() ?? 0
      if (open.length === inner) inner = Infinity
    }
  }
  return true
}
