// A temporary project in which the tests run against a build with one fault in it.
import { spawn } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { buildCommonJs } from '../build/common-js.js'
import { entriesOf } from '../build/package.js'

/**
 * @typedef {object} Outcome
 * @property {'passed' | 'failed' | 'timed out'} result
 * @property {string} output
 * @property {number} ms
 */

const VITEST_CONFIG = {
  test: {
    isolate: false,
    maxWorkers: 1,
    bail: 1,
    // A test that fails only because the machine is busy must not count as a catch.
    retry: 1,
    reporters: ['dot']
  }
}

/** @param {number | undefined} pid */
function killGroup(pid) {
  try {
    if (pid) process.kill(-pid, 'SIGKILL')
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'ESRCH') throw error
  }
}

export class Sandbox {
  root = mkdtempSync(join(tmpdir(), 'x-streams-mutation-'))
  /** @type {number | undefined} */
  runningPid

  constructor() {
    const modules = join(this.root, 'node_modules')
    mkdirSync(modules)
    for (const name of readdirSync('node_modules')) {
      if (name === '@x' || name.startsWith('.')) continue
      symlinkSync(resolve('node_modules', name), join(modules, name), 'junction')
    }
    for (const name of ['streams', 'compat']) {
      for (const part of ['package.json', 'dist']) {
        cpSync(join('packages', name, part), join(modules, '@x', name, part), { recursive: true })
      }
    }
    const dependencies = join(modules, '@x/streams/node_modules')
    symlinkSync(resolve('packages/streams/node_modules'), dependencies, 'junction')
    for (const folder of ['test/contract', 'test/model', 'test/support']) {
      cpSync(folder, join(this.root, folder), { recursive: true })
    }
    writeFileSync(join(this.root, 'package.json'), '{ "type": "module" }')
    const config = `export default ${JSON.stringify(VITEST_CONFIG)}`
    writeFileSync(join(this.root, 'vitest.config.js'), config)
  }

  /** @param {import('./mutants.js').Mutant | null} mutant `null` builds the sound engine. */
  async plant(mutant) {
    // Some tests import the engine's source.
    cpSync('packages/streams/src', join(this.root, 'packages/streams/src'), { recursive: true })
    if (mutant) writeFileSync(join(this.root, mutant.file), mutant.source())
    /** @type {import('esbuild').Plugin} */
    const substitute = {
      name: 'substitute',
      setup({ onLoad }) {
        onLoad({ filter: /\.ts$/ }, ({ path }) =>
          mutant && path === resolve(mutant.file)
            ? { contents: mutant.source(), loader: 'ts' }
            : null
        )
      }
    }
    await buildCommonJs({
      folder: resolve('packages/streams'),
      entries: entriesOf('packages/streams'),
      forNode: true,
      outdir: join(this.root, 'node_modules/@x/streams/dist'),
      plugins: [substitute]
    })
  }

  /**
   * Runs Node in a process group of its own: a fault can leave the tests' children spinning.
   * @param {string[]} args
   * @param {number} timeout
   * @returns {Promise<Outcome>}
   */
  run(args, timeout) {
    const start = Date.now()
    const env = { ...process.env, NO_COLOR: '1', NODE_OPTIONS: '--max-old-space-size=1024' }
    const child = spawn(process.execPath, args, { cwd: this.root, env, detached: true })
    this.runningPid = child.pid
    let output = ''
    let timedOut = false
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output = (output + text).slice(-100_000)
      })
    }
    const timer = setTimeout(() => {
      timedOut = true
      killGroup(child.pid)
    }, timeout)
    return new Promise((settle, reject) => {
      child.on('error', reject)
      child.on('exit', () => {
        clearTimeout(timer)
        killGroup(child.pid)
        this.runningPid = undefined
      })
      child.on('close', (code) => {
        const result = code === 0 ? 'passed' : timedOut ? 'timed out' : 'failed'
        settle({ result, output, ms: Date.now() - start })
      })
    })
  }

  remove() {
    killGroup(this.runningPid)
    rmSync(this.root, { recursive: true, force: true })
  }
}
