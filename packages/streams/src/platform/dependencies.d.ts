// The parts of the untyped dependencies that the runtime uses.

declare module 'events' {
  export const EventEmitter: {
    prototype: object
    usingDomains?: boolean
    init(): void
    addAbortListener?(signal: AbortSignal, listener: () => void): unknown
  }
}

declare module 'stream' {
  export const Stream: { prototype: object }
  export function addAbortSignal(signal: AbortSignal, stream: object): void
}

declare module 'queue-tick' {
  export default function queueTick(task: () => void): void
}

declare module 'fast-fifo' {
  export default class FIFO<T> {
    readonly length: number
    push(value: T): void
    shift(): T | undefined
    peek(): T | undefined
  }
}

declare module 'async_hooks' {
  export class AsyncResource {
    constructor(type: string)
    runInAsyncScope<T, Result>(task: (value: T) => Result, self: unknown, value: T): Result
  }
}
