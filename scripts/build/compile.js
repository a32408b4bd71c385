// One run of esbuild, and the mending of what it writes.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { build } from 'esbuild'
import { nodeVariantOf } from './variants.js'

/**
 * @typedef {object} Target
 * @property {string} folder The package.
 * @property {Record<string, string>} entries The source of each entry, by name.
 * @property {Record<string, string>} [programs] The same, of what is run and not imported.
 * @property {boolean} forNode Whether `node.ts` replaces `portable.ts`.
 * @property {string} outdir
 * @property {import('esbuild').Plugin[]} [plugins]
 */

/** @type {import('esbuild').Plugin} */
const nodeVariants = {
  name: 'node-variants',
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path, importer }) => {
      const variant = importer && nodeVariantOf(path, importer)
      return variant ? { path: variant, sideEffects: false } : null
    })
  }
}

/**
 * Bundles the package's own modules, in memory.
 * @param {Target} target
 * @param {import('esbuild').BuildOptions} options
 */
export function compile({ folder, forNode, outdir, plugins = [] }, options) {
  return build({
    bundle: true,
    packages: 'external',
    platform: 'neutral',
    format: 'esm',
    target: 'es2022',
    tsconfig: `${folder}/tsconfig.json`,
    sourcemap: true,
    logLevel: 'silent',
    outdir,
    ...options,
    plugins: [...plugins, ...(options.plugins ?? []), ...(forNode ? [nodeVariants] : [])],
    metafile: true,
    write: false
  })
}

/**
 * esbuild renames a class that mentions itself to `_Name`, which shows in logs and stack traces.
 * A space takes the place of the underscore, so the source maps stay right.
 * @param {string} code
 */
function keepClassNames(code) {
  const renamed = new Set([...code.matchAll(/(\w+) = class _\1\b/g)].map(([, name]) => name))
  return code.replace(/\b_(\w+)/g, (all, name) => (renamed.has(name) ? ` ${name}` : all))
}

/**
 * esbuild declares all top-level names with `var`, which V8 never takes for a constant. `let` it
 * does, and it is as long, so the source maps stay right. An enum reads its own name, so it keeps `var`.
 * @param {string} code
 */
const keepConstants = (code) => code.replace(/^var (?!(\w+) = .*\(\(\1\d+\) => \{$)/gm, 'let ')

/** @param {{ outputFiles: import('esbuild').OutputFile[] }} result */
export function save({ outputFiles }) {
  for (const { path, text } of outputFiles) {
    const code = path.endsWith('.map') ? text : keepClassNames(text)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, path.endsWith('.cjs') ? keepConstants(code) : code)
  }
}
