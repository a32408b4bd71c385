// Builds the packages, the examples and the benchmarks, each only if its sources have changed.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'tsup'
import { buildPackage } from './build-package.js'

const STAMPS = 'node_modules/.cache/build'
const TOOLCHAIN = ['scripts', 'tsconfig.base.json', 'pnpm-lock.yaml', 'LICENSE']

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
  const digest = hash.digest('hex')
  const stamp = join(STAMPS, folder.replace('/', '-'))
  const dist = join(folder, 'dist')
  if (existsSync(dist) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return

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
  await build({
    entry: sourcesAt(folder)
      .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'))
      .map((file) => file.replaceAll('\\', '/')),
    outDir: join(folder, 'dist'),
    format: 'esm',
    target: 'node20',
    bundle: false,
    config: false,
    silent: true,
    esbuildOptions(options) {
      options.outbase = folder
    }
  })
}

for (const folder of ['packages/streams', 'packages/compat']) {
  if (existsSync(join(folder, 'src/index.ts'))) await buildIfChanged(folder, buildPackage)
}
for (const folder of ['examples', 'bench']) {
  if (existsSync(folder) && sourcesAt(folder).length > 0)
    await buildIfChanged(folder, buildPrograms)
}
