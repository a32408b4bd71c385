// Every kind of foreign stream fares with us as in Node's own `pipeline`, or better.
import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

const PLAY = fileURLToPath(new URL('matrix/play.js', import.meta.url))
/** The size of each group, so that no cell drops out unnoticed. */
const CELLS = { sockets: 532, http1: 197, http2: 449, system: 367, libraries: 658, web: 97 }

test.each(Object.keys(CELLS))('the matrix of %s', { timeout: 120_000 }, async (group) => {
  const limits = { timeout: 110_000, maxBuffer: 16 << 20 }
  const { stdout } = await promisify(execFile)(process.execPath, [PLAY, group], limits)
  const results = JSON.parse(stdout)
  expect(results.filter(({ short }) => short.length > 0)).toEqual([])
  expect(results).toHaveLength(CELLS[group])
})
