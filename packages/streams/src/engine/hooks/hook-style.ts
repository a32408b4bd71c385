/** Telling from a hook's parameters how it completes. */

export const enum Style {
  /** It cannot reach its callback: it completes when it returns, or with its promise. */
  Plain,
  /** It declares no callback, but may reach one: a promise completes it, or the callback. */
  Unclear,
  /** It completes only through its callback. */
  Callback,
  /** The same, but it was written for Node, and takes the callback one place later. */
  Node
}

type AnyHook = (...args: never[]) => unknown

/** A comment, a string, or one character. */
const TOKENS = /\/\*.*?\*\/|\/\/[^\n]*|(['"`])(?:\\.|.)*?\1|./gs
const sealed = new WeakMap<AnyHook, boolean>()

/** True when a function with this source sees no more arguments than its `length` counts. */
function isSealed(source: string): boolean {
  if (/\barguments\b|\[(native |byte)code\]/.test(source)) return false
  if (/^(async\s*)?[^\s(]+\s*=>/.test(source.split('(')[0])) return true
  let depth = 0
  let outermost = ''
  for (const [token] of source.matchAll(TOKENS)) {
    if (depth === 0) outermost = token
    if ('([{'.includes(token)) depth++
    else if (')]}'.includes(token) && --depth === 0 && token === ')') return true
    // A default, a rest parameter, or a regular expression, which could hide a bracket.
    else if (token === '/' || (depth === 1 && outermost === '(' && '=.'.includes(token))) break
  }
  return false
}

/** The style of a hook that has `arity` parameters before its callback. */
export function styleOf(hook: AnyHook, arity: number): Style {
  const { length } = hook
  if (length > arity) return arity === 1 && length > 2 ? Style.Node : Style.Callback
  // A hook that does not even take its chunk is how tests make a sink that stalls.
  if (length < arity) return Style.Unclear
  if (!sealed.has(hook)) sealed.set(hook, isSealed(Function.prototype.toString.call(hook)))
  return sealed.get(hook) ? Style.Plain : Style.Unclear
}
