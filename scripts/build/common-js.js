// The build that runtimes load: CommonJS, and thin ES modules that re-export it, so that `import`
// and `require` give the same classes. All that an entry reaches on which others build lies in a
// core, and the others take it from there, so no class and no state exists twice.
import { writeFileSync } from 'node:fs'
import { basename, join, relative, resolve } from 'node:path'
import { compile, save } from './compile.js'
import { nodeVariantOf } from './variants.js'
import { withWorkerFile } from './worker-code.js'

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
 * @typedef {object} Core
 * @property {string} entry
 * @property {string} outfile
 * @property {Set<string>} files All that the entry is made of.
 * @property {Set<string>} offered The files whose exports it offers.
 */

/**
 * The entries that others build on, lowest first, with the file of each one's core. Among the
 * bridges that is `web`, which must load without Node.
 * @param {Target} target
 * @returns {string[][]}
 */
function basesOf({ entries }) {
  if ('web' in entries) return [['web', 'core.cjs']]
  return [
    ['index', 'core.cjs'],
    ['stages', 'stages-core.cjs']
  ]
}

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
 * Takes what lies in one of `cores` from there, and has that core offer it.
 * @param {Target} target
 * @param {Core[]} cores
 * @returns {import('esbuild').Plugin}
 */
function sharing({ entries, forNode }, cores) {
  return {
    name: 'share',
    setup({ onResolve }) {
      onResolve({ filter: /^\./ }, ({ path, importer, resolveDir }) => {
        const variant = forNode && nodeVariantOf(path, importer)
        const file = variant || resolve(resolveDir, path.replace(/js$/, 'ts'))
        const core = cores.find(({ files }) => files.has(file))
        core?.offered.add(file)
        if (core) return { path: `./${core.outfile}`, external: true }
        const entry = Object.keys(entries).find((name) => entries[name] === file)
        const isSelf = basename(importer) === 'core.ts'
        return entry && !isSelf ? { path: `./${entry}.cjs`, external: true } : null
      })
    }
  }
}

/**
 * @param {Target} target
 * @param {Core} core
 * @param {Core[]} below
 */
async function buildCore(target, core, below) {
  const src = join(target.folder, 'src')
  const files = [...core.offered]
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
  const outfile = join(target.outdir, core.outfile)
  const plugins = [sharing(target, below)]
  save(await compile(target, { ...COMMON_JS, stdin, outdir: undefined, outfile, plugins }))

  const all = `{ ${(await survey(target, target.entries[core.entry])).names.join(', ')} }`
  writeFileSync(
    join(target.outdir, `${core.entry}.cjs`),
    `'use strict'\nconst ${all} = require('./${core.outfile}')\nmodule.exports = ${all}\n`
  )
}

/** @param {Target} plain */
export async function buildCommonJs(plain) {
  const target = withWorkerFile(plain)
  const { entries, programs, outdir } = target
  const entryPoints = { ...entries, ...programs }
  /** @type {Core[]} */
  const cores = []
  for (const [entry, outfile] of basesOf(target)) {
    const { files } = await survey(target, entries[entry])
    cores.push({ entry, outfile, files, offered: new Set([entries[entry]]) })
    delete entryPoints[entry]
  }
  // From the top down: a core offers what those above it have asked for.
  save(await compile(target, { ...COMMON_JS, entryPoints, plugins: [sharing(target, cores)] }))
  for (let index = cores.length - 1; index >= 0; index--) {
    await buildCore(target, cores[index], cores.slice(0, index))
  }

  for (const [name, file] of Object.entries(entries)) {
    const { names } = await survey(target, file)
    writeFileSync(
      join(outdir, `${name}.mjs`),
      `import all from './${name}.cjs'\nexport const { ${names.join(', ')} } = all\n` +
        (name === 'index' ? 'export default all\n' : '')
    )
  }
}
