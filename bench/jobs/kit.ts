import type { Order } from './steps.js'

/** The four jobs on one library, in one idiom. */
export interface JobKit {
  convert(log: string, output: string): Promise<unknown>
  grep(log: string): Promise<number>
  ndjson(orders: string, output: string): Promise<unknown>
  /** The plain loop has none: one `for` over an array is no yardstick for streams. */
  rows?(orders: Order[]): Promise<number>
  /** Runs streams of subclasses that the jobs do not use. */
  meetStrangers?(): Promise<unknown>
}

/** What the sinks that are tuned by hand gather for one write. */
export const BATCH_BYTES = 256 * 1024
