// Node's `finished` and `pipeline` take our streams, but its types want text or bytes, and a `wrap`
// method. These overloads say what is true. Without @types/node they have no effect.

/** Any event emitter. Importing it is what brings this file into the built declarations. */
export interface EmitterLike {
  on(event: never, listener: never): unknown
}

type OwnStream = EmitterLike & { readonly destroying: boolean }
type Stage = OwnStream | { pipe(destination: never): unknown } | { end(): unknown }
type Head = Stage | Iterable<unknown> | AsyncIterable<unknown>
type Settled = (error?: (Error & { code?: string }) | null) => void

interface FinishedSettings {
  error?: boolean
  readable?: boolean
  writable?: boolean
  cleanup?: boolean
  signal?: AbortSignal
}

declare module 'node:stream' {
  function finished(stream: OwnStream, callback: Settled): () => void
  function finished(stream: OwnStream, options: FinishedSettings, callback: Settled): () => void
  function pipeline<Last extends Stage>(...args: [Head, ...Stage[], Last, Settled]): Last
}

declare module 'node:stream/promises' {
  function finished(stream: OwnStream, options?: FinishedSettings): Promise<void>
  function pipeline(...stages: [Head, Stage, ...Stage[]]): Promise<void>
  function pipeline(
    ...args: [Head, Stage, ...Stage[], { signal?: AbortSignal; end?: boolean }]
  ): Promise<void>
}
