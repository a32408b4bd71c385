// The build that runtimes load: CommonJS, and thin ES modules that re-export it, so that `import`
// and `require` give the same classes. All that one entry reaches lies in core.cjs, and the other
// entries take it from there, so no class and no state exists twice.
import { writeFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { compile, save } from './compile.js'
import { nodeVariantOf } from './variants.js'

/** @typedef {import('./compile.js').Target} Target */

/** @type {import('esbuild').BuildOptions} */
const COMMON_JS = {
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  // Plain properties and no `__esModule`: they are quick to read, and a compiled default import
  // works as on streamx.
  footer: { js: 'module.exports = { ...module.exports };' }
}

/**
 * The entry that the others build on. Among the bridges that is `web`, which must load without Node.
 * @param {Target} target
 */
const coreEntryOf = ({ entries }) => ('web' in entries ? 'web' : 'index')

/**
 * What a module exports, and the files that it is made of.
 * @param {Target} target
 * @param {string} file
 */
async function survey(target, file) {
  const { metafile } = await compile(target, { entryPoints: [file], sourcemap: false })
  return {
    names: Object.values(metafile.outputs)[0].exports,
    files: new Set(Object.keys(metafile.inputs).map((path) => resolve(path)))
  }
}

/**
 * Builds the entries beside that of the core.
 * @param {Target} target
 * @param {Set<string>} coreFiles
 * @returns {Promise<Set<string>>} The files of the core that they import.
 */
async function buildSubpaths(target, coreFiles) {
  const { [coreEntryOf(target)]: _, ...entryPoints } = target.entries
  const borrowed = new Set()
  /** @type {import('esbuild').Plugin} */
  const share = {
    name: 'share',
    setup({ onResolve }) {
      onResolve({ filter: /^\./ }, ({ path, importer }) => {
        const variant = target.forNode && nodeVariantOf(path, importer)
        const file = variant || resolve(dirname(importer), path.replace(/js$/, 'ts'))
        if (coreFiles.has(file)) {
          borrowed.add(file)
          return { path: './core.cjs', external: true }
        }
        const entry = Object.keys(entryPoints).find((name) => entryPoints[name] === file)
        return entry ? { path: `./${entry}.cjs`, external: true } : null
      })
    }
  }
  save(await compile(target, { ...COMMON_JS, entryPoints, plugins: [share] }))
  return borrowed
}

/**
 * @param {Target} target
 * @param {string[]} files The modules whose exports the core offers.
 */
async function buildCore(target, files) {
  const src = join(target.folder, 'src')
  const stdin = {
    contents: files
      .map((file) => `export * from ${JSON.stringify(`./${relative(src, file)}`)}`)
      .join('\n'),
    sourcefile: 'core.ts',
    resolveDir: src
  }
  // `export *` drops a name that two modules have, without a word.
  const { metafile } = await compile(target, { stdin, sourcemap: false })
  const offered = Object.values(metafile.outputs)[0].exports
  for (const file of files) {
    const lost = (await survey(target, file)).names.find((name) => !offered.includes(name))
    if (lost) throw new Error(`${file} exports ${lost}, as does another module that entries share`)
  }
  const outfile = join(target.outdir, 'core.cjs')
  save(await compile(target, { ...COMMON_JS, stdin, outdir: undefined, outfile }))
}

/** @param {Target} target */
export async function buildCommonJs(target) {
  const { entries, outdir } = target
  const coreEntry = coreEntryOf(target)
  const core = await survey(target, entries[coreEntry])
  const borrowed = await buildSubpaths(target, core.files)
  await buildCore(target, [...new Set([entries[coreEntry], ...borrowed])])

  const all = `{ ${core.names.join(', ')} }`
  writeFileSync(
    join(outdir, `${coreEntry}.cjs`),
    `'use strict'\nconst ${all} = require('./core.cjs')\nmodule.exports = ${all}\n`
  )
  for (const [name, file] of Object.entries(entries)) {
    const { names } = await survey(target, file)
    writeFileSync(
      join(outdir, `${name}.mjs`),
      `import all from './${name}.cjs'\nexport const { ${names.join(', ')} } = all\n` +
        (name === 'index' ? 'export default all\n' : '')
    )
  }
}
