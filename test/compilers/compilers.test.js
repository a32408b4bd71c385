// The programs in test/types and test/released, on the oldest TypeScript that we support and on the newest.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { filesOf, RELEASES } from '../released/releases.js'
import { installPinned } from '../support/pinned.js'
import { BROWSER, NODE } from '../types/compile.js'
import { manifestOf, ROOT } from '../types/entries.js'

const scratch = mkdtempSync(join(tmpdir(), 'streams-compilers-'))
const casesIn = (folder) =>
  readdirSync(join(ROOT, 'test/types', folder)).map((name) =>
    join(ROOT, 'test/types', folder, name)
  )

const released = RELEASES.flatMap((release) =>
  filesOf(release, /\.ts$/).map((name) => join(ROOT, 'test/released', release, name))
)

const pinned = manifestOf('test/compilers').dependencies
const COMPILERS = [
  // The declarations of readable-stream need 5.6.
  { name: 'typescript-oldest', without: 'other-libraries.ts' },
  { name: 'typescript-newest' }
].map((each) => ({ ...each, version: pinned[each.name].split('@')[1] }))

beforeAll(() => installPinned(import.meta.dirname))
afterAll(() => rmSync(scratch, { recursive: true }))

describe.each(COMPILERS)('TypeScript $version', ({ name, version, without }) => {
  function tsc(...args) {
    const script = join(import.meta.dirname, 'node_modules', name, 'bin/tsc')
    const { status, stdout } = spawnSync(process.execPath, [script, ...args], { encoding: 'utf8' })
    return { status, stdout }
  }

  test('is the compiler that runs', () => {
    expect(tsc('--version').stdout).toContain(version)
  })

  test.each([
    ['node', NODE, released],
    ['browser', BROWSER, []]
  ])('compiles a %s project, and our declarations', (folder, options, more) => {
    const project = join(scratch, `${name}-${folder}.json`)
    const compilerOptions = {
      ...options,
      strict: true,
      noEmit: true,
      target: 'es2022',
      typeRoots: [join(ROOT, 'node_modules/@types')]
    }
    const files = [...casesIn('any-platform'), ...casesIn(folder), ...more].filter(
      (file) => !without || !file.endsWith(without)
    )
    writeFileSync(project, JSON.stringify({ compilerOptions, files }))
    expect(tsc('--project', project)).toEqual({ status: 0, stdout: '' })
  })
})
