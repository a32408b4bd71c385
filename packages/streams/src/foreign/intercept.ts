/**
 * Sends each call of a stream's method to `handler`, which gets what calls the real one. Returns
 * what undoes this.
 */
export function intercept<Args extends unknown[]>(
  stream: object,
  name: string,
  handler: (proceed: () => unknown, ...args: Args) => unknown
): () => void {
  const methods = stream as Record<string, (...args: Args) => unknown>
  const method = methods[name]
  const wasOwn = Object.hasOwn(stream, name)
  let isActive = true
  const wrapper = (...args: Args): unknown => {
    const proceed = (): unknown => method.apply(stream, args)
    return isActive ? handler(proceed, ...args) : proceed()
  }
  methods[name] = wrapper
  return (): void => {
    isActive = false
    // Whoever has wrapped it since still calls it.
    if (methods[name] !== wrapper) return
    if (wasOwn) methods[name] = method
    else delete methods[name]
  }
}
