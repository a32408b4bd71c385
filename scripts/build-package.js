// Builds one package. Node gets CommonJS, and thin ES modules that re-export it, so that `import`
// and `require` give the same classes. Bundlers get real ES modules, which they can trim.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { build } from 'tsup'

/** Modules that set up a prototype as they load. A bundler can drop one only as a whole file. */
const SEPARATE_MODULES = ['stream', 'readable', 'writable', 'duplex', 'transform', 'pipeline']

/**
 * esbuild declares all top-level names with `var`, which V8 never takes for a constant. `let` it
 * does, and it is as long, so the source maps stay right.
 * @type {NonNullable<import('tsup').Options['plugins']>[number]}
 */
const keepConstants = {
  name: 'keep-constants',
  renderChunk: (code) => ({ code: code.replace(/^var /gm, 'let ') })
}

/**
 * esbuild renames a class that mentions itself to `_Name`, which shows in logs and stack traces.
 * A space takes the place of the underscore, so the source maps stay right.
 * @type {NonNullable<import('tsup').Options['plugins']>[number]}
 */
const keepClassNames = {
  name: 'keep-class-names',
  renderChunk(code) {
    const renamed = new Set([...code.matchAll(/(\w+) = class _\1\b/g)].map(([, name]) => name))
    return {
      code: code.replace(/\b_(\w+)/g, (all, name) => (renamed.has(name) ? ` ${name}` : all))
    }
  }
}

/**
 * Has the subpaths require the main entry, and not hold a second copy of its classes.
 * @param {string} mainEntry
 * @returns {NonNullable<import('tsup').Options['esbuildPlugins']>[number]}
 */
function shareMainEntry(mainEntry) {
  return {
    name: 'share-main-entry',
    setup({ onResolve }) {
      onResolve({ filter: /^\.\.\/.*index\.js$/ }, ({ importer, path }) =>
        resolve(dirname(importer), path.replace(/js$/, 'ts')) === mainEntry
          ? { path: './index.cjs', external: true }
          : null
      )
    }
  }
}

/**
 * @param {string} dist
 * @param {string} name
 */
function writeModuleWrapper(dist, name) {
  const names = Object.keys(createRequire(import.meta.url)(join(dist, `${name}.cjs`)))
  const from = `'./${name}.cjs'`
  writeFileSync(
    join(dist, `${name}.mjs`),
    `import all from ${from}\nexport const { ${names.join(', ')} } = all\n` +
      (name === 'index' ? 'export default all\n' : '')
  )
  writeFileSync(
    join(dist, `${name}.d.mts`),
    `export * from ${from}\n${name === 'index' ? `export * as default from ${from}\n` : ''}`
  )
}

/**
 * `errors` is the class itself, as it is in streamx.
 * @param {string} dist
 */
function writeErrorsEntry(dist) {
  /** @param {string} main */
  const reexport = (main) => `export { StreamError, StreamError as default } from './${main}'\n`
  const files = {
    // `#main` is CommonJS in Node, and the ES module in a bundle: whichever holds the classes there.
    'errors.cjs': "module.exports = require('#main').StreamError\n",
    'errors.d.cts': "import { StreamError } from './index.cjs'\nexport = StreamError\n",
    'errors.mjs': reexport('index.mjs'),
    'errors.d.mts': reexport('index.cjs'),
    'esm/errors.js': reexport('index.js')
  }
  for (const [file, text] of Object.entries(files)) writeFileSync(join(dist, file), text)
}

/** @param {string} folder */
export async function buildPackage(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const src = resolve(folder, 'src')
  const dist = resolve(folder, 'dist')
  /** @param {Array<[string, string]>} candidates */
  const existing = (candidates) =>
    Object.fromEntries(candidates.filter(([, file]) => existsSync(file)))

  // The subpath `./name` is built from `src/name/index.ts`.
  const entry = existing(
    Object.keys(manifest.exports).map((path) => [
      path.slice(2) || 'index',
      join(src, path, 'index.ts')
    ])
  )
  /** @type {import('tsup').Options} */
  const shared = {
    config: false,
    silent: true,
    sourcemap: true,
    target: 'es2022',
    tsconfig: join(folder, 'tsconfig.json'),
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    removeNodeProtocol: false
  }

  await build({
    ...shared,
    entry,
    outDir: dist,
    format: 'cjs',
    dts: { banner: '/// <reference lib="esnext.disposable" />' },
    esbuildPlugins: [shareMainEntry(entry.index)],
    plugins: [keepConstants, keepClassNames],
    // Plain properties and no `__esModule`, so that a compiled default import works as on streamx.
    footer: { js: 'module.exports = { ...module.exports };' }
  })
  await build({
    ...shared,
    entry: {
      ...entry,
      ...existing(SEPARATE_MODULES.map((name) => [name, join(src, `${name}.ts`)]))
    },
    outDir: join(dist, 'esm'),
    format: 'esm',
    splitting: true,
    plugins: [keepClassNames]
  })

  for (const name of Object.keys(entry)) writeModuleWrapper(dist, name)
  writeFileSync(
    join(dist, 'esm/main.js'),
    "export * from './index.js'\nexport * as default from './index.js'\n"
  )
  if (manifest.exports['./errors']) writeErrorsEntry(dist)
}
