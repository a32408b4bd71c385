// The stages of a job that the model has drawn. It runs this module on threads, and by itself.
import { Transform } from '@x/streams'
import { compose, filter, flatMap, jsonLines, lines, map, mapConcurrent } from '@x/streams/stages'

const textOf = (item) => (typeof item === 'string' ? item : JSON.stringify(item))

function failAtMark(item) {
  if (!textOf(item).includes('!')) return item
  throw Object.assign(new TypeError(`refused ${textOf(item)}`), { code: 'REFUSED' })
}

export const SPLITTERS = {
  lines: () => lines(),
  'lines at LF': () => lines({ separator: '\n' }),
  'short lines': () => lines({ maxLength: 30 }),
  'lenient lines': () => lines({ invalid: 'replace' }),
  'lines in latin1': () => lines({ encoding: 'latin1' }),
  jsonLines: () => jsonLines(),
  'composed jsonLines': () => compose(jsonLines({ skipNull: true }), map(textOf))
}

export const STEPS = {
  map: () => map((item) => ({ item })),
  filter: () => filter((item) => textOf(item).length % 3 !== 0),
  flatMap: () => flatMap((item) => Array(textOf(item).length % 4).fill(item)),
  mapConcurrent: () => mapConcurrent(async (item) => [item], { concurrency: 3 }),
  transform: () => new Transform({ transform: (item) => textOf(item).toUpperCase() }),
  'failing map': () => map(failAtMark),
  'failing async map': () => map(async (item) => failAtMark(item)),
  'failing generator': () =>
    async function* (source) {
      for await (const item of source) yield failAtMark(item)
    }
}

export default ({ data: { splitter, steps, join } }) => [
  ...(splitter ? [SPLITTERS[splitter]()] : []),
  ...steps.map((name) => STEPS[name]()),
  ...(join ? [map((item) => `${textOf(item)}\n`)] : [])
]
