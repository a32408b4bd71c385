/** No streams: one `for` over the lines of each read, while the next read and the last write run. */
import { open } from 'node:fs/promises'
import { lineSplitter, withOutput } from '../files.js'
import type { JobKit } from '../kit.js'
import * as steps from '../steps.js'

/** What `createReadStream` reads at a time for the other contestants. */
const READ_BYTES = 64 * 1024

async function eachRead(path: string, use: (lines: string[]) => unknown): Promise<void> {
  const file = await open(path)
  let [filling, spare] = [Buffer.allocUnsafe(READ_BYTES), Buffer.allocUnsafe(READ_BYTES)]
  const split = lineSplitter()
  let reading = file.read(filling, 0, READ_BYTES)
  for (;;) {
    const { buffer, bytesRead } = await reading
    if (bytesRead === 0) return file.close()
    ;[filling, spare] = [spare, filling]
    reading = file.read(filling, 0, READ_BYTES)
    await use(split(buffer.subarray(0, bytesRead)))
  }
}

export const kit: JobKit = {
  convert(log, output): Promise<void> {
    const toRecord = steps.numbering()
    return withOutput(output, (write) => eachRead(log, (lines) => write(lines.map(toRecord))))
  },

  async grep(log): Promise<number> {
    let sum = 0
    await eachRead(log, (lines) => {
      for (const line of lines) {
        if (steps.isError(line)) sum = steps.addLength(sum, steps.lengthOf(line))
      }
    })
    return sum
  },

  ndjson: (orders, output) =>
    withOutput(output, (write) =>
      eachRead(orders, (lines) => {
        const texts: string[] = []
        for (const line of lines) {
          const order = steps.parseOrder(line)
          if (steps.isAbroad(order)) texts.push(steps.formatOrder(order))
        }
        return write(texts)
      })
    )
}
