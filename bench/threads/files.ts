/** The inputs, and the digests of what must be made of them. */
import { createHash } from 'node:crypto'
import { createReadStream, existsSync } from 'node:fs'
import { open, readFile, writeFile } from 'node:fs/promises'
import { makeLog, makeOrders } from '../jobs/input.js'
import { FORMATS, isAbroad, type JobName } from './jobs.js'

/** A part of an input, and what it must become. */
type Piece = [input: string, output: string]

export interface Case {
  input: string
  digest: string
}

const LINES_IN_A_PIECE = 10_000

export async function digestOf(path: string): Promise<string> {
  const hash = createHash('sha1')
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) hash.update(chunk)
  return hash.digest('hex')
}

/** Writes the input to `path`, unless an earlier run has. */
async function prepare(path: string, pieces: Iterable<Piece>): Promise<Case> {
  const digestPath = `${path}.digest`
  if (!existsSync(digestPath)) {
    const hash = createHash('sha1')
    const file = await open(path, 'w')
    for (const [input, output] of pieces) {
      await file.writeFile(input)
      hash.update(output)
    }
    // Or the system would still be writing it out during the first runs.
    await file.sync()
    await file.close()
    await writeFile(digestPath, hash.digest('hex'))
  }
  return { input: path, digest: await readFile(digestPath, 'utf8') }
}

export function prepareOrders(folder: string, job: JobName, count: number): Promise<Case> {
  function* pieces(): Generator<Piece> {
    const models = makeOrders(LINES_IN_A_PIECE)
    for (let done = 0; done < count; done += LINES_IN_A_PIECE) {
      const orders = models.slice(0, count - done).map((each) => ({ ...each, id: done + each.id }))
      yield [
        orders.map((order) => `${JSON.stringify(order)}\n`).join(''),
        orders.filter(isAbroad).map(FORMATS[job]).join('')
      ]
    }
  }
  return prepare(`${folder}/${job}-${count}.jsonl`, pieces())
}

export function prepareLog(folder: string, bytes: number): Promise<Case> {
  function* pieces(): Generator<Piece> {
    const texts = makeLog(LINES_IN_A_PIECE)
    const input = `${texts.join('\n')}\n`
    let line = 0
    for (let done = 0; done < bytes; done += input.length) {
      yield [input, texts.map((text) => `${JSON.stringify({ line: ++line, text })}\n`).join('')]
    }
  }
  return prepare(`${folder}/${bytes}.log`, pieces())
}
