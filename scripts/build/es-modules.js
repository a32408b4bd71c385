// The build that bundlers take: real ES modules, which they can trim.
import { existsSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { compile, save } from './compile.js'
import { withWorkerText } from './worker-code.js'

/** Modules that set up a prototype as they load. A bundler can drop one only as a whole file. */
const SEPARATE_MODULES = [
  'classes/stream',
  'classes/readable',
  'classes/writable',
  'classes/duplex',
  'classes/transform',
  'pipeline/pipeline'
]

/**
 * @param {import('./compile.js').Target} target
 * @param {string[]} shortened The members that get a short name.
 */
export async function buildEsModules(target, shortened = []) {
  const separate = SEPARATE_MODULES.map((name) => [
    basename(name),
    resolve(target.folder, `src/${name}.ts`)
  ]).filter(([, file]) => existsSync(file))
  const entryPoints = { ...target.entries, ...Object.fromEntries(separate) }
  const mangleProps = shortened.length > 0 ? new RegExp(`^(${shortened.join('|')})$`) : undefined
  save(await compile(await withWorkerText(target), { entryPoints, splitting: true, mangleProps }))
  writeFileSync(
    join(target.outdir, 'main.js'),
    "export * from './index.js'\nexport * as default from './index.js'\n"
  )
}
