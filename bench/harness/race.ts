import { type ChildProcess, execFileSync, fork } from 'node:child_process'
import { join } from 'node:path'
import { OWN_PROGRAMS } from './checkout.js'

/** How long to measure, and on which Node. */
export interface Effort {
  node: string
  /** How many times each contestant's process is started afresh. */
  starts: number
  /** How many samples each process takes. */
  rounds: number
  sampleMs: number
  /** A contestant whose samples take longer than this sits out rounds to make up for it. */
  roundMs?: number
}

/** A program under `bench`, as Node's arguments: its flags, its path and its own arguments. */
export interface Program {
  file: string
  args: string[]
  flags?: string[]
  /** The folder that `file` is in, if it is to run on another checkout's build. */
  folder?: string
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value) / values.length
}

function pathOf({ file, folder = OWN_PROGRAMS }: Program): string {
  return join(folder, file)
}

/** The next message; `null` if the contestant sits the race out by leaving without an error. */
function reply(child: ChildProcess): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const onExit = (code: number | null): void =>
      code === 0 ? resolve(null) : reject(new Error(`${child.spawnargs.join(' ')} failed`))
    child.once('exit', onExit).once('message', (message) => {
      child.off('exit', onExit)
      resolve(message)
    })
  })
}

/**
 * The mean time of each contestant, in nanoseconds for each unit of work. Each has a process of
 * its own. They take short samples in turn, so that a busy spell of the machine hits all alike.
 */
export async function race(
  contestants: Record<string, Program>,
  effort: Effort
): Promise<Record<string, number>> {
  const samples: Record<string, number[]> = {}
  for (let start = 0; start < effort.starts; start++) {
    const running = new Map<string, ChildProcess>()
    try {
      for (const [name, program] of Object.entries(contestants)) {
        const child = fork(pathOf(program), program.args, {
          execPath: effort.node,
          execArgv: program.flags ?? [],
          env: { ...process.env, SAMPLE_MS: String(effort.sampleMs) }
        })
        if (await reply(child)) running.set(name, child)
      }
      const spent: Record<string, number> = {}
      for (let round = 0; round < effort.rounds; round++) {
        for (const [name, child] of running) {
          if (spent[name] > round * (effort.roundMs ?? Infinity)) continue
          const start = performance.now()
          child.send('sample')
          const time = await reply(child)
          spent[name] = (spent[name] ?? 0) + performance.now() - start
          if (typeof time !== 'number') throw new Error(`${name} stopped in the middle of a sample`)
          samples[name] = [...(samples[name] ?? []), time]
        }
      }
    } finally {
      for (const child of running.values()) child.kill()
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, mean(all)]))
}

/** Runs a program once, and returns the JSON that it prints. */
export function runOnce<T>(program: Program, node: string): T {
  const args = [...(program.flags ?? []), pathOf(program), ...program.args]
  return JSON.parse(execFileSync(node, args, { encoding: 'utf8' }))
}
