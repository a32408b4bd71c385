/** A `Transform` for each step, a plain splitter, and a `writev` sink that is tuned by hand. */
import { createReadStream } from 'node:fs'
import { createRequire } from 'node:module'
import type * as Streams from '@x/streams'
import { meetStrangers } from '../../flow/kit.js'
import { kit as flowKit } from '../../flow/kits/streamx.js'
import { lineSplitter, withOutput } from '../files.js'
import { BATCH_BYTES, type JobKit } from '../kit.js'
import * as steps from '../steps.js'

export const streamx: typeof Streams = createRequire(import.meta.url)('streamx')
const { Readable, Transform, Writable } = streamx

export function run(...stages: object[]): Promise<unknown> {
  return streamx.pipelinePromise(stages as Streams.Transform[])
}

export function step<In>(
  transform: (chunk: In, done: Streams.TransformCallback<unknown>) => void
): object {
  return new Transform<In, unknown>({ transform })
}

function lines(): object {
  const split = lineSplitter()
  return new Transform<Buffer, string>({
    transform(bytes, done): void {
      for (const line of split(bytes)) this.push(line)
      done(null)
    }
  })
}

function toFile(output: string, ...stages: object[]): Promise<void> {
  return withOutput(output, (write) =>
    run(
      ...stages,
      new Writable<string>({
        highWaterMark: BATCH_BYTES,
        byteLength: (text) => text.length,
        writev: (texts, done) => write(texts).then(() => done(null), done)
      })
    )
  )
}

async function toSum(add: typeof steps.addTotal, ...stages: object[]): Promise<number> {
  let sum = 0
  const sink = new Writable<number>({
    write(value, done): void {
      sum = add(sum, value)
      done(null)
    }
  })
  await run(...stages, sink)
  return sum
}

export const kit: JobKit = {
  meetStrangers: () => meetStrangers(flowKit),

  convert(log, output): Promise<void> {
    const toRecord = steps.numbering()
    const convert = step<string>((line, done) => done(null, toRecord(line)))
    return toFile(output, createReadStream(log), lines(), convert)
  },

  grep: (log) =>
    toSum(
      steps.addLength,
      createReadStream(log),
      lines(),
      step<string>((line, done) => done(null, steps.isError(line) ? line : null)),
      step<string>((line, done) => done(null, steps.lengthOf(line)))
    ),

  ndjson: (orders, output) =>
    toFile(
      output,
      createReadStream(orders),
      lines(),
      step<string>((line, done) => done(null, steps.parseOrder(line))),
      step<steps.Order>((order, done) => done(null, steps.isAbroad(order) ? order : null)),
      step<steps.Order>((order, done) => done(null, steps.formatOrder(order)))
    ),

  rows: (orders) =>
    toSum(
      steps.addTotal,
      Readable.from(orders),
      step<steps.Order>((order, done) => done(null, steps.totalOf(order))),
      step<number>((total, done) => done(null, steps.isLarge(total) ? total : null)),
      step<number>((total, done) => done(null, steps.withShipping(total)))
    )
}
