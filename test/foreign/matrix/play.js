// Plays a group of the matrix on the built packages, and prints a result for each cell as JSON.
//   node test/foreign/matrix/play.js GROUP [PATTERN]
import { openSubject, play, shortfalls } from './cell.js'
import { EVENTS } from './events.js'
import { GROUPS } from './kinds.js'
import { cleanUp, noop } from './support.js'
import { ORACLE, WAYS } from './ways.js'

// If Node's result has not come by then, it counts as the worst. So a busy machine can make the
// comparison easier, but never fail it. We have to get there, however long it takes.
const ORACLE_PATIENCE_MS = 40
const OUR_PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 15_000)

const [group, pattern = ''] = process.argv.slice(2)
const results = []

/** What we promise, whatever Node does. */
function promised(event, place, subject) {
  const isSuccess = event.must.outcome === 'success'
  return {
    crash: null,
    bytes: subject.needsAll ? undefined : 'part',
    ...event.must,
    ...(event.stopsEarly && (place === 'last' ? { bytes: 'all' } : { isReleased: true })),
    ...(subject.box?.state && (isSuccess || !subject.leave) && { peer: 'told' }),
    ...(subject[event.use] && { isUsable: true })
  }
}

/** Our promise, raised to what Node achieves. */
function raised(must, node, event) {
  const least = { ...must }
  const comparable = [
    'peer',
    'isUsable',
    'keepsCause',
    ...(event.use === 'useAfterEnd' ? [] : ['isReleased'])
  ]
  for (const name of comparable) {
    if (shortfalls(least, { [name]: node[name] }).length > 0) least[name] = node[name]
  }
  return least
}

async function playRow(name, kind, place, eventName, subject) {
  const event = EVENTS[eventName]
  const must = promised(event, place, subject)
  const cell = { kind, place, event }
  let node
  for (const [wayName, way] of Object.entries(WAYS)) {
    const title = `${name}, ${place}, ${wayName}: ${eventName}`
    if (way.fits?.(place, subject, eventName) === false || !title.match(pattern)) continue
    const best = { ...must, ...(subject.box?.state && { peer: 'told' }) }
    node ??= await play({ ...cell, way: ORACLE, least: best, patienceMs: ORACLE_PATIENCE_MS })
    const least = raised(must, node, event)
    const seen = await play({ ...cell, way, least, patienceMs: OUR_PATIENCE_MS })
    results.push({
      title,
      short: shortfalls(seen, least),
      better: shortfalls(node, must),
      seen,
      node
    })
  }
}

for (const [name, kind] of Object.entries(GROUPS[group])) {
  for (const place of ['first', 'middle', 'last'].filter((each) => kind[each])) {
    // One is opened only to see what it can do.
    const subject = await openSubject(kind, place)
    subject.stream.on?.('error', noop).destroy()
    await cleanUp()
    for (const [eventName, event] of Object.entries(EVENTS)) {
      const isWanted = kind.only?.test(eventName) ?? true
      if (isWanted && (!event.fits || event.fits(place, subject))) {
        await playRow(name, kind, place, eventName, subject)
      }
    }
  }
}
// The pipelines of Node's that hang have left their streams open.
process.stdout.write(JSON.stringify(results), () => process.exit())
