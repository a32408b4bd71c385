// The parts of Node that this entry uses. The package compiles without Node's types.

declare module 'node:worker_threads' {
  interface Port {
    postMessage(message: unknown, transfer?: ArrayBufferLike[]): void
    on(event: string, listener: (value: never) => void): this
  }
  export interface Worker extends Port {}
  export class Worker {
    constructor(code: string, options: { eval: true; workerData: unknown; resourceLimits: object })
    ref(): void
    unref(): void
    terminate(): Promise<number>
  }
  export const parentPort: Port
  export const workerData: unknown
}

declare module 'node:buffer' {
  export interface Buffer extends Uint8Array {
    write(text: string, offset: number): number
  }
  export const Buffer: {
    from(memory: ArrayBufferLike, offset: number, length: number): Buffer
    from(text: string): Buffer
    allocUnsafeSlow(size: number): Buffer
    byteLength(text: string): number
    isBuffer(value: unknown): value is Buffer
  }
}

declare module 'node:os' {
  export function availableParallelism(): number
}

declare module 'node:path' {
  export function isAbsolute(path: string): boolean
}

declare module 'node:url' {
  export function pathToFileURL(path: string): URL
}
