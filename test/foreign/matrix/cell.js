// Plays one cell of the matrix: a kind of stream, in a place, joined in a way, meets an event.
import node from 'node:stream'
import { BOOM } from './events.js'
import { atEnd, cleanUp, HEAD, inbox, noop, turn, WHOLE } from './support.js'

let crash = null
process.on('uncaughtException', (error) => (crash ??= error))

/** For each thing that is observed, its values from worst to best. What is yet to come is worst. */
const RANKS = {
  bytes: ['wrong', 'part', 'all'],
  peer: ['waiting', 'misled', 'told'],
  isReleased: [false, true],
  isUsable: [false, true],
  keepsCause: [false, true]
}

/** The names of the observations that fall short of `least`. */
export function shortfalls(seen, least) {
  const isShort = (name) =>
    RANKS[name]
      ? RANKS[name].indexOf(seen[name]) < RANKS[name].indexOf(least[name])
      : seen[name] !== least[name]
  return Object.keys(least).filter((name) => least[name] !== undefined && isShort(name))
}

async function waitFor(condition, patienceMs) {
  const deadline = performance.now() + patienceMs
  for (let turns = 0; !condition(); turns++) {
    if (crash || (turns > 20 && performance.now() > deadline)) return
    await (turns < 20 ? turn() : new Promise((resolve) => setTimeout(resolve, 1)))
  }
}

function idleSource(library) {
  const stream = new library.Readable(library === node ? { read: noop } : {})
  return { stream, send: (chunk) => stream.push(chunk), finish: () => stream.push(null) }
}

/** A sink that holds its first write, so that a file cannot run to its end before the event. */
function heldSink(library, box, isOpen) {
  const write = (chunk, done) => {
    box.add(chunk)
    isOpen.then(() => done())
  }
  const hook = library === node ? (chunk, _encoding, done) => write(chunk, done) : write
  return new library.Writable({ write: hook })
}

async function* takeOne(source) {
  for await (const chunk of source) return yield chunk
}

function judgeBytes(received, whole) {
  if (received.equals(whole)) return 'all'
  return received.equals(whole.subarray(0, received.length)) ? 'part' : 'wrong'
}

export async function openSubject(kind, place) {
  const subject = await kind[place]()
  const { stream } = subject
  const defaults = { fail: (error) => stream.destroy(error), isReleased: () => stream.destroyed }
  return { ...defaults, decode: (bytes) => bytes, ...subject }
}

/** Plays until what is seen is at least `least`, or for `patienceMs` at each step. */
export async function play({ kind, place, way, event, least, patienceMs }) {
  crash = null
  const subject = await openSubject(kind, place)
  event.prepare?.(subject)
  const gate = { open: noop }
  const isOpen = new Promise((resolve) => (gate.open = resolve))
  const input = place === 'first' ? subject : idleSource(way.library)
  const box = subject.box ?? inbox()
  const stages = [
    ...(place === 'first' ? [] : [input.stream]),
    subject.stream,
    ...(place === 'last' ? [] : [heldSink(way.library, box, isOpen)])
  ]
  if (event.stopsEarly) stages.splice(-1, 0, takeOne)

  const controller = new AbortController()
  let [outcome, failure, isOver] = ['hang', null, false]
  atEnd(() => (isOver = true))
  way.join(stages, subject, { signal: controller.signal }).then(
    () => (outcome = 'success'),
    (error) => ([outcome, failure] = ['failure', error])
  )
  subject.onJoined?.()
  event.atOnce?.(subject)
  const isSettled = () => outcome !== 'hang' || isOver
  const rig = { subject, place, input, stages, controller, isSettled }

  await turn()
  input.send(HEAD)
  await (subject.holdsBack ? turn() : waitFor(() => box.bytes().length > 0, 10_000))
  Promise.resolve(event.act(rig)).catch(noop)
  gate.open()
  await waitFor(isSettled, patienceMs)

  const use = subject[event.use]
  const isShortened = event.stopsEarly && place === 'last'
  const isEndDue = isShortened || event.must.bytes === 'all'
  const observe = () => ({
    outcome,
    crash: crash ? `${crash.stack ?? crash}` : null,
    bytes: judgeBytes(subject.decode(box.bytes()), isShortened ? HEAD : WHOLE),
    peer: {
      waiting: 'waiting',
      whole: isEndDue ? 'told' : 'misled',
      cut: isEndDue ? 'misled' : 'told'
    }[box.state],
    isReleased: subject.isReleased(),
    isUsable: use?.check(),
    keepsCause: failure === BOOM,
    failure: failure?.message
  })
  if (isSettled()) use?.act()
  await waitFor(() => shortfalls(observe(), least).length === 0, isSettled() ? patienceMs : 0)
  const seen = observe()

  if (event.afterwards && outcome === 'success') event.afterwards(rig)
  for (let turns = 0; turns < 8; turns++) await turn()
  seen.crash = observe().crash
  // What the cleaning provokes belongs to no cell.
  controller.abort()
  await cleanUp()
  for (let turns = 0; turns < 4; turns++) await turn()
  return seen
}
