/**
 * Calls `listener` at the abort, even if a listener before it stops the event. Returns what undoes
 * this.
 */
export function hearAbort(signal: AbortSignal, listener: () => void): () => void {
  // A signal that follows this one has no other listeners. A stand-in for a signal cannot have one.
  const isReal = 'any' in Object(globalThis.AbortSignal) && signal instanceof AbortSignal
  const own = isReal ? AbortSignal.any([signal]) : signal
  own.addEventListener('abort', listener)
  return () => own.removeEventListener('abort', listener)
}
