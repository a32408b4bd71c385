// Writes `exports`, `imports` and `typesVersions` into the package.json files, from entries.js.
import { readFileSync, writeFileSync } from 'node:fs'
import { FIELDS, withFields } from './build/manifests.js'

for (const [folder, fields] of Object.entries(FIELDS)) {
  const file = new URL(`../${folder}/package.json`, import.meta.url)
  writeFileSync(file, withFields(readFileSync(file, 'utf8'), fields))
}
