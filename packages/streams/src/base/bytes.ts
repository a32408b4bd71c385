/**
 * True for a `Uint8Array` or a `Buffer`, also of another realm, as all of Node's are under Jest's
 * jsdom. `isView` is the cheapest way to rule objects out.
 */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array'
}
