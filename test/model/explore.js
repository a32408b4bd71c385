import fc from 'fast-check'
import { catchingUncaught } from './clock.js'

/**
 * Examines `count` programs of a model. Resolves to how many ran, how many of them reached each
 * case, and the first failure, shrunk unless `shrinks` is false.
 */
export async function explore({ programs, examine }, { count, seed, shrinks = true }) {
  const reached = new Map()
  const property = fc.asyncProperty(programs, async (program) => {
    const { notes, violations } = await examine(program)
    if (violations.length > 0) throw new Error(violations.join('\n'))
    for (const note of notes) reached.set(note, (reached.get(note) ?? 0) + 1)
  })
  const options = { numRuns: count, seed, endOnFailure: !shrinks }
  const result = await catchingUncaught(() => fc.check(property, options))
  const failure = result.failed
    ? `${result.errorInstance.message}\n${JSON.stringify(result.counterexample[0])}`
    : null
  return { ran: result.numRuns, reached, failure }
}
