import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { logLines } from './input.js'
import { FILE_SIZE, scaled } from './workloads.js'

/** Calls `use` with a folder that holds a log, `input`, and its JSON lines, `expected`. */
export async function withConversionInput<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'bench-convert-'))
  try {
    const texts = logLines(scaled(FILE_SIZE))
    const records = texts.map((text, index) => JSON.stringify({ line: index + 1, text }))
    await writeFile(join(folder, 'input'), `${texts.join('\n')}\n`)
    await writeFile(join(folder, 'expected'), `${records.join('\n')}\n`)
    return await use(folder)
  } finally {
    await rm(folder, { recursive: true })
  }
}
