// Each .ts file in the folders here is a test: it must compile against the built declarations.
// A line that must not compile is marked with @ts-expect-error.
import { readdirSync } from 'node:fs'
import { join, relative } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { BROWSER, compile, errorsIn, NODE } from './compile.js'

const casesIn = (folder) => {
  const path = join(import.meta.dirname, folder)
  return readdirSync(path).map((name) => join(path, name))
}

describe.each([
  { folder: 'node', options: NODE, lacks: 'lib.dom.d.ts' },
  { folder: 'browser', options: BROWSER, lacks: '@types/node/' }
])('a $folder project', ({ folder, options, lacks }) => {
  const cases = [...casesIn('any-platform'), ...casesIn(folder)]
  let program
  let loaded
  beforeAll(() => {
    program = compile(cases, options)
    loaded = program.getSourceFiles().map((file) => file.fileName)
  })

  test(`does without ${lacks}`, () => {
    expect(loaded.filter((file) => file.includes(lacks))).toEqual([])
  })

  test('finds no fault in the built declarations', () => {
    const ours = loaded.filter((file) => /packages\/(streams|compat)\//.test(file))
    expect(ours).not.toEqual([])
    for (const file of ours) {
      expect(file).toContain('/dist/')
      expect(errorsIn(program, file)).toBe('')
    }
  })

  test.each(cases.map((file) => [relative(import.meta.dirname, file), file]))('%s', (_, file) => {
    expect(errorsIn(program, file)).toBe('')
  })
})
