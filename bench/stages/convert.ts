// One library on the main example's whole job: convert.js CONTESTANT FOLDER
import { ok } from 'node:assert'
import { readFile, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { compete, timed } from '../harness/contestant.js'
import { type Converter, onNode, onStreamx } from './converters.js'

const example = new URL('../../../examples/dist/log-to-ndjson/convert.js', import.meta.url)

const CONVERTERS: Record<string, Converter> = {
  ours: (await import(example.href)).convert,
  node: onNode,
  streamx: onStreamx
}

const [contestant, folder] = process.argv.slice(2)
const [input, output] = [join(folder, 'input'), join(folder, 'output')]
const expected = await readFile(join(folder, 'expected'))

await compete(
  async () => {
    const elapsed = await timed(() => CONVERTERS[contestant](input, output))
    ok(expected.equals(await readFile(output)), `${contestant} wrote something else`)
    await rm(output)
    return elapsed
  },
  (await stat(input)).size
)
