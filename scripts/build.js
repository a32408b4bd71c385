// Builds the packages, the examples and the benchmarks, each only if its sources have changed.
// Folders given as arguments narrow it down to those. The compilers load late, as they are slow to.
// SKIP_TYPES=1 is ten times as quick: it leaves out what needs the type checker, which is the
// declarations and the short names in the build for browsers.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { copyBridgesForRoot } from './build/bridges-for-root.js'

const STAMPS = 'node_modules/.cache/build'
const withTypes = !process.env.SKIP_TYPES
const TOOLCHAIN = [
  'scripts/build.js',
  'scripts/build',
  'scripts/entries.js',
  'tsconfig.base.json',
  'pnpm-lock.yaml'
]

/**
 * @param {string} path
 * @returns {string[]} The files at or under `path`, but for what is built or installed.
 */
function sourcesAt(path) {
  try {
    return readdirSync(path)
      .filter((name) => name !== 'dist' && name !== 'node_modules' && !name.endsWith('.tgz'))
      .flatMap((name) => sourcesAt(join(path, name)))
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === 'ENOTDIR') return [path]
    throw error
  }
}

/**
 * @param {string} folder
 * @param {(folder: string) => Promise<void>} make
 */
async function buildIfChanged(folder, make) {
  const hash = createHash('sha256')
  for (const file of [folder, ...TOOLCHAIN].flatMap(sourcesAt)) {
    hash.update(file).update(readFileSync(file))
  }
  // A build with types also serves whoever needs none: its stamp starts the same.
  const digest = hash.digest('hex') + (withTypes ? ' with types' : '')
  const stamp = join(STAMPS, folder.replace('/', '-'))
  const dist = join(folder, 'dist')
  if (existsSync(dist) && existsSync(stamp) && readFileSync(stamp, 'utf8').startsWith(digest))
    return

  rmSync(stamp, { force: true })
  rmSync(dist, { recursive: true, force: true })
  await make(folder)
  mkdirSync(STAMPS, { recursive: true })
  writeFileSync(stamp, digest)
}

/**
 * Strips the types off a folder of programs. They import the built packages, as a user's would.
 * @param {string} folder
 */
async function buildPrograms(folder) {
  const { build } = await import('esbuild')
  await build({
    entryPoints: sourcesAt(folder).filter((file) => /(?<!\.d)\.ts$/.test(file)),
    outdir: join(folder, 'dist'),
    outbase: folder,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    logLevel: 'silent'
  })
}

/** @param {string} folder */
async function buildPackage(folder) {
  await (await import('./build/package.js')).buildPackage(folder, { withTypes })
}

/** @param {string} folder */
async function buildBridges(folder) {
  await buildPackage(folder)
  copyBridgesForRoot()
}

/** @type {Record<string, (folder: string) => Promise<void>>} */
const BUILDERS = {
  'packages/streams': buildPackage,
  'packages/compat': buildBridges,
  examples: buildPrograms,
  bench: buildPrograms
}

const folders = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BUILDERS)
for (const folder of folders) {
  if (!BUILDERS[folder]) throw new Error(`Cannot build ${folder}: only ${Object.keys(BUILDERS)}`)
  await buildIfChanged(folder, BUILDERS[folder])
}
