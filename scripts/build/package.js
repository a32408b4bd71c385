// Builds one package into its dist/. If it has variants, each build is made twice:
//
//              for runtimes    for bundlers
//   Node       dist/           dist/esm-node/    `node.ts` replaces `portable.ts`
//   the rest   dist/portable/  dist/esm/
import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { ENTRIES } from '../entries.js'
import { buildCommonJs } from './common-js.js'
import { buildEsModules } from './es-modules.js'

/**
 * The source of each entry that has one of `builds`, by name.
 * @param {string} folder
 * @param {import('../entries.js').Builds[]} builds
 * @returns {Record<string, string>}
 */
function sourcesOf(folder, builds) {
  return Object.fromEntries(
    Object.keys(ENTRIES[folder])
      .filter((name) => builds.includes(ENTRIES[folder][name]))
      .map((name) => [name, resolve(folder, 'src', name === 'index' ? '' : name, 'index.ts')])
  )
}

/** @param {string} folder */
export const entriesOf = (folder) => sourcesOf(folder, ['both', 'node', 'single'])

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
  const dist = resolve(folder, 'dist')
  const all = entriesOf(folder)
  const portable = sourcesOf(folder, ['both', 'single'])
  /** @type {(subfolder: string, forNode: boolean) => import('./compile.js').Target} */
  const target = (subfolder, forNode) => ({
    folder: resolve(folder),
    entries: forNode ? all : portable,
    forNode,
    outdir: join(dist, subfolder)
  })

  const hasVariants = ENTRIES[folder].index === 'both'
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
  if (withTypes) await buildDeclarations(folder, all)
  if ('errors' in ENTRIES[folder]) writeErrorsEntry(dist)
}
