import { pipelinePromise, Writable } from '@x/streams'
import { turn } from '../support/streams.js'

/** What a slow loop gets from `stage` for `chunks`, and the error that follows. */
export async function readSlowly(chunks, stage) {
  for (const chunk of chunks) stage.write(chunk)
  stage.end()
  const found = []
  try {
    for await (const chunk of stage) {
      found.push(chunk)
      await turn()
    }
  } catch (error) {
    return { found, code: error.code, message: error.message }
  }
  return { found }
}

/** What a slow sink at the end of `stages` has written, and the error of the pipeline. */
export async function writeSlowly(...stages) {
  const found = []
  const sink = new Writable({
    async write(chunk) {
      await turn()
      found.push(chunk)
    }
  })
  const error = await pipelinePromise(...stages, sink).catch((thrown) => thrown)
  return { found, message: error?.message }
}
