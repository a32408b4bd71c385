import type { NodeStream } from './traits.js'

/** Sends each call of `destroy` to `handler`, which has to `proceed`. Returns what undoes this. */
export function interceptDestroy(
  node: NodeStream,
  handler: (error: Error | undefined, proceed: () => NodeStream) => NodeStream
): () => void {
  const { destroy } = node
  const own = Object.getOwnPropertyDescriptor(node, 'destroy')
  node.destroy = (...args): NodeStream => handler(args[0], () => destroy.apply(node, args))
  return (): void => {
    if (own) Object.defineProperty(node, 'destroy', own)
    else Reflect.deleteProperty(node, 'destroy')
  }
}
