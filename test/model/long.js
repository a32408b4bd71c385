// The long mode: `npm run test:model -- [count] [seed]`, or MODEL_COUNT and MODEL_SEED.
// Given a program as JSON instead, as a failure prints it, it plays that one.
// `--order`, `--delivery` and `--batches` choose those models, in place of that of the contract.
// `--no-shrink` reports a failing program as it was drawn.
import { batches } from './batches/model.js'
import { catchingUncaught } from './clock.js'
import { explore } from './explore.js'
import { contract } from './model.js'
import { delivery, order } from './order/model.js'

const MODELS = { '--order': order, '--delivery': delivery, '--batches': batches }
const FLAGS = [...Object.keys(MODELS), '--no-shrink']
const model = MODELS[process.argv.find((arg) => arg in MODELS)] ?? contract

function integer(name, text, least) {
  const value = Number(text)
  if (Number.isSafeInteger(value) && value >= least) return value
  console.error(`The ${name} must be a whole number of at least ${least}, but is "${text}".`)
  process.exit(2)
}

async function replay(json) {
  const { violations } = await catchingUncaught(() => model.examine(JSON.parse(json)))
  console.log(violations.join('\n') || 'The program keeps the contract.')
  return violations.length === 0
}

async function search(count, seed, shrinks) {
  console.log(`Playing ${count.toLocaleString('en')} programs from seed ${seed}.`)
  // Stack traces would take much of the time. A replay has them.
  Error.stackTraceLimit = 0
  const start = Date.now()
  const { ran, reached, failure } = await explore(model, { count, seed, shrinks })
  const seconds = (Date.now() - start) / 1000
  if (failure) {
    console.error(`Program ${ran} breaks the contract:\n${failure}`)
    return false
  }
  for (const [what, times] of [...reached].sort()) {
    const share = `${((100 * times) / ran).toFixed(1)}%`
    console.log(`${times.toLocaleString('en').padStart(10)} ${share.padStart(6)}  ${what}`)
  }
  console.log(`${ran.toLocaleString('en')} programs kept the contract, in ${seconds.toFixed(1)} s.`)
  return true
}

const { MODEL_COUNT = '100000', MODEL_SEED = `${Date.now() % 2 ** 31}` } = process.env
const shrinks = !process.argv.includes('--no-shrink')
const args = process.argv.slice(2).filter((arg) => !FLAGS.includes(arg))
const [first = MODEL_COUNT, second = MODEL_SEED] = args
const passed = first.startsWith('{')
  ? await replay(first)
  : await search(integer('count', first, 1), integer('seed', second, 0), shrinks)
process.exitCode = passed ? 0 : 1
