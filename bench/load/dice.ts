/** Gives a whole number below `sides`. */
export type Roll = (sides: number) => number

/** The rolls depend on the seed alone, so that a failure can be played again. */
export function dice(seed: number): Roll {
  let state = seed
  return (sides) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((state / 2 ** 32) * sides)
  }
}
