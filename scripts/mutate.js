// Plants small faults in the engine, one at a time, and counts how many the tests catch.
//   --sample N    how many faults to try, or `all` (100)
//   --seed N      which ones (1)
//   --match TEXT  only those whose label contains TEXT, such as `link.ts:88`; may be repeated
//   --jobs N      how many to try at once (1)
//   --quick       skips the slower tests, so it may list survivors that they would catch
import { readdirSync, readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import fc from 'fast-check'
import { mutantsOf } from './mutation/mutants.js'
import { Sandbox } from './mutation/sandbox.js'

/** @typedef {import('./mutation/mutants.js').Mutant} Mutant */

const FOLDERS = ['queue', 'schedule', 'engine', 'pipe', 'pipeline'].map(
  (folder) => `packages/streams/src/${folder}`
)

/** @param {number} count */
function modelTests(count) {
  return { name: 'model', args: ['test/model/long.js', `${count}`, '1', '--no-shrink'] }
}

/** @param {boolean} slow Whether to take the files that start processes, or the others. */
function contractTests(slow) {
  const files = readdirSync('test/contract')
    // The test of chunk types only runs the compiler, on types that no fault changes.
    .filter((name) => name.endsWith('.test.js') && name !== 'chunk-types.test.js')
    .map((name) => `test/contract/${name}`)
    .filter((file) => /\b(inProcess|resultOf)\(/.test(readFileSync(file, 'utf8')) === slow)
  const timeout = `--testTimeout=${slow ? 30_000 : 4000}`
  return { name: 'contract', args: ['node_modules/vitest/vitest.mjs', 'run', timeout, ...files] }
}

/**
 * @param {string} message
 * @returns {never}
 */
function stop(message) {
  console.error(message)
  process.exit(2)
}

/**
 * @param {string} name
 * @param {string} text
 */
function positive(name, text) {
  if (!/^[1-9]\d*$/.test(text)) stop(`--${name} must be a whole number above 0, but is "${text}".`)
  return Number(text)
}

function readOptions() {
  try {
    return parseArgs({
      options: {
        sample: { type: 'string', default: '100' },
        seed: { type: 'string', default: '1' },
        match: { type: 'string', multiple: true, default: [''] },
        jobs: { type: 'string', default: '1' },
        quick: { type: 'boolean', default: false }
      }
    }).values
  } catch (error) {
    stop(/** @type {Error} */ (error).message)
  }
}

/**
 * @param {Mutant[]} mutants
 * @param {number} size
 * @param {number} seed
 */
function draw(mutants, size, seed) {
  const length = Math.min(size, mutants.length)
  const samples = fc.shuffledSubarray(mutants, { minLength: length, maxLength: length })
  return fc.sample(samples, { seed, numRuns: 1, unbiased: true })[0]
}

/**
 * Makes sure that a suite passes without a fault, and returns how long it may take with one.
 * @param {Sandbox} sandbox
 * @param {{ name: string, args: string[] }} suite
 */
async function limitFor(sandbox, { name, args }) {
  await sandbox.plant(null)
  const { result, output, ms } = await sandbox.run(args, 300_000)
  if (result !== 'passed') stop(`${output}\nThe ${name} tests ${result} with no fault planted.`)
  return 3 * ms + 2000
}

/** @param {Sandbox} sandbox */
async function calibrate(sandbox) {
  const limits = []
  for (const suite of suites) limits.push(await limitFor(sandbox, suite))
  return limits
}

/**
 * @param {Sandbox} sandbox
 * @param {Mutant} mutant
 * @param {number[]} limits
 * @returns {Promise<string | null>} How the fault was caught, if it was.
 */
async function attempt(sandbox, mutant, limits) {
  await sandbox.plant(mutant)
  for (const [index, { name, args }] of suites.entries()) {
    let { result } = await sandbox.run(args, limits[index])
    if (result === 'timed out') {
      // The machine may have become busier since the limit was set.
      const limit = await limitFor(sandbox, suites[index])
      await sandbox.plant(mutant)
      if (limit > 1.25 * limits[index]) ({ result } = await sandbox.run(args, limit))
    }
    if (result !== 'passed') return `${name} ${result}`
  }
  return null
}

const options = readOptions()
// Cheapest first: most faults break one of the first few programs.
const suites = [modelTests(400), contractTests(false)]
if (!options.quick) suites.push(modelTests(4000), contractTests(true))
const size = options.sample === 'all' ? Infinity : positive('sample', options.sample)
const seed = positive('seed', options.seed)
const jobs = positive('jobs', options.jobs)
const candidates = FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`)
)
  .filter((file) => file.endsWith('.ts'))
  .sort()
  .flatMap(mutantsOf)
  .filter(({ label }) => options.match.some((text) => label.includes(text)))
if (candidates.length === 0) stop(`No fault matches "${options.match.join('" or "')}".`)
const sample = draw(candidates, size, seed)

const sandboxes = Array.from({ length: jobs }, () => new Sandbox())
process.on('exit', () => {
  for (const sandbox of sandboxes) sandbox.remove()
})
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130))

console.log(`Trying ${sample.length} of ${candidates.length} faults, drawn with seed ${seed}.`)
// All at once, so that the limits allow for the load of the other jobs.
const limits = await Promise.all(sandboxes.map(calibrate))
const waiting = sample.values()
/** @type {Map<string, number>} */
const catches = new Map()
/** @type {string[]} */
const survivors = []

await Promise.all(
  sandboxes.map(async (sandbox, index) => {
    for (const mutant of waiting) {
      const start = Date.now()
      const caught = await attempt(sandbox, mutant, limits[index])
      if (caught) catches.set(caught, (catches.get(caught) ?? 0) + 1)
      else survivors.push(mutant.label)
      const seconds = ((Date.now() - start) / 1000).toFixed(1).padStart(5)
      console.log(`${(caught ?? 'SURVIVED').padEnd(18)} ${seconds} s  ${mutant.label}`)
    }
  })
)

const caught = sample.length - survivors.length
const ways = [...catches].map(([way, count]) => `${way}: ${count}`).sort()
if (survivors.length > 0) console.log(`\nSurvivors:\n${survivors.sort().join('\n')}`)
console.log(
  `\nCaught ${caught} of ${sample.length} (${Math.round((100 * caught) / sample.length)}%).`
)
console.log(ways.join(', '))
