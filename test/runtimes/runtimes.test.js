import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { findNode } from '../../scripts/find-node.js'
import { installPinned } from '../support/pinned.js'
import { manifestOf, ROOT } from '../types/entries.js'
import { CORE, numbers, WEB } from './checks.js'
import { startWorkerd } from './workerd.js'

const here = (...path) => join(import.meta.dirname, ...path)
const binary = (name) => here('node_modules/.bin', name)
const pinned = manifestOf('test/runtimes').dependencies
const project = mkdtempSync(join(tmpdir(), 'streams-runtimes-'))

const RUNTIMES = [
  { name: 'node', program: () => findNode('newest'), args: ['like-node.js'] },
  { name: 'bun', version: pinned.bun, args: ['--no-install', 'like-node.js'] },
  {
    name: 'deno',
    version: pinned.deno,
    args: ['run', '--allow-read', '--allow-write=.', '--allow-net=127.0.0.1', 'like-node.js']
  },
  { name: 'bare', version: pinned['bare-runtime'], args: ['bare.js'], shared: CORE }
]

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
  for (const file of [
    'checks.js',
    'like-node.js',
    'bare.js',
    'required.cjs',
    'worker.js',
    'doubling.js',
    'spinning.js'
  ]) {
    copy(`test/runtimes/${file}`, file)
  }
  const dependencies = { '@x/streams': '*', '@x/compat': '*' }
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module', dependencies }))
}

beforeAll(() => {
  installPinned(here())
  fillProject()
})
afterAll(() => rmSync(project, { recursive: true, force: true }))

describe.each(RUNTIMES)(
  '$name',
  ({ name, program = () => binary(name), version, args, shared = { ...CORE, ...WEB } }) => {
    const run = (...all) =>
      execFileSync(program(), all, {
        cwd: project,
        encoding: 'utf8',
        timeout: 120_000,
        env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
      })

    test.runIf(version)('is the version that is pinned', () => {
      expect(run('--version')).toContain(version)
    })

    test('passes the smoke suite, and exits by itself', () => {
      const results = JSON.parse(run(...args))
      expect(Object.keys(results)).toEqual(expect.arrayContaining(Object.keys(shared)))
      expect(Object.entries(results).filter(([, result]) => result !== 'passed')).toEqual([])
    })
  }
)

// It drops what a request has scheduled when that request ends, and its clock stands still while
// code runs. So what counts is that one request leaves nothing behind that the next waits for.
describe('workerd', () => {
  let server
  beforeAll(async () => {
    server = await startWorkerd(project, 'worker.js')
  })
  afterAll(() => server?.stop())

  async function answerTo(path, body) {
    const options = { method: 'POST', body, signal: AbortSignal.timeout(60_000) }
    return (await fetch(server.url + path, options)).text()
  }
  const SIZES = [3, 200_000, 3, 200_000, 200_000, 3, 1, 5000, 3]
  const rows = (count) => numbers(count).map((number) => `${number}\n`)

  test('answers with the result of a pipeline, small and large in a row', async () => {
    for (const count of SIZES) {
      expect(await answerTo(`/sum?${count}`)).toBe(String(count * (count - 1)))
    }
  })

  test('streams an answer out of a request, small and large in a row', async () => {
    for (const count of SIZES) {
      const text = rows(count).join('')
      expect((await answerTo('/echo', text)) === text, `${count} rows`).toBe(true)
    }
  })

  test('answers requests that overlap', async () => {
    const sums = await Promise.all(SIZES.map((count) => answerTo(`/sum?${count}`)))
    expect(sums).toEqual(SIZES.map((count) => String(count * (count - 1))))
  })

  test('answers after a request that left a pipeline running', async () => {
    expect(await answerTo('/abandon')).toBe('left')
    for (const count of [3, 200_000]) {
      expect(await answerTo(`/sum?${count}`)).toBe(String(count * (count - 1)))
    }
  })

  test.each(Object.keys({ ...CORE, ...WEB }))('%s', async (name) => {
    expect(await answerTo('/check', name)).toBe('passed')
  })
})
