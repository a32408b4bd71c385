// The chains that the suite plays: each stage alone, and before each other one.
import { LAST, MIDDLE } from './entries.js'

const PLAIN = LAST['a Writable']
/** Threads take long to start, so they meet only these. */
const BESIDE_THREADS = ['map → parallel', 'parallel → batch', 'parallel on lines → forEach']

function chainOf(...entries) {
  const name = entries.map((entry) => entry.name).join(' → ')
  const isAlone = entries.length === 1
  if (entries.at(-1).name in MIDDLE) return { name, isAlone, middle: entries, last: PLAIN }
  return { name, isAlone, middle: entries.slice(0, -1), last: entries.at(-1) }
}

/** A second way to use a stage meets only these, which between them hold, wait and pull. */
const BESIDE_VARIANTS = ['mapConcurrent', 'batch', 'a generator']
const isVariant = (entry) => /^(?!a )\w+ |that waits$/.test(entry.name)

function isPlayed(first, second) {
  if (first.hasThreads || second.hasThreads) {
    return BESIDE_THREADS.includes(`${first.name} → ${second.name}`)
  }
  if (isVariant(first)) return BESIDE_VARIANTS.includes(second.name)
  return !isVariant(second) || BESIDE_VARIANTS.includes(first.name)
}

export const ENTRIES = [...Object.values(MIDDLE), ...Object.values(LAST)].filter((e) => e !== PLAIN)

/** The chains in which `first` comes first. */
export function chainsFrom(first) {
  const seconds = first.name in MIDDLE ? ENTRIES.filter((second) => isPlayed(first, second)) : []
  return [chainOf(first), ...seconds.map((second) => chainOf(first, second))]
}
