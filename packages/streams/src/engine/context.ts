/** Has `callback` run in the async context of this call. Only Node has such a thing. */
export function inThisContext<T>(callback: (value: T) => void): (value: T) => void {
  return callback
}
