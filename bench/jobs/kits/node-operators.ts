/** The `map`, `filter` and `reduce` of Node's `Readable`, with split2 and the tuned sink. */
import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import split2 from 'split2'
import type { JobKit } from '../kit.js'
import * as steps from '../steps.js'
import { kit as onTransforms, toFile } from './node.js'

export const kit: JobKit = {
  meetStrangers: onTransforms.meetStrangers,

  convert: (log, output) =>
    toFile(output, createReadStream(log).pipe(split2()).map(steps.numbering())),

  grep: (log) =>
    createReadStream(log)
      .pipe(split2())
      .filter(steps.isError)
      .map(steps.lengthOf)
      .reduce(steps.addLength, 0),

  ndjson(orders, output): Promise<void> {
    const parsed = createReadStream(orders).pipe(split2(steps.parseOrder))
    return toFile(output, parsed.filter(steps.isAbroad).map(steps.formatOrder))
  },

  rows: (orders) =>
    Readable.from(orders)
      .map(steps.totalOf)
      .filter(steps.isLarge)
      .map(steps.withShipping)
      .reduce(steps.addTotal, 0)
}
