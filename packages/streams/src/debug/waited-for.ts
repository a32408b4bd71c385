/** Why a hook that declares no callback is waited for all the same, and how to mend that. */
import { Style, styleOf } from '../engine/hooks/hook-style.js'

type AnyHook = (...args: never[]) => unknown

const FIRST_PARAMETERS: Record<string, string | undefined> = {
  _write: 'chunk',
  _writev: 'chunks',
  _transform: 'chunk',
  _transformv: 'chunks'
}

function traitOf(hook: AnyHook, arity: number): string {
  const source = Function.prototype.toString.call(hook)
  const [parameters] = source.split(/\)\s*(?:=>|\{)/)
  if ('mock' in hook || 'isSinonProxy' in hook) return 'is a spy'
  if (/\[(native |byte)code\]\s*\}\s*$/.test(source)) return 'is a bound or built-in function'
  if (/\.\.\.[^,}]*$/.test(parameters)) return 'has a rest parameter'
  if (parameters.includes('=')) return 'has a parameter with a default'
  const usesArguments = hook.length >= arity || /\barguments\b/.test(source)
  return usesArguments ? 'uses `arguments`' : 'has no parameter'
}

/** `null` if the hook `name` of `stream` declares its callback, or cannot reach it. */
export function whyWaitedFor(stream: object, name: string): string | null {
  const hook = (stream as Record<string, AnyHook>)[name]
  const parameter = FIRST_PARAMETERS[name] ?? ''
  const arity = parameter ? 1 : 0
  if (styleOf(hook, arity) !== Style.Unclear || Symbol.toStringTag in hook) return null
  const wrapped = `${name.slice(1)}: (${parameter}) => fn(${parameter})`
  return `It ${traitOf(hook, arity)}, so it might call back later. If it is done when it returns, wrap it as in ${wrapped}`
}
