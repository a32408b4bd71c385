import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { FIELDS, withFields } from '../../scripts/build/manifests.js'
import { manifestOf, ROOT } from '../types/entries.js'

const pathsIn = (target) =>
  typeof target === 'string' ? [target] : Object.values(target).flatMap(pathsIn)

test.each(['.', 'packages/streams', 'packages/compat'])(
  'every file that %s/package.json names is built',
  (folder) => {
    const { main, types, exports, imports = {}, typesVersions } = manifestOf(folder)
    const paths = pathsIn([main, types, exports, imports, typesVersions])
    expect(paths.filter((path) => !existsSync(join(ROOT, folder, path)))).toEqual([])
  }
)

test.each(Object.entries(FIELDS))(
  '%s/package.json follows scripts/entries.js (if not: npm run exports:update)',
  (folder, fields) => {
    // As text, since the order of the conditions counts.
    const text = readFileSync(join(ROOT, folder, 'package.json'), 'utf8').replaceAll('\r\n', '\n')
    expect(text).toBe(withFields(text, fields))
  }
)

test('the root, which a git URL installs, offers what the two packages do', () => {
  const seenFromRoot = (folder, prefix, dist) =>
    Object.entries(manifestOf(folder).exports).map(([subpath, target]) => [
      typeof target === 'string' ? subpath : prefix + subpath.slice(1),
      JSON.parse(JSON.stringify(target).replaceAll('./dist/', dist))
    ])
  const root = manifestOf('.')
  expect(root.exports).toEqual(
    Object.fromEntries([
      ...seenFromRoot('packages/streams', '.', './packages/streams/dist/'),
      ...seenFromRoot('packages/compat', './compat', './dist/compat/')
    ])
  )
  const { version, dependencies } = manifestOf('packages/streams')
  expect([root.version, root.dependencies]).toEqual([version, dependencies])
})
