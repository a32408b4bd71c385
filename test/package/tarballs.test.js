import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ROOT } from '../types/entries.js'
import { pack, run, tool } from './project.js'

const scratch = mkdtempSync(join(tmpdir(), 'streams-tarballs-'))
let packages
beforeAll(async () => {
  packages = await pack(scratch)
})
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

describe.each(['@x/streams', '@x/compat'])('the tarball of %s', (name) => {
  const unpacked = join(scratch, name)
  const read = (file) => readFileSync(join(unpacked, file), 'utf8')
  let tarball
  let files
  beforeAll(async () => {
    tarball = packages.find(({ manifest }) => manifest.name === name).tarball
    mkdirSync(unpacked, { recursive: true })
    await run(unpacked, 'tar', '-xzf', tarball, '--strip-components=1')
    const isFile = (path) => statSync(join(unpacked, path)).isFile()
    files = readdirSync(unpacked, { recursive: true }).filter(isFile)
  })

  test('holds the build, a README and the MIT licence, and nothing else', () => {
    const built = /^dist[\\/].*\.([cm]?js|c?js\.map|d\.[cm]ts)$/
    expect(files.filter((file) => !built.test(file)).sort()).toEqual([
      'LICENSE',
      'README.md',
      'package.json'
    ])
    expect(read('LICENSE')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'))
    expect(read('LICENSE')).toContain('MIT')
  })

  test('has a source map, with the sources in it, for all compiled code', () => {
    // The files that only re-export are written, not compiled.
    const compiled = files.filter((file) => /\.c?js$/.test(file) && /\bfunction\b/.test(read(file)))
    expect(compiled).not.toEqual([])
    for (const file of compiled) {
      const [, map] = read(file).match(/sourceMappingURL=(.+)/)
      const { sources, sourcesContent } = JSON.parse(read(join(file, '..', map)))
      expect(sourcesContent.filter(Boolean)).toHaveLength(sources.length)
      for (const source of sources) expect(source).toMatch(/^(\.\.\/)+src\/.*\.ts$/)
    }
  })

  test('does not tell where it was built', () => {
    expect(files.filter((file) => read(file).includes(ROOT))).toEqual([])
  })

  test('passes publint', async () => {
    expect(await run(scratch, tool('publint'), 'run', tarball, '--strict')).not.toMatch(
      /Errors|Warnings/
    )
  })

  test('passes Are The Types Wrong', async () => {
    expect(await run(scratch, tool('attw'), tarball, '--no-definitely-typed')).toContain(
      'No problems found'
    )
  })
})
