import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { afterAll, expect, test } from 'vitest'
import { asCommonJs, THREADED_OUTPUT, threadedProgram } from '../package/programs.js'
import { ROOT } from '../types/entries.js'

const folder = mkdtempSync(join(tmpdir(), 'parallel-bundles-'))
afterAll(() => rmSync(folder, { recursive: true }))

const bundleOf = (contents, format) =>
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    platform: 'node',
    format,
    write: false,
    logLevel: 'error'
  }).outputFiles[0].text

test.each([
  ['esm', 'mjs', String],
  ['cjs', 'cjs', asCommonJs]
])('it runs in a bundle for Node, with no package at hand: %s', (format, kind, convert) => {
  const { main, stages } = threadedProgram({ streams: '@x/streams' })
  writeFileSync(join(folder, `main.${kind}`), bundleOf(convert(main), format))
  writeFileSync(join(folder, `stages.${kind}`), bundleOf(stages, format))
  const args = [`main.${kind}`, `stages.${kind}`]
  expect(String(execFileSync(process.execPath, args, { cwd: folder }))).toBe(THREADED_OUTPUT)
})

test('a thread of a bundle gets no globals from us', () => {
  const main = `import { pipelinePromise } from '@x/streams'
    import { parallel } from '@x/streams/parallel'
    import { forEach } from '@x/streams/stages'
    const stage = parallel(new URL('./globals.mjs', import.meta.url))
    await pipelinePromise(['Promise', 'StreamError'], stage, forEach((type) => console.log(type)))`
  const stages = `import { map } from '@x/streams/stages'
    export default () => map((name) => typeof globalThis[name])`
  writeFileSync(join(folder, 'asks.mjs'), bundleOf(main, 'esm'))
  writeFileSync(join(folder, 'globals.mjs'), bundleOf(stages, 'esm'))
  const output = execFileSync(process.execPath, ['asks.mjs'], { cwd: folder })
  expect(String(output)).toBe('function\nundefined\n')
})

test.each(['@x/streams', '@x/streams/stages', '@x/streams/debug'])(
  'it adds nothing to %s',
  (entry) => {
    expect(bundleOf(`export * from '${entry}'`, 'esm')).not.toMatch(/worker_threads|parallel/)
    const program = `require('${entry}'); Object.keys(require.cache).map((path) => path.split('dist').pop())`
    const loaded = String(execFileSync(process.execPath, ['--print', program], { cwd: ROOT }))
    expect(loaded).toMatch('core.cjs')
    expect(loaded).not.toMatch('parallel')
  }
)
