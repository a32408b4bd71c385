import { execFileSync, execSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { manifestOf, ROOT } from '../types/entries.js'
import { CORE, WEB } from './checks.js'

const here = (...path) => join(import.meta.dirname, ...path)
const binary = (name) => here('node_modules/.bin', name)
const pinned = manifestOf('test/runtimes').dependencies
const project = mkdtempSync(join(tmpdir(), 'streams-runtimes-'))

const RUNTIMES = [
  { name: 'node', version: pinned.node, args: ['like-node.js'] },
  { name: 'bun', version: pinned.bun, args: ['--no-install', 'like-node.js'] },
  {
    name: 'deno',
    version: pinned.deno,
    args: ['run', '--allow-read', '--allow-write=.', '--allow-net=127.0.0.1', 'like-node.js']
  },
  { name: 'bare', version: pinned['bare-runtime'], args: ['bare.js'], shared: CORE }
]

function installRuntimes() {
  const stamp = here('node_modules/.installed')
  const wanted = JSON.stringify(pinned)
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return
  // No lockfile: the versions are exact, and each pins its own binary.
  execSync('npm install --no-package-lock --no-audit --no-fund --prefix .', {
    cwd: here(),
    stdio: 'pipe'
  })
  writeFileSync(stamp, wanted)
}

const copy = (from, to) =>
  cpSync(join(ROOT, from), join(project, to), { recursive: true, dereference: true })

function addOurs(folder, name) {
  for (const part of ['package.json', 'dist'])
    copy(`${folder}/${part}`, `node_modules/${name}/${part}`)
  for (const each of Object.keys(manifestOf(folder).dependencies ?? {})) {
    copy(`${folder}/node_modules/${each}`, `node_modules/${each}`)
  }
}

/** Adds a package that came with the runtimes, and what the project lacks of its dependencies. */
function addInstalled(name) {
  if (existsSync(join(project, 'node_modules', name))) return
  const folder = `test/runtimes/node_modules/${name}`
  copy(folder, `node_modules/${name}`)
  Object.keys(manifestOf(folder).dependencies ?? {}).forEach(addInstalled)
}

/** Lays the build out as an install does, out of reach of the workspace's other packages. */
function fillProject() {
  addOurs('packages/streams', '@x/streams')
  addOurs('packages/compat', '@x/compat')
  addOurs('packages/streams', 'streamx')
  addInstalled('bare-fs')
  for (const file of ['checks.js', 'like-node.js', 'bare.js', 'required.cjs']) {
    copy(`test/runtimes/${file}`, file)
  }
  const dependencies = { '@x/streams': '*', '@x/compat': '*' }
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module', dependencies }))
}

beforeAll(() => {
  installRuntimes()
  fillProject()
})
afterAll(() => rmSync(project, { recursive: true, force: true }))

describe.each(RUNTIMES)(
  '$name $version',
  ({ name, version, args, shared = { ...CORE, ...WEB } }) => {
    const run = (...all) =>
      execFileSync(binary(name), all, {
        cwd: project,
        encoding: 'utf8',
        timeout: 120_000,
        env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
      })

    test('is the runtime that runs', () => {
      expect(run('--version')).toContain(version)
    })

    test('passes the smoke suite, and exits by itself', () => {
      const results = JSON.parse(run(...args))
      expect(Object.keys(results)).toEqual(expect.arrayContaining(Object.keys(shared)))
      expect(Object.entries(results).filter(([, result]) => result !== 'passed')).toEqual([])
    })
  }
)
