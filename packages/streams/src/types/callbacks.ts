/** Completes a hook: with an error, or with nothing. */
export type Callback = (error?: Error | null) => void

/** Completes `_transform` or `_flush`. A chunk other than `null` or `undefined` is pushed. */
export type TransformCallback<Out> = (error?: Error | null, chunk?: Out | null) => void

/** Learns how a write, a pipe or a pipeline went. `error` is `null` on success. */
export type ResultCallback = (error: Error | null) => void

// biome-ignore lint/suspicious/noConfusingVoidType: a hook need not return anything
type Nothing = void | null | undefined

/** What a hook with a callback may happen to return, such as the handle of a timer. */
type Ignored = (object & { then?: undefined }) | number | boolean

/** Holds no value, but has the compiler infer `T` from anything except `Not`. */
type Except<Not, T> = Not & ([T] extends [never] ? T : never)

/** Infers `T` from a result, unless it is nothing: a hook that only pushes is no source of `void`. */
type Inferring<T> = Except<
  void,
  Except<undefined, Except<Promise<void>, Except<Promise<undefined>, T>>>
>

/** A `T` or nothing, now or later. */
type Outcome<T> =
  | NoInfer<T>
  | Nothing
  | Inferring<T>
  | Promise<NoInfer<T> | Nothing | Inferring<T>>
  | PromiseLike<NoInfer<T> | Nothing | Inferring<T>>

/**
 * What `_transform` and `_flush` may return. If the hook takes no callback, a chunk or the promise
 * of one is pushed. If it does, what it returns is ignored.
 */
export type TransformResult<Out> = Outcome<Out> | NoInfer<Ignored>

/** What `_transformv` may return: as `TransformResult`, with an array of chunks. */
export type TransformvResult<Out> =
  | readonly Out[]
  | Nothing
  | PromiseLike<readonly Out[] | Nothing>
  | (Ignored & { length?: undefined })
