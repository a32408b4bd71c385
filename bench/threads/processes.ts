/** Times whole processes, from their start to their exit. */
import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { type Case, digestOf } from './files.js'
import { GAUGE_DESCRIPTOR, type Usage } from './gauge.js'

export interface Measure extends Usage {
  seconds: number
}

/** A program, as a path from this file, and its arguments before the input and the output. */
export type Command = [program: string, ...args: string[]]

const GAUGE = new URL('./gauge.js', import.meta.url).href

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1]

async function measure(node: string, command: Command, { input, digest }: Case): Promise<Measure> {
  const [program, ...args] = command
  const path = fileURLToPath(new URL(program, import.meta.url))
  const output = `${input}.output`
  const start = performance.now()
  const run = spawnSync(node, ['--import', GAUGE, path, ...args, input, output], {
    stdio: ['ignore', 'ignore', 'inherit', 'pipe'],
    env: { ...process.env, GAUGE: '1' }
  })
  const seconds = (performance.now() - start) / 1000
  if (run.status !== 0) throw new Error(`${command.join(' ')} failed`)
  if ((await digestOf(output)) !== digest) throw new Error(`${program} wrote something else`)
  rmSync(output)
  return { seconds, ...JSON.parse(String(run.output[GAUGE_DESCRIPTOR])) }
}

/** The median time and the most memory of each. They take turns, so a busy spell hits all alike. */
export async function raceProcesses(
  commands: Record<string, Command>,
  files: Case,
  { node, rounds }: { node: string; rounds: number }
): Promise<Record<string, Measure>> {
  const runs = Object.entries(commands).map(([name, command]) => ({
    name,
    command,
    all: [] as Measure[]
  }))
  for (let round = 0; round < rounds; round++) {
    for (const { command, all } of runs) all.push(await measure(node, command, files))
  }
  const summarize = (all: Measure[]): Measure => ({
    seconds: median(all.map(({ seconds }) => seconds)),
    megabytes: Math.max(...all.map(({ megabytes }) => megabytes)),
    busy: median(all.map(({ busy }) => busy))
  })
  return Object.fromEntries(runs.map(({ name, all }) => [name, summarize(all)]))
}
