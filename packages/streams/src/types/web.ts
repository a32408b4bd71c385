/** Web streams by their shape, since the DOM's declarations and Node's do not fit each other. */

/** A `Uint8Array` whose memory is not shared, which is all that the DOM's byte sinks admit. */
type UnsharedBytes = ReturnType<Uint8Array['slice']>

interface Writer<T> {
  write:
    | ((chunk: T) => unknown)
    | ([T] extends [Uint8Array] ? (chunk: UnsharedBytes) => unknown : never)
}

/** A `WritableStream` that takes chunks of type `T`. */
export interface WebWritable<T> {
  getWriter(): Writer<T>
}

/** A `ReadableStream` that yields chunks of type `T`, whether or not it is declared iterable. */
export interface WebReadable<T> {
  getReader(): { read(): PromiseLike<{ value?: NoInfer<T> }> }
  // The overloads of `getReader` would mislead inference, so `T` is taken from here.
  pipeTo:
    | ((destination: never) => unknown)
    | ((destination: { getWriter(): { write: (chunk?: T) => unknown } }) => unknown)
}
