/** Completes a hook: with an error, or with nothing. */
export type Callback = (error?: Error | null) => void

/** Completes `_transform` or `_flush`. A chunk other than `null` or `undefined` is pushed. */
export type TransformCallback<Out> = (error?: Error | null, chunk?: Out | null) => void

/** Learns how a write, a pipe or a pipeline went. `error` is `null` on success. */
export type ResultCallback = (error: Error | null) => void

/**
 * What `_transform` and `_flush` may return. A promise of a chunk is pushed; anything that is no
 * promise, such as the handle of a timer, is ignored.
 */
export type TransformResult<Out> =
  // biome-ignore lint/suspicious/noConfusingVoidType: an async hook need not return anything
  | PromiseLike<Out | null | undefined | void>
  | (object & { then?: undefined })
  | number
  | boolean
  | void
