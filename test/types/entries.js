import { readFileSync } from 'node:fs'
import { join } from 'node:path'

export const ROOT = join(import.meta.dirname, '../..')

export const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'))

/** Every entry of both packages: what to import, and the file that declares it. */
export const ENTRIES = ['packages/streams', 'packages/compat'].flatMap((folder) => {
  const { name, exports } = manifestOf(folder)
  return Object.entries(exports)
    .filter(([, target]) => target.types)
    .map(([subpath, target]) => ({
      specifier: name + subpath.slice(1),
      declarations: join(ROOT, folder, target.types.require)
    }))
})
