import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { mainOf } from './run.js'

const MAIN = mainOf('log-to-ndjson')
export const TWO_LINES = '{"line":1,"text":"café"}\n{"line":2,"text":"say \\"hi\\""}\n'
export const LOG = 'café\r\nsay "hi"'
export const onLinux = test.runIf(process.platform === 'linux')

let folder
export const at = (name) => join(folder, name)
export const read = (name) => fs.readFileSync(at(name), 'utf8')
export const files = () => fs.readdirSync(folder).sort()

/** Gives each test a folder with a log, `in`, and an earlier output, `out`. */
export function useFolder() {
  beforeEach(() => {
    folder = fs.mkdtempSync(join(tmpdir(), 'log-to-ndjson-test-'))
    fs.writeFileSync(at('in'), LOG)
    fs.writeFileSync(at('out'), 'earlier')
  })
  afterEach(() => {
    vi.restoreAllMocks()
    fs.rmSync(folder, { recursive: true })
  })
}

/** Starts the program as npm does: elsewhere, with the user's folder in INIT_CWD. */
export function start(args, shell) {
  const command = [...(shell ? ['sh', '-c', shell, 'sh'] : []), process.execPath, MAIN, ...args]
  const env = { ...process.env, INIT_CWD: folder, TMPDIR: folder }
  const child = spawn(command[0], command.slice(1), { env })
  const output = { stdout: '', stderr: '' }
  for (const name in output) {
    child[name].on('data', (chunk) => {
      output[name] += chunk
    })
  }
  return { child, result: once(child, 'close').then(([code]) => ({ code, ...output })) }
}

export const run = (args, shell) => start(args, shell).result

export async function expectHarmlessFailure(result, message) {
  const { code, stderr } = await result
  expect(stderr).toMatch(message)
  expect(stderr).toMatch(/^log-to-ndjson: .*\n$/)
  expect(code).not.toBe(0)
  expect([files(), read('out')]).toEqual([['in', 'out'], 'earlier'])
}
