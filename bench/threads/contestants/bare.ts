/** What the contestants without streams share. */
import { open } from 'node:fs/promises'
import { FORMATS, isAbroad, type JobName, type Order } from '../jobs.js'

/** The whole job on some lines, in one `for`. */
export function convertLines(job: JobName, lines: string[]): string {
  const format = FORMATS[job]
  const texts: string[] = []
  for (const line of lines) {
    if (line === '') continue
    const order: Order = JSON.parse(line)
    if (isAbroad(order)) texts.push(format(order))
  }
  return texts.join('')
}

/** Calls `use` with the bytes of each read, while the next read runs. They are its until it returns. */
export async function eachRead(
  path: string,
  size: number,
  use: (bytes: Buffer) => Promise<unknown>
): Promise<void> {
  const file = await open(path)
  let [filling, spare] = [Buffer.allocUnsafe(size), Buffer.allocUnsafe(size)]
  let reading = file.read(filling, 0, size)
  for (;;) {
    const { buffer, bytesRead } = await reading
    if (bytesRead === 0) return file.close()
    ;[filling, spare] = [spare, filling]
    reading = file.read(filling, 0, size)
    await use(buffer.subarray(0, bytesRead))
  }
}

/** A file that is written in order, with at most `depth` results awaited or in flight. */
export class OrderedOutput {
  private readonly file: ReturnType<typeof open>
  private readonly writes: Array<Promise<void>> = []

  constructor(
    path: string,
    private readonly depth: number
  ) {
    this.file = open(path, 'w')
  }

  /** Resolves when there is room for the next. */
  async add(result: Uint8Array | Promise<Uint8Array>): Promise<void> {
    const { writes } = this
    writes.push(this.write(writes.at(-1), result))
    if (writes.length > this.depth) await writes.shift()
  }

  async close(): Promise<void> {
    await this.writes.at(-1)
    await (await this.file).close()
  }

  private async write(before: unknown, result: Uint8Array | Promise<Uint8Array>): Promise<void> {
    const [file, bytes] = await Promise.all([this.file, result, before])
    for (let offset = 0; offset < bytes.length; ) {
      offset += (await file.write(bytes, offset)).bytesWritten
    }
  }
}
