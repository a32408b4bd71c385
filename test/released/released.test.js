// Programs that were written against a release keep working. Each folder is named for its commit:
// its .mjs and .cjs files check themselves and must exit cleanly, and its .ts files must compile.
// Never edit one to make it pass. To check a folder against the release itself, build that, and run
//   RELEASE_CHECKOUT=<its root> npx vitest run test/released -t <commit>
import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { compile, errorsIn, NODE } from '../types/compile.js'
import { ROOT } from '../types/entries.js'
import { filesOf, RELEASES } from './releases.js'

const checkout = process.env.RELEASE_CHECKOUT ?? ROOT

describe.each(RELEASES)('written against %s', (release) => {
  const typed = filesOf(release, /\.ts$/)
  let scratch
  let program
  beforeAll(() => {
    scratch = realpathSync(mkdtempSync(join(tmpdir(), 'released-')))
    cpSync(join(import.meta.dirname, release), scratch, { recursive: true })
    writeFileSync(join(scratch, 'package.json'), '{ "type": "module" }')
    symlinkSync(join(checkout, 'node_modules'), join(scratch, 'node_modules'), 'junction')
    program = compile(
      typed.map((name) => join(scratch, name)),
      NODE
    )
  })
  afterAll(() => rmSync(scratch, { recursive: true }))

  test.each(filesOf(release, /\.[mc]js$/))('%s runs to its end', async (name) => {
    const output = await promisify(execFile)(process.execPath, [name], {
      cwd: scratch,
      timeout: 50_000
    })
    expect(output).toEqual({ stdout: 'done\n', stderr: '' })
  })

  test.each(typed)('%s compiles', (name) => {
    expect(errorsIn(program, join(scratch, name))).toBe('')
  })
})
