// The threads of `parallel` run a program of their own. How they find it depends on the build, so
// each replaces parallel/worker-code.ts.
import { resolve } from 'node:path'
import { compile } from './compile.js'

/** @typedef {import('./compile.js').Target} Target */

const WORKER = 'parallel-worker'

/** @param {Target} target */
const sourceOf = ({ folder }) => resolve(folder, 'src/parallel/worker/index.ts')

/**
 * @param {Target} target
 * @param {string} contents
 * @returns {Target}
 */
function replacing(target, contents) {
  /** @type {import('esbuild').Plugin} */
  const plugin = {
    name: 'worker-code',
    setup({ onLoad }) {
      onLoad({ filter: /parallel[\\/]worker-code\.ts$/ }, () => ({ contents, loader: 'ts' }))
    }
  }
  return { ...target, plugins: [plugin, ...(target.plugins ?? [])] }
}

/**
 * For runtimes, it is a file beside the entry, and shares the library with the user's module.
 * @param {Target} target
 * @returns {Target}
 */
export function withWorkerFile(target) {
  if (!('parallel' in target.entries)) return target
  const contents = `import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

export function workerCode(): string {
  return \`import(\${JSON.stringify(pathToFileURL(join(__dirname, '${WORKER}.cjs')))})\`
}
`
  return { ...replacing(target, contents), programs: { [WORKER]: sourceOf(target) } }
}

/**
 * A bundler would leave such a file behind, so there it is text within the entry. It is of the
 * portable build, which needs no other package.
 * @param {Target} target
 * @returns {Promise<Target>}
 */
export async function withWorkerText(target) {
  if (!('parallel' in target.entries)) return target
  const { outputFiles } = await compile(
    { ...target, forNode: false },
    {
      entryPoints: [sourceOf(target)],
      format: 'cjs',
      sourcemap: false,
      minifyWhitespace: true,
      minifySyntax: true
    }
  )
  // A thread runs it as a script, whose variables would be globals.
  const text = JSON.stringify(`(()=>{${outputFiles[0].text}})()`)
  return replacing(target, `export const workerCode = (): string => ${text}\n`)
}
