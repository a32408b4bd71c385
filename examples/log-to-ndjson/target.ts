import { randomUUID } from 'node:crypto'
import { constants, existsSync, fstatSync, type Stats, statSync } from 'node:fs'
import { access, readlink, realpath } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'

/** Where output goes. */
export interface Target {
  path: string
  /** Set if the shell has opened it, and so has chosen where in a file the output begins. */
  descriptor?: number
  /** A file beside `path` that is written first. A device or a pipe has none. */
  draft?: string
  /** The permissions of the file that is replaced. */
  mode?: number
}

function isSameFile(a: Stats, b: Stats): boolean {
  return a.dev === b.dev && a.ino === b.ino
}

/** True when `output` is the standard output, as `-` and `/dev/stdout` are. */
export function isStdout(output: string): boolean {
  return output === '-' || (existsSync(output) && isSameFile(statSync(output), fstatSync(1)))
}

/** The descriptor of this process that `path` stands for, as `/dev/stdout` does for 1. */
function descriptorOf(path: string, stats: Stats): number | undefined {
  const numbered = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)
  if (numbered) return Number(numbered[1])
  return [1, 2].find((descriptor) => isSameFile(stats, fstatSync(descriptor)))
}

/** Follows symbolic links, even to a file that is not there yet: a rename would replace the link. */
async function followLinks(path: string): Promise<string> {
  const link = await readlink(path).catch(() => null)
  return link === null ? path : followLinks(resolve(await realpath(dirname(path)), link))
}

/** Decides how to write to `output` so that a failure harms neither it nor the input. */
export async function findTarget(output: string, input: Stats): Promise<Target> {
  const existing = output === '-' ? fstatSync(1) : statSync(output, { throwIfNoEntry: false })
  if (existing) {
    if (existing.isDirectory()) throw new Error('it is a directory')
    if (existing.isFile() && isSameFile(existing, input)) throw new Error('it is the input')
    const descriptor = descriptorOf(output, existing)
    if (descriptor !== undefined || !existing.isFile()) return { path: output, descriptor }
    await access(output, constants.W_OK)
  }
  const path = await followLinks(output)
  const draft = join(dirname(path), `.${randomUUID()}.partial`)
  return { path, draft, mode: existing ? existing.mode & 0o777 : undefined }
}
