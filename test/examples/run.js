import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

export const mainOf = (example) =>
  fileURLToPath(new URL(`../../examples/dist/${example}/main.js`, import.meta.url))

/** What the built example prints. Rejects if it fails. */
export async function outputOf(example) {
  return (await promisify(execFile)(process.execPath, [mainOf(example)])).stdout
}
