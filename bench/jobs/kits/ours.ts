/** Operators, default options and Node's own file streams: nothing is tuned. */
import { createReadStream, createWriteStream } from 'node:fs'
import { pipelinePromise } from '@x/streams'
import { filter, lines, map, reduce } from '@x/streams/stages'
import { meetStrangers } from '../../flow/kit.js'
import { kit as flowKit } from '../../flow/kits/ours.js'
import type { JobKit } from '../kit.js'
import * as steps from '../steps.js'

export const kit: JobKit = {
  meetStrangers: () => meetStrangers(flowKit),

  convert: (log, output) =>
    pipelinePromise(
      createReadStream(log),
      lines(),
      map(steps.numbering()),
      createWriteStream(output)
    ),

  grep: (log) =>
    pipelinePromise(
      createReadStream(log),
      lines(),
      filter(steps.isError),
      map(steps.lengthOf),
      reduce(steps.addLength, 0)
    ),

  ndjson: (orders, output) =>
    pipelinePromise(
      createReadStream(orders),
      lines(),
      map(steps.parseOrder),
      filter(steps.isAbroad),
      map(steps.formatOrder),
      createWriteStream(output)
    ),

  rows: (orders) =>
    pipelinePromise(
      orders,
      map(steps.totalOf),
      filter(steps.isLarge),
      map(steps.withShipping),
      reduce(steps.addTotal, 0)
    )
}
