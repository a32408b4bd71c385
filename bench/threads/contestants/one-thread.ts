import { createReadStream, createWriteStream } from 'node:fs'
import { pipelinePromise } from '@x/streams'
import stages from './stages.js'
import { input, job, output } from './whole-process.js'

await pipelinePromise(createReadStream(input), ...stages({ data: job }), createWriteStream(output))
