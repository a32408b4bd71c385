import type { ReadableLike, WritableLike } from './stages.js'

/** The events of every stream, with their arguments. */
export interface StreamEvents {
  open: []
  error: [error: Error]
  close: []
}

/** The events of a readable stream. */
export interface ReadableEvents<T> extends StreamEvents {
  data: [chunk: T]
  readable: []
  end: []
  piping: [destination: WritableLike<never>]
}

/** The events of a writable stream. */
export interface WritableEvents extends StreamEvents {
  drain: []
  finish: []
  pipe: [source: ReadableLike]
  unpipe: [source: ReadableLike]
}

/** The events of a stream with both sides. */
export interface DuplexEvents<Out> extends ReadableEvents<Out>, WritableEvents {}

/** streamx's `Writable<Events>` takes any chunk, and so does ours when it is written that way. */
export type ChunkOfEventMap<T> = [T] extends [WritableEvents] ? unknown : never

/** A known event, or one of a subclass's own. */
export type EventName<Events> = keyof Events | (string & {}) | symbol

// biome-ignore lint/suspicious/noExplicitAny: an event that is not declared may carry anything
type Undeclared = any[]

/** The arguments of the event `Name`. */
export type EventArguments<Events, Name> = Name extends keyof Events
  ? Extract<Events[Name], unknown[]>
  : Undeclared

/** A listener for the event `Name`. It may ask for more than it gets, as a promise's `resolve` does. */
export type Listener<Events, Name> = (
  ...args: [...EventArguments<Events, Name>, ...undefined[]]
) => void

/** Node's `EventEmitter` with typed events, declared here so that `@types/node` is not needed. */
export interface Emitter<Events> {
  on<Name extends EventName<Events>>(event: Name, listener: Listener<Events, Name>): this
  once<Name extends EventName<Events>>(event: Name, listener: Listener<Events, Name>): this
  off<Name extends EventName<Events>>(event: Name, listener: Listener<Events, Name>): this
  addListener<Name extends EventName<Events>>(event: Name, listener: Listener<Events, Name>): this
  prependListener<Name extends EventName<Events>>(
    event: Name,
    listener: Listener<Events, Name>
  ): this
  prependOnceListener<Name extends EventName<Events>>(
    event: Name,
    listener: Listener<Events, Name>
  ): this
  removeListener<Name extends EventName<Events>>(
    event: Name,
    listener: Listener<Events, Name>
  ): this
  emit<Name extends EventName<Events>>(event: Name, ...args: EventArguments<Events, Name>): boolean
  removeAllListeners(event?: string | symbol): this
  listeners(event: string | symbol): Array<(...args: Undeclared) => void>
  rawListeners(event: string | symbol): Array<(...args: Undeclared) => void>
  listenerCount(event: string | symbol): number
  eventNames(): Array<string | symbol>
  getMaxListeners(): number
  setMaxListeners(count: number): this
}
