/** Rows routed to more files than may be open at once. */
import { createWriteStream, mkdtempSync, readFileSync, rmSync, type WriteStream } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipelinePromise } from '@x/streams'
import { route, type SinkContext } from '@x/streams/stages'
import { timed } from '../../harness/contestant.js'
import { dice } from '../dice.js'

const FILES = 1000
const MAX_OPEN = 64
/** As in a log of sessions, some keys are busy at a time, and now and then one gives way. */
const BUSY_KEYS = 50
const ROWS_FOR_EACH_CHANGE = 25

function makeRows(count: number, seed: number): string[] {
  const roll = dice(seed)
  const busy = Array.from({ length: BUSY_KEYS }, () => roll(FILES))
  return Array.from({ length: count }, (_, index) => {
    if (roll(ROWS_FOR_EACH_CHANGE) === 0) busy[roll(BUSY_KEYS)] = roll(FILES)
    return `${busy[roll(BUSY_KEYS)]},${index}\n`
  })
}

const keyOf = (row: string): string => row.slice(0, row.indexOf(','))

/** Returns how many files there are. */
function checkFiles(folder: string, rows: string[]): number {
  const expected = new Map<string, string>()
  for (const row of rows) expected.set(keyOf(row), (expected.get(keyOf(row)) ?? '') + row)
  for (const [key, text] of expected) {
    if (readFileSync(join(folder, key), 'utf8') !== text) throw new Error(`File ${key} is wrong`)
  }
  return expected.size
}

export async function routeToFiles(count: number, seed: number): Promise<string> {
  const rows = makeRows(count, seed)
  const folder = mkdtempSync(join(tmpdir(), 'route-'))
  let open = 0
  let reopened = 0
  const openFile = (key: string, { isReopened }: SinkContext): WriteStream => {
    if (++open > MAX_OPEN) throw new Error(`${open} files are open`)
    if (isReopened) reopened++
    const file = createWriteStream(join(folder, key), { flags: isReopened ? 'a' : 'wx' })
    return file.on('close', () => open--)
  }
  try {
    const ms = await timed(() =>
      pipelinePromise(rows, route(keyOf, openFile, { maxOpen: MAX_OPEN }))
    )
    if (open > 0) throw new Error(`${open} files were left open`)
    return `${checkFiles(folder, rows)} files right, ${reopened} reopened, ${ms.toFixed(0)} ms`
  } finally {
    rmSync(folder, { recursive: true })
  }
}
