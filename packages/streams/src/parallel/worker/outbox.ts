import { parentPort } from 'node:worker_threads'
import { type Callback, Writable } from '../../index.js'
import { Timer } from '../../stages/support/timer.js'
import { type Fault, toFault } from '../faults.js'
import { type Ending, MAX_UNREAD, type Part, type Setup } from '../messages.js'
import { type Parcel, salvage } from '../parcels.js'
import { JoinedResults, type Results, SeparateResults } from './results.js'

interface Log {
  writableLength: number
  write(text: string, done: () => void): void
}

/** Results leave before their block is done if they are this heavy, or this old. */
const PART_WEIGHT = 2 * 1024 * 1024
const PART_MS = 50

/** What a thread prints goes out through the main thread, and would be lost when it is ended. */
async function printed(): Promise<void> {
  const { process } = globalThis as unknown as { process: { stdout: Log; stderr: Log } }
  for (const log of [process.stdout, process.stderr]) {
    if (log.writableLength > 0) await new Promise<void>((resolve) => log.write('', resolve))
  }
}

/** Sends the results of job after job to the main thread, no faster than they are read. */
export class Outbox {
  private readonly results: Results
  private readonly timer = new Timer(PART_MS, () => this.sendPart())
  /** The first of this job. No result after it is sent. */
  private fault: Fault | null = null
  private sink: Writable | null = null
  private unread = 0
  /** The callback of the sink's write. */
  private held: Callback | null = null

  constructor({ joins }: Setup) {
    this.results = joins ? new JoinedResults() : new SeparateResults()
  }

  /** The last stage for the next job. */
  newSink(): Writable {
    this.sink = new Writable({
      writev: (chunks, done): void => {
        this.results.add(chunks)
        if (this.results.weight >= PART_WEIGHT) this.sendPart()
        else this.timer.start()
        this.held = done
        if (this.unread < MAX_UNREAD || this.fault !== null) this.release()
      },
      predestroy: (): void => this.release()
    })
    return this.sink
  }

  noteRead(weight: number): void {
    this.unread -= weight
    if (this.unread < MAX_UNREAD) this.release()
  }

  fail(thrown: unknown): void {
    this.fault ??= toFault(thrown)
  }

  async finishJob(): Promise<void> {
    this.timer.stop()
    await printed()
    this.send((results) => ({ kind: 'ending', results, fault: this.fault }))
    this.fault = this.sink = null
  }

  private release(): void {
    const { held } = this
    this.held = null
    held?.()
  }

  private sendPart(): void {
    const { weight } = this.results
    this.timer.stop()
    this.unread += weight
    this.send((results) => ({ kind: 'part', results, weight }))
  }

  private send(messageWith: (results: Parcel) => Part | Ending): void {
    const results = this.results.take()
    try {
      parentPort.postMessage(messageWith(results), results.moved)
    } catch (cause) {
      const { parcel, error } = salvage(results, 'A result of parallel', cause)
      // That result came before whatever else has gone wrong.
      this.fault = toFault(error)
      parentPort.postMessage(messageWith(parcel))
      this.sink?.destroy(error)
    }
  }
}
