import { SECTIONS, type Section } from './sections.js'

/** The names in a flag such as `--only jobs,pipe`. Without the flag, all of `known`. */
function chosen(flag: string, list: string | undefined, known: string[]): string[] {
  const names = list?.split(',').map((name) => name.trim()) ?? known
  const unknown = names.find((name) => !known.includes(name))
  if (unknown === undefined) return names
  throw new Error(`--${flag} knows no "${unknown}": choose from ${[...new Set(known)].join(', ')}`)
}

/** The sections, cut down to those rows or sections in `only`, and to ours and the peers in `against`. */
export function select(only?: string, against?: string): Record<string, Section> {
  const all = Object.values(SECTIONS).flatMap(({ measures }) => measures)
  const names = chosen('only', only, [...Object.keys(SECTIONS), ...all.map(({ name }) => name)])
  const peers = chosen('against', against, ['none', ...all.flatMap((each) => each.contestants)])
  const takesPart = (contestant: string): boolean =>
    contestant === 'ours' || peers.includes(contestant)

  const sections = Object.entries(SECTIONS).map(([key, { title, measures }]) => {
    const wanted = measures
      .filter(({ name }) => names.includes(key) || names.includes(name))
      .map((measure) => ({ ...measure, contestants: measure.contestants.filter(takesPart) }))
    return [key, { title, measures: wanted }]
  })
  return Object.fromEntries(sections)
}
