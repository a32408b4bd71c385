/** A `Transform` for each step, split2, and a `writev` sink that is tuned by hand. */
import { createReadStream } from 'node:fs'
import { Readable, Transform, type TransformOptions, Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import split2 from 'split2'
import { meetStrangers } from '../../flow/kit.js'
import { kit as flowKit } from '../../flow/kits/node.js'
import { withOutput } from '../files.js'
import { BATCH_BYTES, type JobKit } from '../kit.js'
import * as steps from '../steps.js'

function step(transform: TransformOptions['transform']): Transform {
  return new Transform({ objectMode: true, transform })
}

export function toFile(output: string, ...stages: Readable[]): Promise<void> {
  return withOutput(output, (write) => {
    const sink = new Writable({
      highWaterMark: BATCH_BYTES,
      decodeStrings: false,
      writev: (batch, done) => write(batch.map(({ chunk }) => chunk)).then(() => done(), done)
    })
    return pipeline([...stages, sink])
  })
}

async function toSum(add: typeof steps.addTotal, ...stages: Readable[]): Promise<number> {
  let sum = 0
  const write: Writable['_write'] = (value, _, done) => {
    sum = add(sum, value)
    done()
  }
  await pipeline([...stages, new Writable({ objectMode: true, write })])
  return sum
}

export const kit: JobKit = {
  meetStrangers: () => meetStrangers(flowKit),

  convert(log, output): Promise<void> {
    const toRecord = steps.numbering()
    const convert = step((line, _, done) => done(null, toRecord(line)))
    return toFile(output, createReadStream(log), split2(), convert)
  },

  grep: (log) =>
    toSum(
      steps.addLength,
      createReadStream(log),
      split2(),
      step((line, _, done) => done(null, steps.isError(line) ? line : undefined)),
      step((line, _, done) => done(null, steps.lengthOf(line)))
    ),

  ndjson: (orders, output) =>
    toFile(
      output,
      createReadStream(orders),
      split2(steps.parseOrder),
      step((order, _, done) => done(null, steps.isAbroad(order) ? order : undefined)),
      step((order, _, done) => done(null, steps.formatOrder(order)))
    ),

  rows: (orders) =>
    toSum(
      steps.addTotal,
      Readable.from(orders),
      step((order, _, done) => done(null, steps.totalOf(order))),
      step((total, _, done) => done(null, steps.isLarge(total) ? total : undefined)),
      step((total, _, done) => done(null, steps.withShipping(total)))
    )
}
