import { isAbsolute } from 'node:path'
import { OTHER_BUILD } from './report/rows.js'
import { SECTIONS, type Section } from './sections.js'

/** The names in a flag such as `--only jobs,pipe`. Without the flag, all of `known`. */
function chosen(flag: string, names: string[] | undefined, known: string[]): string[] {
  const unknown = names?.find((name) => !known.includes(name))
  if (unknown === undefined) return names ?? known
  throw new Error(`--${flag} knows no "${unknown}": choose from ${[...new Set(known)].join(', ')}`)
}

const listOf = (flag?: string): string[] | undefined => flag?.split(',').map((name) => name.trim())
const isPath = (name: string): boolean => isAbsolute(name) || name.startsWith('.')

export interface Selection {
  sections: Record<string, Section>
  /** The path of the checkout whose build takes part too. */
  checkout?: string
}

/** The rows or sections in `only`, each cut down to ours and the peers and checkout in `against`. */
export function select(only?: string, against?: string): Selection {
  const all = Object.values(SECTIONS).flatMap(({ measures }) => measures)
  const rows = [...Object.keys(SECTIONS), ...all.map(({ name }) => name)]
  const names = chosen('only', listOf(only), rows)
  const checkout = listOf(against)?.find(isPath)
  const peers = chosen(
    'against',
    listOf(against)?.filter((name) => name !== checkout),
    ['none', ...all.flatMap((each) => each.contestants)]
  )
  const takingPart = (contestants: string[]): string[] => [
    'ours',
    ...(checkout ? [OTHER_BUILD] : []),
    ...contestants.filter((name) => name !== 'ours' && peers.includes(name))
  ]

  const sections = Object.entries(SECTIONS).map(([key, section]) => {
    const measures = section.measures
      .filter(({ name }) => names.includes(key) || names.includes(name))
      .map((measure) => ({ ...measure, contestants: takingPart(measure.contestants) }))
    return [key, { ...section, measures }]
  })
  return { sections: Object.fromEntries(sections), checkout }
}
