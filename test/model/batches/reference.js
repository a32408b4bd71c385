/** What a program has to deliver, worked out with no streams. A chunk's text is its history. */

/** A box is an array that is one chunk. */
export function chunkAt({ boxes }, index) {
  return boxes && index % 2 === 0 ? [`${index}`, 'boxed'] : `${index}`
}

export const isDropped = (chunk) => `${chunk}`.endsWith('3')

/** What a step with a function makes of the chunk at `index` of its input. */
export function resultsOf({ kind = 'map', yields }, chunk, index) {
  if (kind === 'map') return [`${chunk}m`]
  const count = yields?.[index % yields.length] ?? 1
  if (kind === 'filter') return count > 0 ? [chunk] : []
  return Array.from({ length: count }, (_, part) => (part === 0 ? chunk : `${chunk}.${part}`))
}

/**
 * Gives the input of each step and, last, of the sink; the step whose failure the sink gets to;
 * and whether any step fails, if only on a chunk that a later `take` has no need of.
 */
export function expectationOf({ source = {}, steps = [] }) {
  let chunks = Array.from({ length: source.count ?? 0 }, (_, index) => chunkAt(source, index))
  if (source.kind === 'pushv' && source.drops) chunks = chunks.filter((chunk) => !isDropped(chunk))
  const expectation = { inputs: [chunks], failing: null, faulty: [] }
  steps.forEach((step, position) => {
    const { kind, count = 0, failsAt } = step
    if (kind === 'take') {
      if (chunks.length >= count) expectation.failing = null
      chunks = chunks.slice(0, count)
    } else if (kind === 'drop') {
      chunks = chunks.slice(count)
    } else if (kind !== 'passThrough') {
      if (failsAt < chunks.length) {
        expectation.failing = position
        expectation.faulty.push(position)
      }
      chunks = chunks.slice(0, failsAt).flatMap((chunk, index) => resultsOf(step, chunk, index))
    }
    expectation.inputs.push(chunks)
  })
  return expectation
}
