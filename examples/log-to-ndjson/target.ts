import { randomUUID } from 'node:crypto'
import { constants, fstatSync, type Stats, statSync } from 'node:fs'
import { access, readlink, realpath, stat } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'

/** Where output goes. */
export interface Target {
  path: string
  /** A file beside `path` that is written first. A device or a pipe has none. */
  draft?: string
  /** The permissions of the file that is replaced. */
  mode?: number
}

function isSameFile(a: Stats, b: Stats): boolean {
  return a.dev === b.dev && a.ino === b.ino
}

/** True when `path` is the standard output, as `/dev/stdout` is. */
export function isStdout(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false })
  return stats !== undefined && isSameFile(stats, fstatSync(1))
}

/** Follows symbolic links, even to a file that is not there yet: a rename would replace the link. */
async function followLinks(path: string): Promise<string> {
  const link = await readlink(path).catch(() => null)
  return link === null ? path : followLinks(resolve(await realpath(dirname(path)), link))
}

/** Decides how to write to `output` so that a failure harms neither it nor the input. */
export async function findTarget(output: string, input: Stats): Promise<Target> {
  const existing = await stat(output).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error
  })
  if (existing) {
    if (existing.isDirectory()) throw new Error('it is a directory')
    if (existing.isFile() && isSameFile(existing, input)) throw new Error('it is the input')
    if (!existing.isFile() || isStdout(output)) return { path: output }
    await access(output, constants.W_OK)
  }
  const path = await followLinks(output)
  const draft = join(dirname(path), `.${randomUUID()}.partial`)
  return { path, draft, mode: existing ? existing.mode & 0o777 : undefined }
}
