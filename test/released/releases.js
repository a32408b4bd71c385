import { readdirSync } from 'node:fs'
import { join } from 'node:path'

/** The released commits, each of which has a folder here. */
export const RELEASES = readdirSync(import.meta.dirname).filter((name) => /^[\da-f]{7}$/.test(name))

export const filesOf = (release, pattern) =>
  readdirSync(join(import.meta.dirname, release)).filter((name) => pattern.test(name))
