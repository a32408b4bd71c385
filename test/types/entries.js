import { readFileSync } from 'node:fs'
import { join } from 'node:path'

export const ROOT = join(import.meta.dirname, '../..')

export const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'))

/** `internal` is for the bridges alone, and `watch` exports nothing. */
const WITHOUT_API = ['./internal', './watch']

/** Every public entry of both packages: what to import, and the file that declares it. */
export const ENTRIES = ['packages/streams', 'packages/compat'].flatMap((folder) => {
  const { name, exports } = manifestOf(folder)
  return Object.entries(exports)
    .filter(([subpath, target]) => target.types && !WITHOUT_API.includes(subpath))
    .map(([subpath, target]) => ({
      specifier: name + subpath.slice(1),
      declarations: join(ROOT, folder, target.types.require)
    }))
})
