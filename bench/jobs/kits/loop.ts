/** No streams: the lines of each read go through `map` and `filter`, and are written joined. */
import { open } from 'node:fs/promises'
import { lineSplitter, withOutput } from '../files.js'
import type { JobKit } from '../kit.js'
import * as steps from '../steps.js'

async function eachRead(path: string, use: (lines: string[]) => unknown): Promise<void> {
  const file = await open(path)
  const buffer = Buffer.allocUnsafe(64 * 1024)
  const split = lineSplitter()
  for (;;) {
    const { bytesRead } = await file.read(buffer, 0, buffer.length)
    if (bytesRead === 0) return file.close()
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
      sum = lines.filter(steps.isError).map(steps.lengthOf).reduce(steps.addLength, sum)
    })
    return sum
  },

  ndjson: (orders, output) =>
    withOutput(output, (write) =>
      eachRead(orders, (lines) =>
        write(lines.map(steps.parseOrder).filter(steps.isAbroad).map(steps.formatOrder))
      )
    ),

  rows: async (orders) =>
    orders
      .map(steps.totalOf)
      .filter(steps.isLarge)
      .map(steps.withShipping)
      .reduce(steps.addTotal, 0)
}
