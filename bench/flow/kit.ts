/** An object chunk. Transforms add one to it, and sinks add it up. */
export interface Item {
  value: number
}

/** What arrived at the end of a workload. */
export class Tally {
  count = 0
  sum = 0

  add(value: number): void {
    this.count++
    this.sum = (this.sum + value) | 0
  }
}

export const BYTES_PER_CHUNK = 64
const BATCH_SIZE = 128
/** More than the four shapes that V8 keeps a fast path for, as in any real program. */
const STRANGER_ROUNDS = 8

/** `count` small buffers, for the contestants whose sources give batches. */
export function* batchesOfBytes(count: number): Generator<Buffer[]> {
  const chunk = Buffer.alloc(BYTES_PER_CHUNK)
  for (let left = count; left > 0; left -= BATCH_SIZE) {
    const batch: Buffer[] = []
    while (batch.length < Math.min(left, BATCH_SIZE)) batch.push(chunk)
    yield batch
  }
}

/** Runs other subclasses and functions through the library, so that V8 cannot specialise on one. */
export async function meetStrangers(kit: Kit): Promise<void> {
  for (let i = 0; i < STRANGER_ROUNDS; i++) await kit.pipeline(kit.strangers(2000, new Tally()))
  await kit.strangeFunctions?.()
}

/** The part of a stream that the workloads touch. Each has only what its kind has. */
export interface Flow extends AsyncIterable<Item> {
  write(chunk: Item): boolean
  end(): unknown
  destroy(): unknown
  on(event: string, listener: (chunk: Item) => void): unknown
}

/**
 * The same streams in each library, written as its users would: subclasses, with default options.
 * A library that lacks a feature leaves it out, and sits out the workloads that need it.
 */
export interface Kit {
  itemSource(count: number): object
  itemTransform(): object
  itemSink(tally: Tally): object
  byteSource(count: number, chunk: Buffer): object
  byteTransform(): object
  byteSink(tally: Tally): object
  batchSink?(tally: Tally): object
  microtaskSink?(tally: Tally): object
  fromGenerator?(items: AsyncIterable<Item>): object
  /** A source that can be destroyed, and then emits `close`. */
  closable?(): object
  /** A source, a transform and a sink, each an async function. */
  runAsync?(count: number, tally: Tally): Promise<unknown>
  /** The same three steps, where the library has operators for the last two. */
  runAsyncOperators?(count: number, tally: Tally): Promise<unknown>
  /** Three async steps between a plain generator and a plain sink. */
  runAsyncChain?(items: Iterable<Item>, tally: Tally): Promise<unknown>
  /** Runs the library's operators on functions that no workload uses. */
  strangeFunctions?(): Promise<unknown>
  pipeline(streams: object[]): Promise<unknown>
  /** A source, a transform and a sink of three new subclasses. */
  strangers(count: number, tally: Tally): object[]
}
