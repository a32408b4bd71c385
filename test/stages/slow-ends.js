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
