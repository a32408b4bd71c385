import { expect } from 'vitest'
import { explore } from './explore.js'

/** Plays a seeded share. A model that no longer gets to `mustReach` would pass for a wrong reason. */
export async function expectShareToPass(model, count, mustReach) {
  const { ran, reached, failure } = await explore(model, { count, seed: 1 })
  expect(failure).toBe(null)
  expect(ran).toBe(count)
  for (const what of mustReach) expect(reached.get(what) ?? 0, what).toBeGreaterThan(10)
  return reached
}
