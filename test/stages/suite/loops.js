// The oracle: what plain loops do with the same items. A chunk here is an array of its items.
import { failingAt } from './records.js'

export function* each(chunks, step) {
  for (const chunk of chunks) yield step(chunk)
}

export function* twice(chunks, step) {
  for (const chunk of chunks) yield* [step(chunk), chunk]
}

export const only = (isKept) =>
  function* (chunks, step) {
    for (const chunk of chunks) if (isKept(step(chunk))) yield chunk
  }

export function* allButFirst(chunks) {
  let count = 0
  for (const chunk of chunks) if (count++ > 0) yield chunk
}

export function* firstFive(chunks) {
  let count = 0
  for (const chunk of chunks) {
    yield chunk
    if (++count === 5) return
  }
}

/** The rest leaves at the end, and before a failure. */
export function* inFours(chunks) {
  const held = []
  try {
    for (const chunk of chunks) if (held.push(chunk) === 4) yield held.splice(0).flat()
  } finally {
    if (held.length > 0) yield held.flat()
  }
}

function* singly(chunks) {
  for (const chunk of chunks) for (const id of chunk) yield [id]
}

function* upTo(count) {
  for (let id = 0; id < count; id++) yield [id]
}

/** The items that the loops of `chain` write, and whether they fail. */
export function loopOutcome({ middle }, { count, fault }) {
  const stepOf = (place) => failingAt(fault?.in === place ? fault.at : undefined)
  let chunks = each(upTo(count), stepOf('source'))
  for (const [place, { loop = each, takesText }] of middle.entries()) {
    chunks = loop(takesText ? singly(chunks) : chunks, stepOf(place))
  }
  const written = []
  try {
    for (const chunk of each(each(chunks, stepOf(middle.length)), stepOf('sink')))
      written.push(...chunk)
    return { written, fails: false }
  } catch {
    return { written, fails: true }
  }
}
