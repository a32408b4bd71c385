import { setTimeout as sleep } from 'node:timers/promises'
import { pipelinePromise, type Source, Writable } from '@x/streams'
import { batch, lines } from '@x/streams/stages'

/** The body of a request. `first` numbers its first line, so that a repeat can be told. */
export interface Shipment {
  first: number
  lines: string[]
}

const FIRST_RETRY_MS = 20
const LAST_RETRY_MS = 2000
const TIMEOUT_MS = 10_000

/** Posts one batch at a time, again and again until the collector has it. */
class Sender extends Writable<string[]> {
  private sent = 0
  private readonly stopping = new AbortController()

  constructor(private readonly url: string) {
    // No queue here: during an outage, lines are to gather in `batch`, where they make large batches.
    super({ highWaterMark: 1 })
  }

  override async _write(lines: string[]): Promise<void> {
    const body = JSON.stringify({ first: this.sent, lines } satisfies Shipment)
    for (let ms = FIRST_RETRY_MS; !(await this.post(body)); ms = Math.min(2 * ms, LAST_RETRY_MS)) {
      await sleep(ms, null, { signal: this.stopping.signal })
    }
    this.sent += lines.length
  }

  override _predestroy(): void {
    this.stopping.abort()
  }

  /** False when it is worth another try. */
  private async post(body: string): Promise<boolean> {
    const signal = AbortSignal.any([this.stopping.signal, AbortSignal.timeout(TIMEOUT_MS)])
    const response = await fetch(this.url, { method: 'POST', body, signal }).catch(() => null)
    await response?.body?.cancel()
    if (!response || response.status >= 500 || response.status === 429) return false
    if (!response.ok) throw new Error(`The collector refused a batch: ${response.status}`)
    return true
  }
}

/** Sends the lines of `log` to `url`. During an outage it reads only so far ahead, and then waits. */
export function ship(log: Source, url: string, signal?: AbortSignal): Promise<void> {
  const batches = batch<string>({ batchSize: 20, batchTimeMs: 100, maxBatchSize: 1000 })
  return pipelinePromise(log, lines(), batches, new Sender(new URL(url).href), { signal })
}
