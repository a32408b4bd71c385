import { spawnSync } from 'node:child_process'
import { appendFile, mkdtemp, open, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { makeLog } from '../jobs/input.js'

const EXAMPLE = '../../examples/dist/log-to-ndjson/main.js'
const REPORT_PEAK = "process.on('exit', () => console.log(process.resourceUsage().maxRSS))"
const BLOCK_LINES = 20_000

async function lastLine(path: string): Promise<string> {
  const file = await open(path)
  const { buffer } = await file.read(Buffer.alloc(512), 0, 512, (await file.stat()).size - 512)
  await file.close()
  return buffer.toString().split('\n').at(-2) as string
}

/** The most megabytes that the main example has resident while it converts a log of `size` bytes. */
export async function peakResident(size: number, node: string, programs: string): Promise<number> {
  const folder = await mkdtemp(join(tmpdir(), 'bench-resident-'))
  try {
    const [input, output] = [join(folder, 'input'), join(folder, 'output')]
    const texts = makeLog(BLOCK_LINES)
    const block = Buffer.from(`${texts.join('\n')}\n`)
    const blocks = Math.ceil(size / block.length)
    for (let i = 0; i < blocks; i++) await appendFile(input, block)

    const args = [`--import=data:text/javascript,${REPORT_PEAK}`, join(programs, EXAMPLE)]
    const run = spawnSync(node, [...args, input, output], { encoding: 'utf8' })
    if (run.status !== 0) throw new Error(`The main example failed: ${run.stderr}`)
    const expected = JSON.stringify({ line: blocks * BLOCK_LINES, text: texts.at(-1) })
    if ((await lastLine(output)) !== expected) throw new Error('The main example lost lines')
    return (Number(run.stdout.trimEnd().split('\n').at(-1)) * 1024) / 1e6
  } finally {
    await rm(folder, { recursive: true })
  }
}
