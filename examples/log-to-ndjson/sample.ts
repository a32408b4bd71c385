import { createWriteStream } from 'node:fs'
import { pipelinePromise } from '@x/streams'
import { batch } from '@x/streams/stages'

const START = Date.UTC(2025, 0, 1)
const REQUESTS = ['GET /', 'GET /search?q=streams', 'POST /orders', 'GET /static/app.js']

function* sampleLines(count: number): Generator<string> {
  for (let index = 0; index < count; index++) {
    const time = new Date(START + index * 37).toISOString()
    const request = `"${REQUESTS[index % REQUESTS.length]}"`
    yield index % 1000 === 999
      ? `${time} WARN ${request} 503 upstream "café-${index % 7}" did not answer\n`
      : `${time} INFO ${request} 200 ${(index * 7919) % 50_000} bytes in ${index % 90} ms\n`
  }
}

/** Writes a made-up server log of `count` lines. */
export function writeSample(path: string, count: number): Promise<void> {
  const join = batch({ batchSize: 1000, encoder: (texts: string[]) => texts.join('') })
  return pipelinePromise(sampleLines(count), join, createWriteStream(path))
}
