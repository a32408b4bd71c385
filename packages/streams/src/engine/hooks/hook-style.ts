/** Telling from a hook's parameters how it completes. */
import { isSealed } from './parameters.js'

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

const sealed = new WeakMap<AnyHook, boolean>()

/** The style of a hook that has `arity` parameters before its callback. */
export function styleOf(hook: AnyHook, arity: number): Style {
  const { length } = hook
  if (length > arity) return arity === 1 && length > 2 ? Style.Node : Style.Callback
  // A hook that does not even take its chunk is how tests make a sink that stalls.
  if (length < arity) return Style.Unclear
  if (!sealed.has(hook)) sealed.set(hook, isSealed(Function.prototype.toString.call(hook)))
  return sealed.get(hook) ? Style.Plain : Style.Unclear
}
