// The items of the suite are numbers. Each travels as a line of JSON, which any stage can take.

/** Four records weigh as much as any other chunk, so the queues hold about as many of each. */
export const RECORD_BYTES = 256

export const record = (id) => `${String(id).padStart(RECORD_BYTES - 1)}\n`

/** The items in a chunk, whatever a stage has made of their records. */
export function idsOf(chunk) {
  if (Array.isArray(chunk)) return chunk.flatMap(idsOf)
  const text = ArrayBuffer.isView(chunk) ? Buffer.from(chunk).toString() : String(chunk)
  return text.trimStart().match(/\d+/g).map(Number)
}

export const FAULT = 'faulty item'

/** A test that is true once: for the first chunk that reaches the item `at`. */
export function reaches(at = Infinity) {
  let isSpent = false
  return (ids) => {
    if (isSpent || ids.at(-1) < at) return false
    isSpent = true
    return true
  }
}

/** A function that gives its chunk back, but throws once, at the item `at`. */
export function failingAt(at) {
  const isFaulty = reaches(at)
  return (chunk) => {
    if (isFaulty(idsOf(chunk))) throw new Error(FAULT)
    return chunk
  }
}
