import { createReadStream, createWriteStream } from 'node:fs'
import { pipelinePromise } from '@x/streams'
import { parallel } from '@x/streams/parallel'
import { input, job, LARGE_READ, output } from './whole-process.js'

await pipelinePromise(
  createReadStream(input, { highWaterMark: LARGE_READ }),
  parallel(new URL('./stages.js', import.meta.url), { split: 'lines', join: true, data: job }),
  createWriteStream(output)
)
