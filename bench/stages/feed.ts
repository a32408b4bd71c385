import { once } from 'node:events'

/** A stream of any library that takes bytes. */
export interface Inlet {
  write(chunk: Buffer): boolean
  end(): unknown
}

/** Writes all chunks as backpressure allows, and ends. Every contestant is fed this way. */
export async function feed(stream: Inlet, chunks: Buffer[]): Promise<void> {
  for (const chunk of chunks) {
    if (!stream.write(chunk)) await once(stream as Inlet & NodeJS.EventEmitter, 'drain')
  }
  stream.end()
}

/** Feeds a transform, and resolves when `onData` has had all of its output. */
export async function run<T>(
  stream: Inlet,
  chunks: Buffer[],
  onData: (chunk: T) => void
): Promise<void> {
  const emitter = stream as Inlet & NodeJS.EventEmitter
  await Promise.all([once(emitter.on('data', onData), 'end'), feed(stream, chunks)])
}
