import { Worker } from 'node:worker_threads'
import { asError } from '../stages/support/stage.js'
import type { Block } from './block.js'
import { fromFault } from './faults.js'
import { type FromThread, type Job, MAX_UNREAD, type Setup, type ToThread } from './messages.js'
import { notCloneable, salvage, unpack } from './parcels.js'
import { workerCode } from './worker-code.js'

/** Whom a thread tells what happens. */
export interface Listener {
  /** The thread has loaded the module, or has changed one of its blocks. */
  onChange(): void
  /** The thread has died while it had no block. */
  onLoss(error: Error): void
}

/** Little outlives a block. The default is no quicker, and takes some 40 MB more for each thread. */
const HEAP = { maxYoungGenerationSizeMb: 24 }

function startWorker(setup: Setup): Worker {
  try {
    return new Worker(workerCode(), { eval: true, workerData: setup, resourceLimits: HEAP })
  } catch (thrown) {
    if ((thrown as Error).name !== 'DataCloneError') throw thrown
    throw notCloneable('The data of parallel', thrown)
  }
}

function deathOf(module: string, exitCode: number, cause: unknown): Error {
  const subject = `A thread that runs ${module}`
  if (cause === undefined) return new Error(`${subject} exited with code ${exitCode}`)
  const { message = String(cause), code } = Object(cause)
  return Object.assign(new Error(`${subject} died: ${message}`, { cause }), code && { code })
}

/** One worker thread, as the stage sees it. */
export class Thread {
  /** Until then it gets no job: on Deno, a message is lost while the thread does not listen. */
  hasLoaded = false
  /** Those that it has not finished, in the order in which it works on them. */
  readonly blocks: Block[] = []
  private readonly worker: Worker
  private unread = 0
  private uncaught: unknown
  private isStopped = false

  constructor(
    setup: Setup,
    private readonly listener: Listener
  ) {
    this.worker = startWorker(setup)
      .on('message', (message: FromThread) => this.hear(message))
      .on('messageerror', (cause: unknown) => this.die(notCloneable('A result', cause)))
      // Its last messages may still come, but not after `exit`.
      .on('error', (cause: unknown) => (this.uncaught ??= cause))
      .on('exit', (code: number) => this.die(deathOf(setup.module, code, this.uncaught)))
  }

  /** Has `block` filled with the results of `job`. */
  run(job: Job, block: Block): void {
    this.blocks.push(block)
    try {
      this.post(job, job.input.moved)
    } catch (cause) {
      const { parcel, error } = salvage(job.input, 'A chunk for parallel', cause)
      block.error = error
      this.post({ ...job, input: parcel })
    }
  }

  /** Ends the thread, in mid-call too. */
  async stop(): Promise<void> {
    this.isStopped = true
    this.worker.ref()
    await this.worker.terminate()
  }

  private post(message: ToThread, moved?: ArrayBufferLike[]): void {
    if (this.isStopped) return
    this.worker.postMessage(message, moved)
    this.holdProcessWhileAtWork()
  }

  /** A stage that nobody writes to or reads from keeps the process alive no more than any other. */
  private holdProcessWhileAtWork(): void {
    if (this.blocks.length > 0 && this.unread < MAX_UNREAD) this.worker.ref()
    else this.worker.unref()
  }

  private hear(message: FromThread): void {
    if (this.isStopped) return
    const [block] = this.blocks
    if (message.kind === 'loaded') {
      this.hasLoaded = true
    } else if (message.kind === 'part') {
      const { results, weight } = message
      this.unread += weight
      block.results.push({ chunks: unpack(results), onRead: () => this.acknowledge(weight) })
    } else {
      const { results, fault } = message
      block.results.push({ chunks: unpack(results) })
      block.finish(fault && asError(fromFault(fault)))
      this.blocks.shift()
    }
    this.holdProcessWhileAtWork()
    this.listener.onChange()
  }

  private acknowledge(weight: number): void {
    this.unread -= weight
    this.post({ kind: 'receipt', weight })
  }

  private die(error: Error): void {
    if (this.isStopped) return
    this.isStopped = true
    this.blocks[0]?.finish(error)
    if (this.blocks.length === 0) this.listener.onLoss(error)
    else this.listener.onChange()
  }
}
