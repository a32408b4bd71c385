// Finds the oldest Node that we support, or the newest. As a command, with `oldest` or `newest`, it
// prints the path. It takes the first of: $NODE_OLDEST or $NODE_NEWEST, one on the PATH, and
// conda-forge's build, which it installs with micromamba.
import { spawnSync } from 'node:child_process'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** @type {Record<string, { major: number, orLater: boolean }>} */
const WANTED = {
  oldest: { major: 20, orLater: false },
  newest: { major: 26, orLater: true }
}

/**
 * The major version of the Node at `path`; `NaN` if there is none.
 * @param {string} path
 */
function majorOf(path) {
  const { stdout } = spawnSync(path, ['--version'], { encoding: 'utf8' })
  return Number(/^v(\d+)\./.exec(stdout ?? '')?.[1])
}

/**
 * @param {string} which
 * @returns {string} The path of the program.
 */
export function findNode(which) {
  if (!Object.hasOwn(WANTED, which)) throw new Error(`Expected oldest or newest, got ${which}`)
  const { major, orLater } = WANTED[which]
  const name = `Node ${major}${orLater ? ' or later' : ''}`
  /** @param {string} path */
  const fits = (path) => (orLater ? majorOf(path) >= major : majorOf(path) === major)

  const setting = `NODE_${which.toUpperCase()}`
  const given = process.env[setting]
  if (given && !fits(given)) throw new Error(`${setting} is ${given}, which is not ${name}`)
  if (given) return given

  const prefix = fileURLToPath(new URL(`../node_modules/.cache/node-${major}`, import.meta.url))
  const folders = [...(process.env.PATH?.split(delimiter) ?? []), join(prefix, 'bin')]
  const found = folders.map((folder) => join(folder, 'node')).find(fits)
  if (found) return found

  const create = ['create', '--yes', '--quiet', '--prefix', prefix, `nodejs=${major}`]
  const { error, status, stdout, stderr } = spawnSync(
    'micromamba',
    [...create, '--override-channels', '--channel', 'conda-forge'],
    { encoding: 'utf8' }
  )
  if (status === 0) return join(prefix, 'bin/node')
  throw new Error(
    `${name} is needed. Put it on the PATH, or set ${setting} to its path. ` +
      (error
        ? "Or install micromamba, and conda-forge's build is used."
        : `micromamba could not install it:\n${stdout}${stderr}`)
  )
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  try {
    console.log(findNode(process.argv[2]))
  } catch (error) {
    console.error(/** @type {Error} */ (error).message)
    process.exitCode = 1
  }
}
