// Builds one package into its dist/. If it has a `node` condition, each build is made twice:
//
//              for runtimes    for bundlers
//   Node       dist/           dist/esm-node/    `node.ts` replaces `portable.ts`
//   the rest   dist/portable/  dist/esm/
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { buildCommonJs } from './common-js.js'
import { buildEsModules } from './es-modules.js'

/** @param {string} folder */
const exportsOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).exports

/**
 * The source of each entry. The subpath `./name` is built from `src/name/index.ts`.
 * @param {string} folder
 * @returns {Record<string, string>}
 */
export function entriesOf(folder) {
  return Object.fromEntries(
    Object.keys(exportsOf(folder))
      .map((path) => [path.slice(2) || 'index', resolve(folder, 'src', path, 'index.ts')])
      .filter(([, file]) => existsSync(file))
  )
}

/**
 * @param {string} folder
 * @param {Record<string, string>} entries
 */
async function buildDeclarations(folder, entries) {
  const { build } = await import('tsup')
  const outDir = resolve(folder, 'dist')
  await build({
    config: false,
    silent: true,
    entry: entries,
    outDir,
    tsconfig: join(folder, 'tsconfig.json'),
    external: [/^@x\//],
    format: 'cjs',
    dts: { only: true, banner: '/// <reference lib="esnext.disposable" />' }
  })
  for (const name of Object.keys(entries)) {
    const from = `'./${name}.cjs'`
    writeFileSync(
      join(outDir, `${name}.d.mts`),
      `export * from ${from}\n${name === 'index' ? `export * as default from ${from}\n` : ''}`
    )
  }
}

/**
 * `errors` is the class itself, as it is in streamx. `#main` is whichever build holds the classes.
 * @param {string} dist
 */
function writeErrorsEntry(dist) {
  /** @param {string} main */
  const reexport = (main) => `export { StreamError, StreamError as default } from '${main}'\n`
  const files = {
    'errors.cjs': "module.exports = require('#main').StreamError\n",
    'errors.d.cts': "import { StreamError } from './index.cjs'\nexport = StreamError\n",
    'errors.mjs': reexport('#main'),
    'errors.d.mts': reexport('./index.cjs')
  }
  for (const [file, text] of Object.entries(files)) writeFileSync(join(dist, file), text)
}

/**
 * @param {string} folder
 * @param {{ withTypes: boolean }} options
 */
export async function buildPackage(folder, { withTypes }) {
  const exports = exportsOf(folder)
  const dist = resolve(folder, 'dist')
  const entries = entriesOf(folder)
  /** @type {(subfolder: string, forNode: boolean) => import('./compile.js').Target} */
  const target = (subfolder, forNode) => ({
    folder: resolve(folder),
    entries,
    forNode,
    outdir: join(dist, subfolder)
  })

  const hasVariants = 'node' in exports['.']
  await buildCommonJs(target('.', hasVariants))
  const shortened =
    hasVariants && withTypes
      ? (await import('./private-names.js')).privateNames(resolve(folder))
      : []
  await buildEsModules(target('esm', false), shortened)
  if (hasVariants) {
    await buildCommonJs(target('portable', false))
    await buildEsModules(target('esm-node', true))
  }
  if (withTypes) await buildDeclarations(folder, entries)
  if (exports['./errors']) writeErrorsEntry(dist)
}
